package io.regmend.match;

import static io.regmend.testing.Matchers.spans;
import static io.regmend.testing.RandomPatterns.Feature.ANCHORS;
import static io.regmend.testing.RandomPatterns.Feature.ATOMIC;
import static io.regmend.testing.RandomPatterns.Feature.BACKREFERENCES;
import static io.regmend.testing.RandomPatterns.Feature.ESCAPES;
import static io.regmend.testing.RandomPatterns.Feature.FLAGS;
import static io.regmend.testing.RandomPatterns.Feature.LINE_BREAKS;
import static io.regmend.testing.RandomPatterns.Feature.LOOKAROUND;
import static io.regmend.testing.RandomPatterns.Feature.UNICODE;

import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Jdk;
import io.regmend.testing.Matchers;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.RandomPatterns.Feature;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Verdicts, groups and all matches of a search, against java.util.regex and against the {@link Backtracker}. */
class JavaAgreementTest {
    private final Disagreements disagreements = new Disagreements();

    static Stream<List<Feature>> mixes() {
        return Stream.of(
                List.of(),
                List.of(ANCHORS, LINE_BREAKS),
                List.of(LOOKAROUND),
                List.of(ATOMIC),
                List.of(BACKREFERENCES),
                List.of(BACKREFERENCES, LOOKAROUND, ATOMIC),
                List.of(FLAGS, UNICODE, ANCHORS, ESCAPES),
                List.of(Feature.values()));
    }

    @Test
    void agreesOnEverySmallPatternAndText() {
        List<String> texts = Texts.upTo(3, "ab");
        for (int size = 1; size <= 3; size++) {
            for (String source : patternsOf(size)) {
                compare(Expression.parse(source, Dialects.JAVA), texts);
            }
        }
        disagreements.assertNone();
    }

    @ParameterizedTest
    @MethodSource("mixes")
    void agreesOnRandomPatterns(List<Feature> mix) {
        RandomPatterns patterns = new RandomPatterns(Seeded.random(), mix.toArray(Feature[]::new));
        for (int i = 0; i < Seeded.cases(250); i++) {
            compare(
                    patterns.expression(),
                    Stream.generate(() -> patterns.text(6)).limit(8).toList());
        }
        disagreements.assertNone();
    }

    @Test
    void everyAnchorAgreesAtEveryPosition() {
        List<String> texts = Texts.upTo(3, "a_ \n\r\u0085é\u0301😀𝐀\uD834\uDD67");
        for (String anchor : "^ $ (?m)^ (?m)$ (?d)$ (?md)^ (?md)$ \\A \\G \\Z (?d)\\Z \\z \\b (?U)\\b".split(" ")) {
            compare(Expression.parse(anchor, Dialects.JAVA), texts);
        }
        disagreements.assertNone();
    }

    /** Every pattern of so many atoms and operators. */
    private static List<String> patternsOf(int size) {
        if (size == 1) {
            return List.of("a", "b", ".", "", "^", "$", "\\1");
        }
        List<String> patterns = new ArrayList<>();
        for (String inner : patternsOf(size - 1)) {
            for (String form : "(_) (_)* (?:_)*? (?:_)+ (_)? (?:_)?? (_){2} (_)*+ (?=_) (?!_) (?>_)".split(" ")) {
                patterns.add(form.replace("_", inner));
            }
        }
        for (int leftSize = 1; leftSize < size; leftSize++) {
            for (String left : patternsOf(leftSize)) {
                for (String right : patternsOf(size - leftSize)) {
                    patterns.add((left.contains("|") ? "(?:" + left + ")" : left) + right);
                    patterns.add(left + "|" + right);
                }
            }
        }
        return patterns.stream().distinct().toList();
    }

    private void compare(Expression expression, List<String> texts) {
        Pattern jdk = Jdk.compile(expression.source(), expression.syntax().dialect());
        KnownDifferences known = new KnownDifferences(expression);
        for (Mode mode : Mode.values()) {
            Matcher matcher = Matchers.fresh(expression, mode);
            for (String text : texts) {
                List<Match> reference;
                try {
                    reference = new Backtracker(expression.syntax(), text).findAll(mode);
                } catch (Backtracker.TooSlow slow) {
                    disagreements.uses(false);
                    continue;
                }
                Supplier<String> subject = () -> mode + " " + Disagreements.describe(expression, text);
                List<Match> found = matcher.findAll(text, Integer.MAX_VALUE);
                disagreements.compare(spans(found), spans(reference), subject);
                disagreements.compare(matcher.matches(text), !reference.isEmpty(), subject);
                List<Match> real = mode == Mode.SEARCH ? Jdk.findAll(jdk, text) : Jdk.whole(jdk, text);
                if (disagreements.uses(!known.affect(text, real))) {
                    disagreements.compare(
                            spans(known.withoutLeaks(found)),
                            spans(known.withoutLeaks(real)),
                            () -> "JDK " + subject.get());
                }
            }
        }
    }
}
