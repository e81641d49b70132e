package io.regmend.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.regmend.diagnose.Diagnosis;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Matchers;
import io.regmend.trace.DerivativeWriter;
import io.regmend.trace.Trace;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Within the limits there is an answer, past one a refusal that names it, and never a stack overflow. */
class LargeInputTest {
    private static final int DEEPEST = Limit.NESTING.value();

    static Stream<Arguments> withinTheLimits() {
        String manyWords = IntStream.range(0, 5000).mapToObj(n -> "k" + n + ";").collect(Collectors.joining("|"));
        return Stream.of(
                argumentSet("a long literal", "xy".repeat(10_000), "xy".repeat(10_000), true),
                argumentSet("a long row of optionals", "x?".repeat(10_000), "y", false),
                argumentSet("a long choice", manyWords, "k4999;", true),
                argumentSet("a long loop", "(x|y)*", "xy".repeat(20_000), true),
                argumentSet("nested stars", "(x*)*y", "x".repeat(5000), false),
                argumentSet("a lookahead at every position", "(?:(?=x*y).)*", "x".repeat(30_000) + "y", true),
                argumentSet("a lookbehind at every position", "y(?:(?<=yx*).)*", "y" + "x".repeat(30_000), true),
                argumentSet("counts of counts", "((x{90}){90}){90}$", "x".repeat(500), false),
                argumentSet("a huge count of nothing", "(?:x?){2000000000}", "x", true),
                argumentSet("deep groups", nested("(", ")"), "x", true),
                argumentSet("deep stars", nested("(?:", ")*"), "x", true),
                argumentSet("deep lazy pluses", nested("(?:y|", ")+?"), "xy", true),
                argumentSet("deep counts", nested("(y?", "){1}"), "x", true),
                argumentSet("deep choices in rows", nested("(z|y?", ")+"), "x", true),
                argumentSet(
                        "a deep lookbehind",
                        "x(?<=" + "(z|y?".repeat(DEEPEST - 1) + "x" + ")?".repeat(DEEPEST - 1) + ")",
                        "x",
                        true),
                argumentSet("deep classes", nested("[", "]"), "x", true),
                argumentSet("deep lookaheads", subRuns("(?=", ")") + "x", "x", true),
                argumentSet("deep lookbehinds", "x" + subRuns("(?<=", ")"), "x", true),
                argumentSet("deep atomic groups", subRuns("(?>", ")"), "x", true),
                argumentSet("deep possessive loops", subRuns("(?:y|", ")*+"), "x", true));
    }

    @ParameterizedTest
    @MethodSource("withinTheLimits")
    void isMatchedTracedAndExplained(String source, String text, boolean matches) {
        Matcher matcher = Matchers.whole(source);
        assertThat(matcher.find(text).isPresent()).isEqualTo(matches);
        assertThat(Diagnosis.of(matcher, text, false).verdict() == Verdict.MATCH)
                .isEqualTo(matches);
        Trace trace = Trace.of(matcher, text);
        assertThat(trace.step(trace.lastStep()).nullable()).isEqualTo(matches);
        assertThat(new DerivativeWriter(matcher.expression(), 200)
                        .write(trace.step(0).paths().get(0))
                        .text())
                .hasSizeBetween(1, 201);
    }

    @Test
    void aPatternPastALimitIsRefused() {
        assertRefused(Limit.PATTERN_LENGTH, () -> Matchers.whole("x".repeat(100_001)));
        assertRefused(Limit.NESTING, () -> Matchers.whole("(" + nested("(", ")") + ")"));
        assertRefused(Limit.SUB_RUN_NESTING, () -> Matchers.whole(nested("(?:y|", "){2}+")));
        assertRefused(Limit.SUB_RUN_NESTING, () -> Matchers.whole("(?=" + subRuns("(?=", ")") + ")"));
        assertRefused(Limit.NESTING, () -> Matchers.whole("[".repeat(40_000)));
        assertRefused(Limit.NESTING, () -> Matchers.textbook("(".repeat(40_000)));
    }

    @Test
    void aTextPastALimitIsRefused() {
        Matcher matcher = Matchers.whole("x*");
        assertThat(matcher.matches("x".repeat(10_000_000))).isTrue();
        assertRefused(Limit.TEXT_TO_MATCH, () -> matcher.matches("x".repeat(10_000_001)));
        assertRefused(Limit.TEXT_TO_STEP, () -> Trace.of(matcher, "x".repeat(1_000_001)));
    }

    @Test
    void aCancelledMatcherStops() {
        Budget budget = Budget.unlimited();
        Matcher matcher = new Matcher(Expression.parse("x", Dialects.JAVA), Mode.SEARCH, budget);
        budget.cancel();
        assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> matcher.matches("x"));
    }

    @Test
    void backreferencesThatMatchInTooManyWaysAreRefused() {
        Matcher matcher = Matchers.whole("(x*)".repeat(8) + "\\1\\2\\3\\4\\5\\6\\7\\8y");
        assertThatExceptionOfType(LimitException.class)
                .isThrownBy(() -> matcher.matches("x".repeat(200)))
                .withMessageContaining("limit of");
    }

    private static String nested(String opener, String closer) {
        return opener.repeat(DEEPEST) + "x" + closer.repeat(DEEPEST);
    }

    private static String subRuns(String opener, String closer) {
        int deepest = Limit.SUB_RUN_NESTING.value();
        return opener.repeat(deepest) + "x" + closer.repeat(deepest);
    }

    private static void assertRefused(Limit limit, ThrowingCallable work) {
        assertThatExceptionOfType(LimitException.class)
                .isThrownBy(work)
                .withMessage(limit.exceeded().getMessage());
    }

    @Test
    void aGroupThatALookaheadSeldomSetsIsFoundWithinTheWorkLimit() {
        String text = "x" + "a".repeat(40_000);

        assertThat(Matchers.whole("(?:(?=(x)?(y)?(a*)).)*")
                        .find(text)
                        .orElseThrow()
                        .groups())
                .containsExactly(
                        Optional.of(new Span(0, 40_001)),
                        Optional.of(new Span(0, 1)),
                        Optional.empty(),
                        Optional.of(new Span(40_000, 40_001)));
    }
}
