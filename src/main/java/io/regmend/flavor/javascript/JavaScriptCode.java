package io.regmend.flavor.javascript;

import io.regmend.syntax.Flag;
import io.regmend.syntax.literal.CodeText;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.Optional;
import java.util.Set;

/** Writes a pattern as JavaScript. */
record JavaScriptCode(HostLanguage language) implements CodeWriter {
    @Override
    public String literal(Use use) {
        return literal(use.pattern(), use.flags());
    }

    @Override
    public String snippet(Use use) {
        return "const pattern = %s;\nconst matches = pattern.test(text);\n"
                .formatted(literal(use.searches() ? use.pattern() : anchored(use), use.flags()));
    }

    @Override
    public String replacing(Use use, String replacement) {
        return "const pattern = %sg%s;\nconst result = text.replace(pattern, %s);\n"
                .formatted(
                        slashed(use.pattern()),
                        String.join("", CodeText.flagNames(language, use.flags())),
                        CodeText.string(replacement));
    }

    /** A group above 99 cannot be written, because JavaScript reads at most two digits. */
    @Override
    public Optional<String> replacementPart(Replacement.Part part, boolean beforeDigit) {
        if (part instanceof Replacement.Fixed fixed) {
            return Optional.of(fixed.text().replace("$", "$$"));
        } else if (part instanceof Replacement.Captured captured) {
            String number = Integer.toString(captured.group());
            String reference =
                    captured.group() == 0 ? "$&" : (beforeDigit && number.length() == 1 ? "$0" : "$") + number;
            return Optional.of(reference).filter(any -> number.length() <= 2);
        }
        return Optional.of(part == Replacement.Beside.BEFORE ? "$`" : "$'");
    }

    /** Anchors the pattern, as JavaScript has no call to match a whole text. Under the m flag, ^ and $ would not do. */
    private static String anchored(Use use) {
        return use.flags().contains(Flag.MULTILINE)
                ? "(?<![^])(?:" + use.pattern() + ")(?![^])"
                : "^(?:" + use.pattern() + ")$";
    }

    private String literal(String pattern, Set<Flag> flags) {
        return slashed(pattern) + String.join("", CodeText.flagNames(language, flags));
    }

    private static String slashed(String pattern) {
        StringBuilder out = new StringBuilder("/");
        boolean escaped = false;
        for (int symbol : pattern.codePoints().toArray()) {
            String text = symbol == '/' ? "\\/" : CodeText.visible(symbol);
            out.append(escaped && text.length() > 1 && text.startsWith("\\") ? text.substring(1) : text);
            escaped = !escaped && symbol == '\\';
        }
        return out + (pattern.isEmpty() ? "(?:)/" : "/");
    }
}
