package io.regmend.trace;

import static io.regmend.testing.RandomPatterns.Feature.ANCHORS;
import static io.regmend.testing.RandomPatterns.Feature.ESCAPES;
import static io.regmend.testing.RandomPatterns.Feature.FLAGS;
import static io.regmend.testing.RandomPatterns.Feature.LINE_BREAKS;
import static io.regmend.testing.RandomPatterns.Feature.LOOKAROUND;
import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.derive.Fault;
import io.regmend.limits.Budget;
import io.regmend.match.KnownDifferences;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Jdk;
import io.regmend.testing.Matchers;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.RandomPatterns.Feature;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the steps show is what decided the match. */
class TraceTest {
    private final Random random = Seeded.random();
    private final Disagreements disagreements = new Disagreements();

    @ParameterizedTest
    @EnumSource(Mode.class)
    void aTraceAgreesWithItsMatcher(Mode mode) {
        List<RandomPatterns> sources = List.of(
                new RandomPatterns(random, LOOKAROUND, Feature.ATOMIC, Feature.BACKREFERENCES),
                new RandomPatterns(random, Feature.values()));
        for (int i = 0; i < Seeded.cases(400); i++) {
            RandomPatterns patterns = sources.get(i % 2);
            Matcher matcher = Matchers.fresh(patterns.expression(), mode);
            String text = patterns.text(5);
            Supplier<String> subject = () -> Disagreements.describe(matcher.expression(), text);
            Trace trace = Trace.of(matcher, text);
            disagreements.compare(trace.verdict(), matcher.verdict(text), subject);
            visit(trace, subject);
            for (Match match : matcher.findAll(text, 3)) {
                Trace steps = Trace.of(matcher, text, match);
                disagreements.compare(new Span(steps.start(), steps.position(steps.lastStep())), match.span(), subject);
                disagreements.compare(
                        steps.groups(steps.lastStep()).stream()
                                .map(GroupValue::span)
                                .toList(),
                        match.groups().stream()
                                .skip(1)
                                .flatMap(Optional::stream)
                                .toList(),
                        () -> "groups " + subject.get());
            }
        }
        disagreements.assertNone();
    }

    /** The JDK runs each derivative on a region, from which anchors and lookbehinds see the text before it. */
    @Test
    void writtenDerivativesDenoteTheRestOfTheText() {
        RandomPatterns patterns = new RandomPatterns(random, FLAGS, ESCAPES, LINE_BREAKS, ANCHORS, LOOKAROUND);
        for (int i = 0; i < Seeded.cases(500); i++) {
            Expression expression = patterns.expression();
            String text = patterns.text(3);
            if (expression.has(Term.Atomic.class)
                    || expression.source().contains("\\G")
                    || new KnownDifferences(expression).affect(text, List.of())) {
                continue;
            }
            Trace trace = Trace.of(Matchers.fresh(expression, Mode.WHOLE_TEXT), text);
            DerivativeWriter writer = new DerivativeWriter(expression, 10_000);
            for (int step = 0; step <= trace.lastStep(); step++) {
                int from = trace.position(step);
                List<String> sources =
                        trace.step(step).paths().stream().map(writer::source).toList();
                disagreements.compare(
                        sources.stream()
                                .anyMatch(source -> Jdk.compile(
                                                source, expression.syntax().dialect())
                                        .matcher(text)
                                        .region(from, text.length())
                                        .useTransparentBounds(true)
                                        .useAnchoringBounds(false)
                                        .matches()),
                        trace.verdict() == Verdict.MATCH,
                        () -> Disagreements.describe(expression, text) + " at " + from + " as " + sources);
            }
        }
        disagreements.assertNone();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a{2,5};          a;  a{1,4}
            (?:ab)+?c;       a;  b(?:ab)*?c
            (a|b)*c;         a;  (a|b)*c
            a(?<=(?:a|)*+)b; a;  (?<=(?:a|)*+)b
            (?i)ab(?-i:c);   a;  (?i)b(?-i)c
            x\\Q.*\\E+;      x;  \\.\\*+
            x\\01(?:2);      x;  \\01(?:)2
            (?<n>a)b\\k<n>;  a;  b\\1
            """)
    void writesADerivativeInThePatternsOwnFlavor(String source, String text, String derivative) {
        Trace trace = Trace.of(Matchers.whole(source), text);
        assertThat(new DerivativeWriter(trace.expression(), 100)
                        .source(trace.step(1).paths().get(0)))
                .isEqualTo(derivative);
    }

    @Test
    void anyStepOfALongTextCanBeVisitedInAnyOrder() {
        String text = Texts.random(random, 20_000, "ab") + "c" + "b".repeat(3000) + "d";
        // The first alternative has priority all along, and loses only at the last symbol.
        Trace trace = Trace.of(Matchers.whole("[a-c]*x|((?:a|b)*)c(b*)d"), text);
        assertThat(trace.lastStep()).isEqualTo(text.length());
        IntStream.concat(random.ints(100, 1, 20_000), IntStream.of(1023, 1024, 1025, 2048, 1))
                .forEach(step -> {
                    assertThat(trace.takenBy(step).map(Label::number)).contains(text.charAt(step - 1) == 'a' ? 3 : 4);
                    assertThat(trace.step(step).read()).isEqualTo(new Span(step - 1, step));
                    assertThat(trace.groups(step)).containsExactly(new GroupValue(1, "", new Span(0, step), true));
                });
    }

    @Test
    void aStepTellsWhoTookTheSymbolAndWhoCouldTakeTheNext() {
        Step step = Trace.of(Matchers.whole("(?:ab|a|c)d?"), "a").step(1);
        assertThat(Matchers.numbers(step.takers())).containsExactly(1, 3);
        assertThat(Matchers.numbers(Fault.labels(step.faults()))).containsExactly(4);
        assertThat(Matchers.numbers(step.expected())).containsExactly(2, 5);
        assertThat(step.nullable()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"\\Gab|a, abab, 2, 4", "(?<=\\G..)a, bbabba, 5, 6"})
    void aLaterMatchIsTracedWithThePreviousMatchsEnd(String source, String text, int start, int end) {
        Matcher matcher = Matchers.search(source);
        Trace trace = Trace.of(matcher, text, matcher.findAll(text, 2).get(1));
        assertThat(new Span(trace.start(), trace.position(trace.lastStep()))).isEqualTo(new Span(start, end));
    }

    @Test
    void aGroupRoundALookbehindHasReadNothingInsideIt() {
        Trace trace = Trace.of(Matchers.whole("a((?<=a)b)"), "ab");
        Trace inside = trace.inside(trace.step(1).tests().get(0), Budget.unlimited());
        assertThat(inside.groups(0)).containsExactly(new GroupValue(1, "", Span.at(1), true));
    }

    private void visit(Trace trace, Supplier<String> subject) {
        Expression expression = trace.expression();
        DerivativeWriter writer = new DerivativeWriter(expression, 10_000);
        for (int index = trace.lastStep(); index >= 0; index--) {
            Step step = trace.step(index);
            trace.groups(index)
                    .forEach(group -> disagreements.compare(group.span().length() >= 0, true, subject));
            if (index > 0 && !step.paths().isEmpty()) {
                disagreements.compare(takes(trace, step), true, () -> "spelling " + subject.get());
            }
            step.paths().stream()
                    .limit(2)
                    .map(writer::source)
                    .forEach(source -> disagreements.compare(
                            parses(source, expression), true, () -> source + " of " + subject.get()));
            step.tests().stream().limit(3).forEach(test -> {
                if (test.guard() instanceof Term.Look look) {
                    Trace inside = trace.inside(test, Budget.unlimited());
                    disagreements.compare(
                            (inside.verdict() == Verdict.MATCH) != look.kind().isNegative(),
                            test.held(),
                            () -> "inside " + subject.get());
                    visit(inside, subject);
                }
            });
        }
        trace.failure().ifPresent(failure -> {
            int last = trace.lastStep();
            int alive = trace.step(last).paths().isEmpty() ? last - 1 : last;
            disagreements.compare(trace.position(alive), failure.at(), () -> "failure " + subject.get());
            disagreements.compare(failure.labels().isEmpty(), false, () -> "labels " + subject.get());
        });
    }

    /** Whether the chosen path's label is one that can take the step's symbol. */
    private static boolean takes(Trace trace, Step step) {
        Label label = trace.takenBy(step.index()).orElseThrow();
        int symbol = trace.text().codePointAt(step.read().start());
        return trace.expression()
                .terms(Term.Labelled.class)
                .filter(term -> term.label().equals(label))
                .anyMatch(term -> term instanceof Term.Backreference
                        || (term instanceof Term.Symbol taker && taker.symbols().contains(symbol)));
    }

    private static boolean parses(String source, Expression original) {
        try {
            return Expression.parse(source, original.syntax().dialect()).size() > 0;
        } catch (PatternException invalid) {
            return false;
        }
    }
}
