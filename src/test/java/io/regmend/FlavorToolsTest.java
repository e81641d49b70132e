package io.regmend;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.InexactException;
import io.regmend.derive.Derivative;
import io.regmend.derive.DerivativeWriter;
import io.regmend.derive.Diagnosis;
import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.derive.Verdict;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.repair.search.Strategy;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.NormalForm;
import io.regmend.rewrite.Prefixes;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.SymbolUnit;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.testing.Disagreements;
import io.regmend.testing.FlavorPatterns;
import io.regmend.testing.Seeded;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What is built on the matcher keeps to the flavor: it agrees with the matcher, and what it writes parses. */
class FlavorToolsTest {
    private final Disagreements disagreements = new Disagreements();

    @ParameterizedTest
    @EnumSource(names = {"PYTHON", "JAVASCRIPT"})
    void exactAutomataAcceptWhatMatches(Flavor flavor) {
        check(flavor, (expression, texts) -> {
            for (AutomatonKind kind : AutomatonKind.values()) {
                Automaton automaton = kind.build(expression, false, Budget.unlimited());
                for (String text : automaton.exact() ? texts : List.<String>of()) {
                    disagreements.compare(
                            accepts(automaton, expression.unit(), text),
                            whole(expression).matches(text),
                            () -> kind + " " + Disagreements.describe(expression, text));
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"PYTHON", "JAVASCRIPT"})
    void thePrefixPatternAcceptsTheTextsThatCanStillMatch(Flavor flavor) {
        check(flavor, (expression, texts) -> {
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
    @EnumSource(names = {"PYTHON", "JAVASCRIPT"})
    void theNormalFormKeepsTheLanguage(Flavor flavor) {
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
    @EnumSource(names = {"PYTHON", "JAVASCRIPT"})
    void theFirstDerivativeIsWrittenAsAnEqualPatternAndEveryTextHasADiagnosis(Flavor flavor) {
        check(flavor, (expression, texts) -> {
            Matcher matcher = whole(expression);
            Derivative first = matcher.trace("").chosenPath(0).orElseThrow().rest();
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
    void thePrefixPatternIsInTheFlavorsOwnSyntax(Flavor flavor, String pattern, String prefixes) {
        Expression expression = Expression.parse(pattern, Dialect.JAVA.withFlavor(flavor));
        assertThat(Prefixes.of(Focus.whole(expression), true, Budget.unlimited())
                        .pattern())
                .isEqualTo(prefixes);
    }

    @Test
    void fixesAreInTheFlavorsOwnSyntax() {
        assertThat(fixes(new Problem("^\\d+$", Dialect.PYTHON, Mode.SEARCH, List.of("12"), List.of("12\n"))))
                .contains("^\\d+\\Z");
        assertThat(fixes(new Problem("ab", Dialect.JAVASCRIPT, Mode.WHOLE_TEXT, List.of("ab", "a😀b"), List.of())))
                .contains("a(?:😀)?b");
        assertThat(fixes(new Problem(
                        "(<)?a(?(1)>)", Dialect.PYTHON, Mode.WHOLE_TEXT, List.of("a", "<b>"), List.of("<a"))))
                .contains("(<)?[ab](?(1)>)");
        assertThat(fixes(new Problem("a[]", Dialect.JAVASCRIPT, Mode.WHOLE_TEXT, List.of("a-"), List.of("a"))))
                .isNotEmpty();
    }

    private static List<String> fixes(Problem problem) {
        return Strategy.BEST.find(problem, 5, Budget.unlimited()).list().stream()
                .map(Fix::pattern)
                .toList();
    }

    private void check(Flavor flavor, BiConsumer<Expression, List<String>> law) {
        for (boolean rich : List.of(false, true)) {
            FlavorPatterns patterns = new FlavorPatterns(Seeded.random(), flavor, rich);
            for (int i = 0; i < Seeded.cases(200); i++) {
                try {
                    law.accept(Expression.parse(patterns.source(), patterns.dialect()), patterns.texts(8));
                } catch (PatternException | InexactException | LimitException refused) {
                    // The laws are about the patterns that get an answer.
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

    private static boolean accepts(Automaton automaton, SymbolUnit unit, String text) {
        Set<Integer> live = Set.of(0);
        for (int symbol : unit.symbols(text).toArray()) {
            live = live.stream()
                    .flatMap(state -> automaton.state(state).edges().stream())
                    .filter(edge -> edge.on().contains(symbol))
                    .map(Automaton.Edge::to)
                    .collect(Collectors.toSet());
        }
        return live.stream().anyMatch(state -> automaton.state(state).accepting());
    }

    private static Matcher whole(Expression expression) {
        return new Matcher(expression, Mode.WHOLE_TEXT, Budget.unlimited());
    }
}
