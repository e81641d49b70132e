package io.regmend.flavor;

import io.regmend.flavor.go.GoFlavor;
import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.pcre.PcreFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.limits.Limit;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The list of flavors. Outside a flavor's own package, only this class names a flavor. */
public final class Flavors {
    /** The flavor to use when a command, a request or a file does not name one. */
    public static final Flavor DEFAULT = JavaFlavor.JAVA;

    /** The flavor of a new document in the window. */
    public static final Flavor FOR_NEW_WORK = JavaFlavor.JAVA21;

    /** The flavor for material from a theory course, such as a JFLAP file. */
    public static final Flavor FOR_THEORY = TextbookFlavor.TEXTBOOK;

    private static final List<Flavor> ALL = List.of(
            JavaFlavor.JAVA21,
            JavaFlavor.JAVA,
            JavaScriptFlavor.JAVASCRIPT,
            PythonFlavor.PYTHON,
            PcreFlavor.PCRE,
            GoFlavor.GO,
            TextbookFlavor.TEXTBOOK);

    private Flavors() {}

    /** All the flavors. If an engine has several versions, the latest comes first. */
    public static List<Flavor> all() {
        return ALL;
    }

    public static Optional<Flavor> withId(String id) {
        return ALL.stream().filter(flavor -> flavor.id().equalsIgnoreCase(id)).findFirst();
    }

    /** The languages that patterns are pasted from and copied to, in their {@link HostLanguage#order order}. */
    public static List<HostLanguage> hosts() {
        return hosts(FOR_NEW_WORK);
    }

    /** Like {@link #hosts()}, but the language of {@code current} comes in that version, not in the latest. */
    public static List<HostLanguage> hosts(Flavor current) {
        Set<String> families = new HashSet<>();
        return Stream.concat(
                        HostLanguage.of(current).stream(),
                        ALL.stream()
                                .flatMap(flavor -> HostLanguage.of(flavor).stream())
                                .map(HostLanguage::asGuest))
                .filter(language -> families.add(language.flavor().family()))
                .sorted(Comparator.comparingInt(HostLanguage::order))
                .toList();
    }

    /** Reads a replacement for a pattern.  */
    public static Replacement replacement(String source, SyntaxTree pattern) {
        Limit.REPLACEMENT_LENGTH.checkLength(source);
        return hostFor(pattern.dialect().flavor()).replacement(source, pattern.groupNames());
    }

    /** The language whose replacement syntax a flavor uses. A flavor with no language borrows that of the default. */
    public static HostLanguage hostFor(Flavor flavor) {
        return HostLanguage.of(flavor).or(() -> HostLanguage.of(DEFAULT)).orElseThrow();
    }
}
