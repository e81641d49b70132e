package io.regmend.testing;

import java.nio.file.Path;

/** Files as each released version of a format wrote them. They are never changed. */
public final class Samples {
    private Samples() {}

    public static Path file(String name) {
        return Path.of("src", "test", "resources", "samples", name);
    }
}
