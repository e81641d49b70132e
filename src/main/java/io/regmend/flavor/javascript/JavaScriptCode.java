package io.regmend.flavor.javascript;

import io.regmend.syntax.Flag;
import io.regmend.syntax.literal.CodeText;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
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

    /** JavaScript has no call for the whole text, and under the m flag ^ and $ would not do. */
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
