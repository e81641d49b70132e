package io.regmend.ui;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.exchange.OutputFile;
import io.regmend.ui.model.Appearance;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps the {@link Appearance} between runs. The file is only a convenience, so no fault in it stops the program. */
record AppearanceFile(Path path) {
    private static final int VERSION = 1;
    private static final long LARGEST_FILE = 100_000;
    private static final double LARGEST_SIZE = 20_000;

    /** Reads the file. A value that is missing or makes no sense keeps its default. */
    Appearance read() {
        Appearance appearance = new Appearance();
        JsonNode saved = saved();
        if (saved.path("version").asInt() == VERSION) {
            appearance.switches().forEach((name, on) -> on.set(saved.path(name).asBoolean(on.get())));
            appearance.sizes().forEach((name, size) -> {
                double pixels = saved.path(name).asDouble();
                size.set(pixels >= 1 && pixels <= LARGEST_SIZE ? pixels : size.get());
            });
        }
        return appearance;
    }

    /** Replaces the file in one move, unless a later version of the program wrote it. */
    void write(Appearance appearance) {
        if (saved().path("version").asInt() > VERSION) {
            return;
        }
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("version", VERSION);
        appearance.switches().forEach((name, on) -> json.put(name, on.get()));
        appearance.sizes().forEach((name, size) -> json.put(name, Math.round(size.get())));
        OutputFile.writeWithFolders(path, (json.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private JsonNode saved() {
        try {
            return Files.isRegularFile(path) && Files.size(path) <= LARGEST_FILE
                    ? new ObjectMapper().readTree(Files.readAllBytes(path))
                    : JsonNodeFactory.instance.missingNode();
        } catch (IOException unreadable) {
            return JsonNodeFactory.instance.missingNode();
        }
    }
}
