package io.regmend.flavor.pcre;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.CodeText;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a pattern as PHP. */
record PhpCode(HostLanguage language) implements CodeWriter {
    private static final String DELIMITERS = "/~#%@!;`";

    @Override
    public String literal(Use use) {
        return delimited(use, "", "");
    }

    /** PHP has no call to match a whole text, so the pattern is anchored. An open comment or quote is closed first. */
    @Override
    public String snippet(Use use) {
        boolean quoting = use.pattern().lastIndexOf("\\Q") > use.pattern().lastIndexOf("\\E");
        boolean commenting = use.pattern().contains("#")
                && (use.flags().contains(Flag.COMMENTS) || use.pattern().contains("(?x"));
        return "$matches = preg_match(%s, $text) === 1;\n"
                .formatted(
                        use.searches()
                                ? literal(use)
                                : delimited(
                                        use, "\\A(?:", (quoting ? "\\E" : "") + (commenting ? "(?x)\n" : "") + ")\\z"));
    }

    /** Rewrites the replacement, because PHP has its own syntax for replacements and does not use that of PCRE2. */
    @Override
    public String replacing(Use use, String replacement) {
        List<String> names = SyntaxTree.parse(
                        use.pattern(), Dialect.of(language.flavor()).withFlags(use.flags()))
                .groupNames();
        String own = language.replacement(replacement, names).parts().stream()
                .map(PhpCode::forPhp)
                .collect(Collectors.joining());
        return "$result = preg_replace(%s, %s, $text);\n".formatted(literal(use), string(own));
    }

    @Override
    public Optional<String> replacementPart(Replacement.Part part, boolean beforeDigit) {
        if (part instanceof Replacement.Captured captured) {
            return Optional.of(beforeDigit ? "${" + captured.group() + "}" : "$" + captured.group());
        }
        return part instanceof Replacement.Fixed fixed
                ? Optional.of(fixed.text().replace("$", "$$"))
                : Optional.empty();
    }

    private static String forPhp(Replacement.Part part) {
        if (part instanceof Replacement.Fixed fixed) {
            return fixed.text().replace("\\", "\\\\").replace("$", "\\$");
        }
        List<Integer> groups = part instanceof Replacement.FirstCaptured first
                ? first.groups()
                : List.of(((Replacement.Captured) part).group());
        return groups.stream().map(group -> "${" + group + "}").collect(Collectors.joining());
    }

    /**
     * Writes the pattern between delimiters, with its flags. Without u, PHP reads bytes, so a pattern that may need
     * symbols beyond ASCII gets {@code (*UTF)}.
     */
    private String delimited(Use use, String before, String after) {
        String pattern = use.pattern();
        boolean wide = !use.flags().contains(Flag.UNICODE_PROPERTIES)
                && (pattern.chars().anyMatch(symbol -> symbol > '~')
                        || Stream.of("\\x{", "\\p", "\\P").anyMatch(pattern::contains));
        String body = (wide ? "(*UTF)" : "") + before + pattern + after;
        String delimiter = DELIMITERS
                .chars()
                .filter(sign -> body.indexOf(sign) < 0)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("\u0001");
        return string(delimiter + body + delimiter + String.join("", CodeText.flagNames(language, use.flags())));
    }

    /** A string in single quotes. A backslash is doubled only where it could be read as part of an escape. */
    private static String string(String text) {
        StringBuilder out = new StringBuilder("'");
        for (int at = 0; at < text.length(); at++) {
            char symbol = text.charAt(at);
            boolean special = symbol == '\''
                    || (symbol == '\\'
                            && (at + 1 == text.length()
                                    || text.charAt(at + 1) == '\\'
                                    || text.charAt(at + 1) == '\''
                                    || (at > 0 && text.charAt(at - 1) == '\\')));
            out.append(special ? "\\" : "").append(symbol);
        }
        return out + "'";
    }
}
