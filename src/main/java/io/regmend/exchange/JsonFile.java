package io.regmend.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.limits.Limit;
import io.regmend.words.Messages;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * A kind of file that Regmend saves: readable JSON that names its format and its version.
 *
 * @param version the highest version that can be read
 */
public record JsonFile(String format, int version) {
    private static final Messages WORDS = Messages.of("exchange");
    private static final int DEEPEST = 100;

    /** An object to fill and {@link #bytes write}. */
    public ObjectNode blank() {
        return JsonNodeFactory.instance.objectNode().put("format", format).put("version", version);
    }

    /**
     * The bytes of a file.
     *
     * @throws LimitException if the file would be too large to open again
     */
    public static byte[] bytes(ObjectNode content) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withArrayIndenter(lines)
                .withObjectIndenter(lines);
        try {
            byte[] bytes = withoutHalves(Mapper.JSON.writer(layout).writeValueAsString(content) + "\n")
                    .getBytes(StandardCharsets.UTF_8);
            Limit.FILE_BYTES.check(bytes.length);
            return bytes;
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /**
     * The fields of a file of this kind.
     *
     * @throws UnreadableException for a file that is damaged, of another kind, or from a later version
     */
    public Fields read(TextFile file) {
        return read(parse(file), file);
    }

    /** Like {@link #read(TextFile)}, for content that was converted to JSON from another syntax. */
    public Fields read(JsonNode root, TextFile file) {
        String found = root.path("format").asText();
        if (!found.equals(format)) {
            throw new UnreadableException(WORDS.text("json.other", file.name(), WORDS.text("json.kind." + format)));
        }
        Fields fields = new Fields(root, file.name(), "");
        int saved = fields.number("version");
        if (saved > version) {
            throw new NewerFileException(WORDS.text("json.newer", file.name(), saved, version));
        }
        return fields;
    }

    private static JsonNode parse(TextFile file) {
        if (file.text().isBlank()) {
            throw new UnreadableException(WORDS.text("json.empty", file.name()));
        }
        try {
            return Mapper.JSON.readTree(file.text());
        } catch (JsonProcessingException damaged) {
            JsonLocation at = Objects.requireNonNullElse(damaged.getLocation(), JsonLocation.NA);
            throw new UnreadableException(WORDS.text(
                    "json.damaged", file.name(), Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr())));
        }
    }

    /** Writes half a surrogate pair as an escape, because UTF-8 cannot encode it. */
    private static String withoutHalves(String json) {
        if (!hasSurrogate(json)) {
            return json;
        }
        StringBuilder escaped = new StringBuilder(json.length());
        json.codePoints().forEach(symbol -> {
            if (Character.getType(symbol) == Character.SURROGATE) {
                escaped.append("\\u").append(Integer.toHexString(symbol));
            } else {
                escaped.appendCodePoint(symbol);
            }
        });
        return escaped.toString();
    }

    private static boolean hasSurrogate(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isSurrogate(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Holds the mapper, so that it is made only on first use. Making it would delay the start by a tenth of a second.
     */
    private static final class Mapper {
        static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxStringLength(Limit.FILE_BYTES.value())
                                .maxNestingDepth(DEEPEST)
                                .build())
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .build())
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }
}
