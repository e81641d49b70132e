package io.regmend.flavor.python;

import io.regmend.flavor.shared.PlainCursor;
import io.regmend.syntax.literal.CodeText;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a pattern as Python. */
record PythonCode(HostLanguage language) implements CodeWriter {
    @Override
    public String literal(Use use) {
        return raw(use.pattern()).orElseGet(() -> CodeText.string(use.pattern()));
    }

    @Override
    public String snippet(Use use) {
        return "import re\n\npattern = re.compile(%s%s)\nmatches = pattern.%s(text) is not None\n"
                .formatted(
                        literal(use),
                        CodeText.flagArgument(language, use.flags(), "re"),
                        use.searches() ? "search" : "fullmatch");
    }

    @Override
    public String replacing(Use use, String replacement) {
        return "import re\n\npattern = re.compile(%s%s)\nresult = pattern.sub(%s, text)\n"
                .formatted(
                        literal(use),
                        CodeText.flagArgument(language, use.flags(), "re"),
                        raw(replacement).orElseGet(() -> CodeText.string(replacement)));
    }

    @Override
    public Optional<String> replacementPart(Replacement.Part part, boolean beforeDigit) {
        if (part instanceof Replacement.Captured captured) {
            int group = captured.group();
            return Optional.of(
                    beforeDigit || group == 0 || group >= PlainCursor.DECIMAL ? "\\g<" + group + ">" : "\\" + group);
        }
        return part instanceof Replacement.Fixed fixed
                ? Optional.of(fixed.text().replace("\\", "\\\\"))
                : Optional.empty();
    }

    /** The pattern as a raw string, unless it has both kinds of quote, an invisible symbol or a final backslash. */
    private static Optional<String> raw(String pattern) {
        boolean plain = !pattern.endsWith("\\")
                && pattern.codePoints()
                        .allMatch(symbol -> CodeText.visible(symbol).equals(Character.toString(symbol)));
        return Stream.of("\"", "'")
                .filter(quote -> plain && !pattern.contains(quote))
                .map(quote -> "r" + quote + pattern + quote)
                .findFirst();
    }
}
