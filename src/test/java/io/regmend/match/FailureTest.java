package io.regmend.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Matchers;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a text fails, at which labels, and whether more text could still make it match. */
class FailureTest {
    private static final int MOST_ATOMS = 4;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (a+)b;        aac;  WRONG_SYMBOL; 2; [1, 2]
            [a-z]+(-\\d+)?\\.(png|jpg); cat-7.jpeg; WRONG_SYMBOL; 8; [10]
            ab;           abc;  LEFT_OVER;    2; [2]
            a{0};         a;    LEFT_OVER;    0; [1]
            '';           a;    LEFT_OVER;    0; [1]
            a$;           ab;   WRONG_SYMBOL; 1; [2]
            ab?c;         a;    ENDS_EARLY;   1; [2, 3]
            a(?:b^|c);    a;    ENDS_EARLY;   1; [4]
            a$b;          a;    DEAD_END;     1; [3]
            a\\bb;        a;    DEAD_END;     1; [3]
            a\\B;         a;    DEAD_END;     1; [2]
            a*+a;         aa;   DEAD_END;     2; [1, 2]
            a[^\\s\\S];   a;    DEAD_END;     1; [2]
            (?=.*\\d)(?=.*[A-Z]).{8,}; abcdefg1; WRONG_SYMBOL; 0; [4]
            (ab)\\1;      abac; WRONG_SYMBOL; 3; [3]
            (ab)\\1;      aba;  ENDS_EARLY;   3; [3]
            😀b;          😀c;  WRONG_SYMBOL; 2; [2]
            """)
    void aWholeTextFailsWhereItsLastPathEnds(String source, String text, Failure.Kind kind, int at, String labels) {
        Failure failure = Matchers.whole(source).failure(text).orElseThrow();
        assertThat(List.of(
                        failure.kind(),
                        failure.at(),
                        Matchers.numbers(failure.labels()).toString()))
                .containsExactly(kind, at, labels);
    }

    @ParameterizedTest
    @CsvSource({"abcd, ab abc ab, 3, 6", "abc, ab ab x, 0, 2", "x, ab, 0, 0", "(a+)b\\1x, ab aabaay, 3, 8"})
    void aSearchIsJudgedByTheFirstAttemptThatReadsTheMost(String source, String text, int start, int at) {
        Failure failure = Matchers.search(source).failure(text).orElseThrow();
        assertThat(List.of(failure.start(), failure.at())).containsExactly(start, at);
    }

    /** A pattern of so few atoms that can be finished at all can be finished in as many symbols. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a b ! . \\b \\B ^ \\z [^\\s\\S] \\G;       ab!-
            a \\n \\r \\s ^ $ (?m:^) (?m:$) (?d:$) \\Z \\z; anr
            """)
    void aTextIsIncompleteExactlyWhenSomeLongerTextMatches(String atoms, String symbols) {
        Random random = Seeded.random();
        String alphabet = symbols.replace('n', '\n').replace('r', '\r');
        List<String> endings = Texts.upTo(MOST_ATOMS + 1, alphabet);
        Disagreements disagreements = new Disagreements();
        for (int i = 0; i < Seeded.cases(100); i++) {
            String source = pattern(random, atoms.split(" "));
            Expression expression = Expression.parse(source, Dialects.JAVA);
            Matcher matcher = Matchers.fresh(expression, Mode.WHOLE_TEXT);
            java.util.regex.Matcher jdk = Pattern.compile(source).matcher("");
            for (String text : Texts.upTo(2, alphabet)) {
                Verdict expected = endings.stream()
                        .filter(ending -> jdk.reset(text + ending).matches())
                        .map(ending -> ending.isEmpty() ? Verdict.MATCH : Verdict.INCOMPLETE)
                        .findFirst()
                        .orElse(Verdict.MISMATCH);
                disagreements.compare(matcher.verdict(text), expected, () -> Disagreements.describe(expression, text));
            }
        }
        disagreements.assertNone();
    }

    private static String pattern(Random random, String[] atoms) {
        List<String> suffixes = List.of("", "", "", "", "", "*", "?", "+", "|");
        return random.ints(1 + random.nextInt(MOST_ATOMS), 0, atoms.length)
                .mapToObj(index -> atoms[index])
                .map(atom -> atom
                        + (atom.length() == 1 && "ab!.".contains(atom) && random.nextInt(6) == 0
                                ? "*+"
                                : suffixes.get(random.nextInt(suffixes.size()))))
                .collect(Collectors.joining());
    }
}
