package io.regmend.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.automata.AutomatonKind;
import io.regmend.explain.Explanation;
import io.regmend.explain.pitfall.Finding;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.repair.Setting;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.choice.NormalForm;
import io.regmend.rewrite.prefix.Prefixes;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import io.regmend.trace.DerivativeWriter;
import io.regmend.trace.Trace;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Every pane is open during an exercise, so all that is built on the matcher must keep to course notation. */
class CourseToolsTest {
    private static final Setting COURSE = new Setting(Dialects.TEXTBOOK.withCourse("xy"), Mode.WHOLE_TEXT);
    private static final List<String> TEXTS = Texts.upTo(5, "xy");

    private final Random random = Seeded.random();

    /** One language, in course notation and for java.util.regex. */
    private record Twins(String course, String java) {}

    @Test
    void whatIsWrittenAboutAnAnswerHasItsLanguage() {
        for (int i = 0; i < Seeded.cases(200); i++) {
            Twins twins = twins(3);
            Matcher matcher = COURSE.matcher(twins.course, Budget.unlimited());
            Expression expression = matcher.expression();
            Focus whole = Focus.whole(expression);
            Predicate<String> expected = text -> text.matches(twins.java);

            assertLanguage(twins.course, twins, expected);
            assertLanguage(NormalForm.of(whole, Budget.unlimited()).pattern(), twins, expected);
            assertLanguage(
                    new DerivativeWriter(expression, 10_000)
                            .source(Trace.of(matcher, "")
                                    .chosenPath(0)
                                    .orElseThrow()
                                    .rest()),
                    twins,
                    expected);
            assertLanguage(
                    "ε+" + Prefixes.of(whole, i % 2 == 0, Budget.unlimited()).pattern(),
                    twins,
                    text -> matcher.verdict(text) != Verdict.MISMATCH);
            Explanation.of(whole);
            Finding.in(expression, Mode.WHOLE_TEXT, Budget.unlimited());
            for (AutomatonKind kind : AutomatonKind.ofPatterns()) {
                assertThat(kind.build(expression, false, Budget.unlimited()).exact())
                        .isTrue();
            }
        }
    }

    private static void assertLanguage(String written, Twins from, Predicate<String> expected) {
        assertThat(TEXTS.stream().filter(COURSE.matcher(written, Budget.unlimited())::matches))
                .as("%s from %s", written, from.course)
                .isEqualTo(TEXTS.stream().filter(expected).toList());
    }

    private Twins twins(int depth) {
        if (depth == 0) {
            return pick(new Twins("x", "x"), new Twins("y", "y"), new Twins("[xy]", "[xy]"), new Twins("[^x]", "y"));
        }
        Twins one = twins(depth - 1);
        Twins other = twins(depth - 1);
        Twins power = pick(
                new Twins("^2", "{2}"),
                new Twins("³", "{3}"),
                new Twins("^1", "{1}"),
                new Twins("^0", "{0}"),
                new Twins("^*", "*"),
                new Twins("^+", "+"),
                new Twins("⁺", "+"));
        return pick(
                new Twins("(" + one.course + other.course + ")", one.java + other.java),
                new Twins("[" + one.course + " U " + other.course + "]", "(?:" + one.java + "|" + other.java + ")"),
                new Twins(one.course + " " + power.course, "(?:" + one.java + ")" + power.java));
    }

    private Twins pick(Twins... options) {
        return options[random.nextInt(options.length)];
    }
}
