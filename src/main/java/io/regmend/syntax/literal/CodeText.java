package io.regmend.syntax.literal;

import io.regmend.syntax.Flag;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The pieces that the {@link CodeWriter}s of all languages write alike. */
public final class CodeText {
    private CodeText() {}

    /** Writes a string in double quotes, with backslash escapes. */
    public static String string(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(symbol -> {
            int known = "\\\"\n\r\t".indexOf(symbol);
            out.append(known >= 0 ? "\\" + "\\\"nrt".charAt(known) : visible(symbol));
        });
        return out + "\"";
    }

    /** A symbol as itself, or as an escape if it cannot be seen. */
    public static String visible(int symbol) {
        boolean plain = symbol == ' ' || !Visible.isInvisible(symbol) || !Character.isBmpCodePoint(symbol);
        return plain ? Character.toString(symbol) : String.format(Locale.ROOT, "\\u%04X", symbol);
    }

    /** The usual names of those flags that the language has. */
    public static List<String> flagNames(HostLanguage language, Set<Flag> flags) {
        return language.flags().stream()
                .filter(known -> known.whyNot().isEmpty()
                        && known.flag().filter(flags::contains).isPresent())
                .sorted(Comparator.comparing(known -> known.flag().orElseThrow()))
                .map(known -> known.names().get(0))
                .toList();
    }

    /** The flags as one more argument of a call, such as {@code , re.I | re.M}. Empty if there are no flags. */
    public static String flagArgument(HostLanguage language, Set<Flag> flags, String owner) {
        List<String> names = flagNames(language, flags);
        return names.isEmpty()
                ? ""
                : names.stream().map(name -> owner + "." + name).collect(Collectors.joining(" | ", ", ", ""));
    }
}
