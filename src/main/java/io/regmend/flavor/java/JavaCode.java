package io.regmend.flavor.java;

import io.regmend.syntax.literal.CodeText;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a pattern as Java. */
record JavaCode(HostLanguage language) implements CodeWriter {
    @Override
    public String literal(Use use) {
        return CodeText.string(use.pattern());
    }

    @Override
    public String snippet(Use use) {
        return "Pattern pattern = %s;\nboolean matches = pattern.matcher(text).%s();\n"
                .formatted(compiled(use), use.searches() ? "find" : "matches");
    }

    @Override
    public String replacing(Use use, String replacement) {
        return "Pattern pattern = %s;\nString result = pattern.matcher(text).replaceAll(%s);\n"
                .formatted(compiled(use), CodeText.string(replacement));
    }

    /** If a digit follows a group, a backslash keeps it out of the group's number, as in {@code $1\0}. */
    @Override
    public Optional<String> replacementPart(Replacement.Part part, boolean beforeDigit) {
        if (part instanceof Replacement.Captured captured) {
            return Optional.of("$" + captured.group() + (beforeDigit ? "\\" : ""));
        }
        return part instanceof Replacement.Fixed fixed
                ? Optional.of(fixed.text().replace("\\", "\\\\").replace("$", "\\$"))
                : Optional.empty();
    }

    @Override
    public Optional<Function<Use, String>> junitTest() {
        return Optional.of(this::junitTest);
    }

    private String junitTest(Use use) {
        return """
                import static org.junit.jupiter.api.Assertions.assertFalse;
                import static org.junit.jupiter.api.Assertions.assertTrue;

                import java.util.regex.Pattern;
                import org.junit.jupiter.api.Test;

                class PatternTest {
                    private static final Pattern PATTERN = %s;

                    @Test
                    void shouldMatch() {
                %s    }

                    @Test
                    void shouldNotMatch() {
                %s    }

                    private static boolean matches(String text) {
                        return PATTERN.matcher(text).%s();
                    }
                }
                """.formatted(
                        compiled(use),
                        assertions("assertTrue", use.accept()),
                        assertions("assertFalse", use.reject()),
                        use.searches() ? "find" : "matches");
    }

    private static String assertions(String method, List<String> texts) {
        return texts.stream()
                .map(text -> "        " + method + "(matches(" + CodeText.string(text) + "));\n")
                .collect(Collectors.joining());
    }

    private String compiled(Use use) {
        return "Pattern.compile(" + literal(use) + CodeText.flagArgument(language, use.flags(), "Pattern") + ")";
    }
}
