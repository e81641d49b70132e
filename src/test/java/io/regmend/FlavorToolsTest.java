package io.regmend;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.language.InexactException;
import io.regmend.derive.Derivative;
import io.regmend.diagnose.Diagnosis;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.repair.search.Strategy;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.choice.NormalForm;
import io.regmend.rewrite.prefix.Prefixes;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.testing.Automata;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.FlavorPatterns;
import io.regmend.testing.Seeded;
import io.regmend.trace.DerivativeWriter;
import io.regmend.trace.Trace;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is built on the matcher keeps to the flavor: it agrees with the matcher, and what it writes parses. */
class FlavorToolsTest {
    private final Disagreements disagreements = new Disagreements();

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript", "pcre", "go"})
    void exactAutomataAcceptWhatMatches(@ById Flavor flavor) {
        check(flavor, (expression, texts) -> {
            for (AutomatonKind kind : AutomatonKind.ofPatterns()) {
                if (kind == AutomatonKind.THOMPSON
                        && (expression.has(Term.Anchor.class)
                                || expression.source().matches("(?s).*[*+?}]\\+.*"))) {
                    // It refuses an anchor that is not at an edge, and a possessive loop.
                    continue;
                }
                Automaton automaton = kind.build(expression, false, Budget.unlimited());
                for (String text : automaton.exact() ? texts : List.<String>of()) {
                    disagreements.compare(
                            Automata.accepts(automaton, 0, expression.unit().symbols(text)),
                            whole(expression).matches(text),
                            () -> kind + " " + Disagreements.describe(expression, text));
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript", "pcre", "go"})
    void thePrefixPatternAcceptsTheTextsThatCanStillMatch(@ById Flavor flavor) {
        check(flavor, FlavorPatterns::regularSource, (expression, texts) -> {
            String prefixes = Prefixes.of(Focus.whole(expression), texts.get(0).isEmpty(), Budget.unlimited())
                    .pattern();
            // An anchor lets a text go on with a line break, which P does not follow.
            boolean anchored = expression.has(Term.Anchor.class);
            compare(
                    expression,
                    prefixes,
                    texts.stream()
                            .filter(text -> !text.isEmpty() && (!anchored || text.matches("[ab]*")))
                            .toList(),
                    text -> whole(expression).verdict(text) != Verdict.MISMATCH);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript", "pcre", "go"})
    void theNormalFormKeepsTheLanguage(@ById Flavor flavor) {
        check(
                flavor,
                (expression, texts) -> compare(
                        expression,
                        NormalForm.of(Focus.whole(expression), Budget.unlimited())
                                .pattern(),
                        texts,
                        whole(expression)::matches));
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript", "pcre", "go"})
    void theFirstDerivativeIsWrittenAsAnEqualPatternAndEveryTextHasADiagnosis(@ById Flavor flavor) {
        check(flavor, (expression, texts) -> {
            Matcher matcher = whole(expression);
            Derivative first = Trace.of(matcher, "").chosenPath(0).orElseThrow().rest();
            compare(expression, new DerivativeWriter(expression, 10_000).source(first), texts, matcher::matches);
            Matcher search = new Matcher(expression, Mode.SEARCH, Budget.unlimited());
            for (String text : texts) {
                assertThat(Diagnosis.of(matcher, text, true).verdict()).isEqualTo(matcher.verdict(text));
                assertThat(Diagnosis.of(search, text, false).verdict()).isEqualTo(search.verdict(text));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            PYTHON (?i)ab (?i)ab?
            PYTHON a(?i:b) a(?i:b)?
            PYTHON (?ai)a(?u-i:\\w) (?i)(?a)a(?u-i:\\w)?
            JAVASCRIPT a[^] a[^]?
            JAVASCRIPT 😀 \\uD83D\\uDE00?
            """)
    void thePrefixPatternIsInTheFlavorsOwnSyntax(@ById Flavor flavor, String pattern, String prefixes) {
        Expression expression = Expression.parse(pattern, Dialects.JAVA.withFlavor(flavor));
        assertThat(Prefixes.of(Focus.whole(expression), true, Budget.unlimited())
                        .pattern())
                .isEqualTo(prefixes);
    }

    @Test
    void fixesAreInTheFlavorsOwnSyntax() {
        assertThat(fixes(new Problem("^\\d+$", Dialects.PYTHON, Mode.SEARCH, List.of("12"), List.of("12\n"))))
                .contains("^\\d+\\Z");
        assertThat(fixes(new Problem("ab", Dialects.JAVASCRIPT, Mode.WHOLE_TEXT, List.of("ab", "a😀b"), List.of())))
                .contains("a(?:😀)?b");
        assertThat(fixes(new Problem(
                        "(<)?a(?(1)>)", Dialects.PYTHON, Mode.WHOLE_TEXT, List.of("a", "<b>"), List.of("<a"))))
                .contains("(<)?[ab](?(1)>)");
        assertThat(fixes(new Problem("a[]", Dialects.JAVASCRIPT, Mode.WHOLE_TEXT, List.of("a-"), List.of("a"))))
                .isNotEmpty();
    }

    private static List<String> fixes(Problem problem) {
        return Strategy.BEST.find(problem, 5, Budget.unlimited()).list().stream()
                .map(Fix::pattern)
                .toList();
    }

    private void check(Flavor flavor, BiConsumer<Expression, List<String>> law) {
        check(flavor, FlavorPatterns::source, law);
    }

    private void check(
            Flavor flavor, Function<FlavorPatterns, String> source, BiConsumer<Expression, List<String>> law) {
        for (boolean rich : List.of(false, true)) {
            FlavorPatterns patterns = new FlavorPatterns(Seeded.random(), flavor, rich);
            for (int i = 0; i < Seeded.cases(200); i++) {
                try {
                    law.accept(Expression.parse(source.apply(patterns), patterns.dialect()), patterns.texts(8));
                    disagreements.uses(true);
                } catch (PatternException | InexactException | LimitException refused) {
                    // The laws are about the patterns that get an answer.
                    disagreements.uses(false);
                }
            }
        }
        disagreements.assertNone();
    }

    private void compare(Expression original, String written, List<String> texts, Predicate<String> expected) {
        try {
            Matcher matcher = whole(Expression.parse(written, original.syntax().dialect()));
            texts.forEach(text -> disagreements.compare(
                    matcher.matches(text),
                    expected.test(text),
                    () -> written + " from " + Disagreements.describe(original, text)));
        } catch (PatternException invalid) {
            disagreements.compare(invalid.getMessage(), "valid", () -> written + " from " + original.source());
        }
    }

    private static Matcher whole(Expression expression) {
        return new Matcher(expression, Mode.WHOLE_TEXT, Budget.unlimited());
    }
}
