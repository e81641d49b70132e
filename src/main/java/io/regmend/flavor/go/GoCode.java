package io.regmend.flavor.go;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.literal.CodeText;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.Replacement;
import java.util.Optional;

/** Writes a pattern as Go, with its flags in front. */
record GoCode() implements CodeWriter {
    @Override
    public String literal(Use use) {
        return string(switches(use) + use.pattern());
    }

    /** Go has no call to match a whole text, so the pattern is anchored. */
    @Override
    public String snippet(Use use) {
        String closed = use.pattern().lastIndexOf("\\Q") > use.pattern().lastIndexOf("\\E")
                ? use.pattern() + "\\E"
                : use.pattern();
        return "pattern := regexp.MustCompile(%s)\nmatches := pattern.MatchString(text)\n"
                .formatted(use.searches() ? literal(use) : string(switches(use) + "\\A(?:" + closed + ")\\z"));
    }

    @Override
    public String replacing(Use use, String replacement) {
        return "pattern := regexp.MustCompile(%s)\nresult := pattern.ReplaceAllString(text, %s)\n"
                .formatted(literal(use), CodeText.string(replacement));
    }

    /** A group is always written in braces, because Go would take even a following letter as part of its name. */
    @Override
    public Optional<String> replacementPart(Replacement.Part part, boolean beforeDigit) {
        if (part instanceof Replacement.Captured captured) {
            return Optional.of("${" + captured.group() + "}");
        }
        return part instanceof Replacement.Fixed fixed
                ? Optional.of(fixed.text().replace("$", "$$"))
                : Optional.empty();
    }

    private static String switches(Use use) {
        String letters = Dialect.of(GoFlavor.GO).withFlags(use.flags()).flagLetters();
        return letters.isEmpty() ? "" : "(?" + letters + ")";
    }

    private static String string(String text) {
        return text.codePoints()
                        .allMatch(symbol ->
                                symbol != '`' && CodeText.visible(symbol).equals(Character.toString(symbol)))
                ? "`" + text + "`"
                : CodeText.string(text);
    }
}
