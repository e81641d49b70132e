package io.regmend.flavor;

import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.limits.Limit;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The list of flavors. Nothing else outside a flavor's own folder names one. */
public final class Flavors {
    /** For a new document, and where a command names none. */
    public static final Flavor DEFAULT = JavaFlavor.JAVA;

    /** For what comes from a theory course, such as a JFLAP file. */
    public static final Flavor FOR_THEORY = TextbookFlavor.TEXTBOOK;

    private static final List<Flavor> ALL =
            List.of(JavaFlavor.JAVA, TextbookFlavor.TEXTBOOK, JavaScriptFlavor.JAVASCRIPT, PythonFlavor.PYTHON);

    private Flavors() {}

    public static List<Flavor> all() {
        return ALL;
    }

    public static Optional<Flavor> withId(String id) {
        return ALL.stream().filter(flavor -> flavor.id().equalsIgnoreCase(id)).findFirst();
    }

    /** The languages that patterns are pasted from and copied to, in their {@link HostLanguage#order order}. */
    public static List<HostLanguage> hosts() {
        return ALL.stream()
                .flatMap(flavor -> HostLanguage.of(flavor).stream())
                .sorted(Comparator.comparingInt(HostLanguage::order))
                .toList();
    }

    /** Reads a replacement for a pattern.  */
    public static Replacement replacement(String source, SyntaxTree pattern) {
        Limit.REPLACEMENT_LENGTH.checkLength(source);
        return hostFor(pattern.dialect().flavor()).replacement(source, pattern.groupNames());
    }

    /** The language whose replacements a flavor has. One that no program uses has those of the default. */
    public static HostLanguage hostFor(Flavor flavor) {
        return HostLanguage.of(flavor).or(() -> HostLanguage.of(DEFAULT)).orElseThrow();
    }
}
