package io.regmend.flavor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.match.ReplacedText;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Span;
import io.regmend.syntax.literal.ReplacementException;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Matchers;
import io.regmend.testing.Programs;
import io.regmend.testing.Seeded;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A replacement gives the text that the real engine gives, or an error where that has one. */
class ReplacementAgreementTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String TEXT = "-ab.a-";
    private static final String ERROR = "error";

    /** Twelve groups, so that numbers of two digits are tried. The second is named, and may take no part. */
    private static final String MANY_GROUPS = "(a)(?<n>b)?()()()()()()()()()(\\W)";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"(a)", MANY_GROUPS})
    void agreesWithJava(String pattern) {

        List<String> sources = sources("$1 $1 $2 $0 ${n} $ \\ \\ { } n 0 1 2 3 x x é");
        compare(
                Dialects.JAVA,
                pattern,
                sources,
                sources.stream()
                        .map(source -> {
                            try {
                                return Pattern.compile(pattern).matcher(TEXT).replaceAll(source);
                            } catch (IllegalArgumentException | IndexOutOfBoundsException rejected) {
                                return ERROR;
                            }
                        })
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a)", MANY_GROUPS})
    void agreesWithPython(String inJava) throws IOException, InterruptedException {
        String pattern = inJava.replace("(?<", "(?P<");
        List<String> sources = sources("\\1 \\ \\ \\g<1> \\g<n> \\g<0> \\g< > n t v q 0 1 2 4 8 - $");
        String program = """
                import json, re
                def sub(source):
                    try:
                        return re.sub(%s, source, "%s")
                    except (re.error, IndexError):
                        return "error"
                print(json.dumps([sub(source) for source in %s]))
                """.formatted(JSON.writeValueAsString(pattern), TEXT, JSON.writeValueAsString(sources));
        compare(
                Dialects.PYTHON,
                pattern,
                sources,
                answers(Programs.run(folder, "a.py", program, "python3", "-W", "ignore")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a)", MANY_GROUPS})
    void agreesWithJavaScript(String pattern) throws IOException, InterruptedException {

        List<String> sources = sources("$ $ $ $1 $<n> $< > & ` ' n 0 1 2 3 x \\");
        String program = "console.log(JSON.stringify(%s.map(source => \"%s\".replace(new RegExp(%s, \"g\"), source))))"
                .formatted(JSON.writeValueAsString(sources), TEXT, JSON.writeValueAsString(pattern));
        compare(Dialects.JAVASCRIPT, pattern, sources, answers(Programs.run(folder, "a.js", program, "node")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a)", MANY_GROUPS})
    void agreesWithGo(String inJava) throws IOException, InterruptedException {
        String pattern = inJava.replace("(?<", "(?P<");
        List<String> sources = sources("$ $ $ $1 ${n} ${ } n 0 1 2 _ x - \\");
        String program = """
    package main
    import ("encoding/json"; "os"; "regexp")
    func main() {
        var all []string
        json.Unmarshal([]byte(`%s`), &all)
        for i, source := range all { all[i] = regexp.MustCompile(`%s`).ReplaceAllString("%s", source) }
        json.NewEncoder(os.Stdout).Encode(all)
    }
    """.formatted(JSON.writeValueAsString(sources), pattern, TEXT);
        compare(Dialects.GO, pattern, sources, answers(Programs.run(folder, "a.go", program, "go", "run")));
    }

    @Test
    void anErrorMarksItsPlaceInTheReplacement() {
        assertThatThrownBy(() -> replace(Dialects.JAVA, "(a)", "ok $2!"))
                .hasMessage("$2 names no group. The last group of the pattern is number 1.")
                .isInstanceOfSatisfying(
                        ReplacementException.class,
                        error -> assertThat(error.span()).isEqualTo(new Span(3, 5)));
    }

    @Test
    void aTextThatWouldGrowWithoutBoundsIsRefused() {
        Expression expression = Expression.parse("a", Dialects.JAVASCRIPT);
        MatchesInText found = MatchesInText.of(Matchers.fresh(expression, Mode.SEARCH), "a".repeat(20_000));

        assertThatThrownBy(() ->
                        ReplacedText.of(found, Flavors.replacement("$'", expression.syntax()), Budget.unlimited()))
                .isInstanceOf(LimitException.class);
    }

    private static List<String> sources(String pieces) {
        Random random = Seeded.random();
        String[] choices = pieces.split(" ");
        return Stream.generate(() -> random.ints(random.nextInt(5), 0, choices.length)
                        .mapToObj(index -> choices[index])
                        .collect(Collectors.joining()))
                .limit(Seeded.cases(1500))
                .toList();
    }

    private static List<String> answers(String json) throws IOException {
        return List.of(JSON.readValue(json, String[].class));
    }

    private static void compare(Dialect dialect, String pattern, List<String> sources, List<String> real) {
        Disagreements disagreements = new Disagreements();
        for (int i = 0; i < sources.size(); i++) {
            String source = sources.get(i);
            String ours;
            try {
                ours = replace(dialect, pattern, source);
            } catch (ReplacementException rejected) {
                ours = ERROR;
            }
            disagreements.uses(!ours.equals(ERROR));
            disagreements.compare(ours, real.get(i), () -> source);
        }
        disagreements.assertNone();
    }

    private static String replace(Dialect dialect, String pattern, String source) {
        Expression expression = Expression.parse(pattern, dialect);
        return ReplacedText.of(
                        MatchesInText.of(Matchers.fresh(expression, Mode.SEARCH), TEXT),
                        Flavors.replacement(source, expression.syntax()),
                        Budget.unlimited())
                .text();
    }
}
