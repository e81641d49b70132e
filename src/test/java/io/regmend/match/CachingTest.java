package io.regmend.match;

import static io.regmend.testing.Matchers.spans;
import static io.regmend.testing.RandomPatterns.Feature.ANCHORS;
import static io.regmend.testing.RandomPatterns.Feature.ATOMIC;
import static io.regmend.testing.RandomPatterns.Feature.LINE_BREAKS;
import static io.regmend.testing.RandomPatterns.Feature.LOOKAROUND;
import static io.regmend.testing.RandomPatterns.Feature.UNICODE;
import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Subject;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Jdk;
import io.regmend.testing.Matchers;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No cache or short cut changes an answer. */
class CachingTest {
    private final Random random = Seeded.random();
    private final Disagreements disagreements = new Disagreements();

    @ParameterizedTest
    @EnumSource(Mode.class)
    void cachedStatesAnswerAsPlainStepsDo(Mode mode) {
        List<RandomPatterns> sources = List.of(
                new RandomPatterns(random, LOOKAROUND, ATOMIC),
                new RandomPatterns(random, ANCHORS, LINE_BREAKS, UNICODE, LOOKAROUND, ATOMIC));
        for (int i = 0; i < Seeded.cases(250); i++) {
            RandomPatterns patterns = sources.get(i % 2);
            Expression expression = patterns.expression();
            Matcher cached = Matchers.warm(expression, mode);
            for (int j = 0; j < 8; j++) {
                String text = patterns.text(10);
                disagreements.compare(
                        answers(cached, text),
                        answers(Matchers.fresh(expression, mode), text),
                        () -> Disagreements.describe(expression, text));
            }
        }
        disagreements.assertNone();
    }

    @Test
    void aRunThatTakesOverAtAMilestoneEndsWhereItWouldHave() {
        RandomPatterns patterns = new RandomPatterns(random, LOOKAROUND, ATOMIC);
        for (int i = 0; i < Seeded.cases(60); i++) {
            String source = "(?:" + patterns.expression().source() + "|[^c])" + (i % 2 == 0 ? "*?c" : "*c?");
            Expression expression = Expression.parse(source, Dialects.JAVA);
            String text = Texts.random(random, 100, "ab😀".repeat(15) + "c");
            Subpattern pattern = new Subpattern(expression);
            Subject subject = new GuardedText(pattern, text, Budget.unlimited());
            FirstEnds ends = new FirstEnds(pattern, subject, false);
            random.ints(20, 0, 100).map(n -> text.offsetByCodePoints(0, n)).forEach(start -> {
                PlainRun.End end = new PlainRun(pattern, subject).first(start, Captures.NONE);
                disagreements.compare(
                        ends.from(start),
                        end == null ? Derivative.NOWHERE : end.position(),
                        () -> Disagreements.describe(expression, text) + " from " + start);
            });
        }
        disagreements.assertNone();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?=[ab]*c)b",
                "(?![^@]*c)a+",
                "(?<=c[ab]{0,40})b",
                "(?>[ab]+)c|@",
                "(?:ab|a|b)++c",
                "([ab]+)@([ab]+)",
                "(?:a+@)+b",
                "\\b[ab]*?bab\\b",
                "(?m)^.*c$",
                "(?=(a+))\\w{3}@?",
                "\\G(?:[^c]|c(?=a))",
                "b{2,40}c",
                "(a|b)+(@)?",
                "([ab]*?)(b+)(a*)c"
            })
    void longTextsAgreeWithTheJdk(String source) {
        Matcher matcher = Matchers.search(source);
        for (int i = 0; i < Seeded.cases(2); i++) {
            String text = Texts.random(random, 3000, "ab".repeat(30) + "c@ \n");
            assertThat(spans(matcher.findAll(text, Integer.MAX_VALUE)))
                    .isEqualTo(spans(Jdk.findAll(Pattern.compile(source), text)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [ab]+@[cd]+;   @;   ab
            x?(?:ab)+c;    ab;  x
            a|b;           '';  ''
            (a)\\b(?=x)bc; abc; ''
            ab*cde;        cde; ab
            """)
    void findsTheLiteralThatEveryMatchHolds(String source, String literal, String before) {
        assertThat(RequiredLiteral.of(Expression.parse(source, Dialects.JAVA).root()))
                .extracting("literal", "before")
                .containsExactly(literal, SymbolSet.of(before));
    }

    @Test
    void aFullStateCacheStartsAgainWithoutLosingItsPlace() {
        Matcher matcher = Matchers.whole("[ab]*a[ab]{24}");
        String noise = Texts.random(random, 70_000, "ab");
        assertThat(matcher.matches(noise + "a" + "b".repeat(24))).isTrue();
        assertThat(matcher.matches(noise + "b" + "a".repeat(24))).isFalse();
    }

    @Test
    void listsSurviveANewGenerationOfTheTable() {
        Matcher matcher = Matchers.whole("(a{250000})(?:b?)*(c)");
        assertThat(spans(matcher.findAll("a".repeat(250_000) + "bc", 1))).isEqualTo("0-250002 0-250000 250001-250002");
        assertThat(matcher.failure("a".repeat(249_999) + "bc").orElseThrow().at())
                .isEqualTo(249_999);
    }

    private static List<Object> answers(Matcher matcher, String text) {
        return List.of(
                matcher.matches(text),
                spans(matcher.findAll(text, Integer.MAX_VALUE)),
                matcher.failure(text).map(f -> List.of(f.kind(), f.start(), f.at(), Matchers.numbers(f.labels()))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?:(?=(c)?(?:a|(bbbb)|b)*(@)?).)*", "(?:(?=(?:(a)b|.)*?(?:(c)|$))..?)*"})
    void groupsInALookaheadKeepTheirLatestCaptureOnLongTexts(String source) {
        Random random = Seeded.random();
        for (int i = 0; i < 20; i++) {
            String text = Texts.random(random, 120, "ab".repeat(30) + "c@");
            Matcher matcher = Matchers.whole(source);

            assertThat(matcher.findAll(text, 1))
                    .isEqualTo(new Backtracker(matcher.expression().syntax(), text).findAll(Mode.WHOLE_TEXT));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "python", "javascript"})
    void cachedGroupsAreThoseOfPlainStepsOnRunsOfLikeSymbols(@ById Flavor flavor) {
        RandomPatterns patterns = new RandomPatterns(random, ANCHORS);
        int compared = 0;
        for (int i = 0; i < Seeded.cases(300); i++) {
            Expression expression;
            try {
                expression = Expression.parse(patterns.expression().source(), Dialect.of(flavor));
            } catch (PatternException notInThisFlavor) {
                continue;
            }
            String text = patterns.text(8).replaceAll(".", "$0".repeat(1 + i % 5));
            for (Mode mode : Mode.values()) {
                disagreements.compare(
                        Matchers.warm(expression, mode).findAll(text, Integer.MAX_VALUE),
                        Matchers.fresh(expression, mode).findAll(text, Integer.MAX_VALUE),
                        () -> Disagreements.describe(expression, text));
            }
            compared++;
        }
        disagreements.assertNone();
        assertThat(compared).isGreaterThan(Seeded.cases(60));
    }

    @Test
    void groupsSurviveAFullStateCache() {
        String text = Texts.random(random, 70_000, "ab");
        String source = "([ab]*)a([ab]{20})";
        assertThat(Matchers.search(source).findAll(text, 2)).isEqualTo(Jdk.findAll(Pattern.compile(source), text));
    }

    @Test
    void aListingThatIsQuadraticKeepsWhatItFound() {
        MatchesInText found = MatchesInText.of(Matchers.search("a*b|a"), "a".repeat(100_000));
        assertThat(found.stop()).get().hasToString(Limit.MATCH_WORK.exceeded().toString());
        assertThat(found.matches()).hasSizeBetween(1_000, 99_999).startsWith(new Match(0, 1), new Match(1, 2));
    }
}
