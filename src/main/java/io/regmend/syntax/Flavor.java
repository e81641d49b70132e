package io.regmend.syntax;

import io.regmend.words.Messages;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A regex language. */
public enum Flavor {
    JAVA,
    TEXTBOOK;

    /** The name on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name in the window. */
    public String title() {
        return Messages.of("syntax").text("flavor." + name());
    }

    public static Optional<Flavor> withId(String id) {
        return Arrays.stream(values()).filter(f -> f.id().equalsIgnoreCase(id)).findFirst();
    }

    public List<Flag> flags() {
        return switch (this) {
            case JAVA -> List.of(Flag.values());
            case TEXTBOOK -> List.of();
        };
    }

    Parser parser(String source, Dialect dialect) {
        return switch (this) {
            case JAVA -> new JavaParser(source, dialect);
            case TEXTBOOK -> new TextbookParser(source, dialect);
        };
    }
}
