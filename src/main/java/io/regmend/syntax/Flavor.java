package io.regmend.syntax;

import io.regmend.words.Messages;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A regex language. */
public enum Flavor {
    JAVA,
    TEXTBOOK,
    JAVASCRIPT,
    PYTHON;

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
            case JAVA -> List.copyOf(EnumSet.range(Flag.IGNORE_CASE, Flag.UNIX_LINES));
            case JAVASCRIPT -> List.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL, Flag.STICKY, Flag.UNICODE);
            case PYTHON -> List.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL, Flag.COMMENTS, Flag.ASCII);
            case TEXTBOOK -> List.of();
        };
    }

    /** A letter means different flags in different flavors. */
    public Optional<Flag> flag(int letter) {
        return flags().stream().filter(flag -> flag.letter() == letter).findFirst();
    }

    Parser parser(String source, Dialect dialect) {
        return switch (this) {
            case JAVA -> new JavaParser(source, dialect);
            case TEXTBOOK -> new TextbookParser(source, dialect);
            case JAVASCRIPT -> new JavaScriptParser(source, dialect);
            case PYTHON -> new PythonParser(source, dialect);
        };
    }
}
