package io.regmend.exchange;

import io.regmend.derive.Mode;
import io.regmend.repair.Problem;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a pattern as code. It is not translated, so in another flavor's language it may match other texts. */
public enum CodeWriter {
    JAVA,
    PYTHON,
    JAVASCRIPT;

    public Flavor flavor() {
        return Flavor.withId(name()).orElseThrow();
    }

    /** A string in Java and Python, and a literal with its flags in JavaScript. */
    public String literal(Problem problem) {
        String pattern = problem.pattern();
        return switch (this) {
            case JAVA -> string(pattern);
            case PYTHON -> raw(pattern).orElseGet(() -> string(pattern));
            case JAVASCRIPT -> slashed(pattern) + flags(problem, "", "");
        };
    }

    /** Sets {@code matches} to whether {@code text} does. */
    public String snippet(Problem problem) {
        boolean search = problem.mode() == Mode.SEARCH;
        return switch (this) {
            case JAVA ->
                "Pattern pattern = %s;\nboolean matches = pattern.matcher(text).%s();\n"
                        .formatted(compiled(problem), search ? "find" : "matches");
            case PYTHON ->
                "import re\n\npattern = re.compile(%s%s)\nmatches = pattern.%s(text) is not None\n"
                        .formatted(
                                literal(problem),
                                argument(flags(problem, "re.", " | ")),
                                search ? "search" : "fullmatch");
            // JavaScript has no call for the whole text, and under the m flag ^ and $ would not do.
            case JAVASCRIPT ->
                "const pattern = %s;\nconst matches = pattern.test(text);\n"
                        .formatted(
                                search
                                        ? literal(problem)
                                        : slashed(
                                                        problem.dialect()
                                                                        .flags()
                                                                        .contains(Flag.MULTILINE)
                                                                ? "(?<![^])(?:" + problem.pattern() + ")(?![^])"
                                                                : "^(?:" + problem.pattern() + ")$")
                                                + flags(problem, "", ""));
        };
    }

    /** A JUnit 5 test with an assertion for each example. */
    public static String junitTest(Problem problem) {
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
                        compiled(problem),
                        assertions("assertTrue", problem.accept()),
                        assertions("assertFalse", problem.reject()),
                        problem.mode() == Mode.SEARCH ? "find" : "matches");
    }

    private static String assertions(String method, List<String> texts) {
        return texts.stream()
                .map(text -> "        " + method + "(matches(" + JAVA.string(text) + "));\n")
                .collect(Collectors.joining());
    }

    private static String compiled(Problem problem) {
        return "Pattern.compile(" + JAVA.literal(problem) + argument(JAVA.flags(problem, "Pattern.", " | ")) + ")";
    }

    private static String argument(String flags) {
        return flags.isEmpty() ? "" : ", " + flags;
    }

    private String flags(Problem problem, String prefix, String separator) {
        return HostLanguage.of(flavor()).orElseThrow().flags().stream()
                .filter(known -> known.whyNot().isEmpty()
                        && known.flag()
                                .filter(problem.dialect().flags()::contains)
                                .isPresent())
                .sorted(Comparator.comparing(known -> known.flag().orElseThrow()))
                .map(known -> prefix + known.names().get(0))
                .collect(Collectors.joining(separator));
    }

    private String string(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(symbol -> {
            int known = "\\\"\n\r\t".indexOf(symbol);
            out.append(known >= 0 ? "\\" + "\\\"nrt".charAt(known) : visible(symbol));
        });
        return out + "\"";
    }

    private String visible(int symbol) {
        boolean plain = symbol == ' ' || !Visible.isInvisible(symbol) || !Character.isBmpCodePoint(symbol);
        return plain ? Character.toString(symbol) : String.format(Locale.ROOT, "\\u%04X", symbol);
    }

    /** A raw string can hold neither its own quote nor a line break, nor end in a backslash. */
    private Optional<String> raw(String pattern) {
        boolean plain = !pattern.endsWith("\\")
                && pattern.codePoints().allMatch(symbol -> visible(symbol).equals(Character.toString(symbol)));
        return Stream.of("\"", "'")
                .filter(quote -> plain && !pattern.contains(quote))
                .map(quote -> "r" + quote + pattern + quote)
                .findFirst();
    }

    private String slashed(String pattern) {
        StringBuilder out = new StringBuilder("/");
        boolean escaped = false;
        for (int symbol : pattern.codePoints().toArray()) {
            String text = symbol == '/' ? "\\/" : visible(symbol);
            out.append(escaped && text.length() > 1 && text.startsWith("\\") ? text.substring(1) : text);
            escaped = !escaped && symbol == '\\';
        }
        return out + (pattern.isEmpty() ? "(?:)/" : "/");
    }
}
