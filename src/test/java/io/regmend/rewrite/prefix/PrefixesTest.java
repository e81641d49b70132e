package io.regmend.rewrite.prefix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.automata.language.Completion;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.rewrite.Focus;
import io.regmend.syntax.Dialect;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrefixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            abc abc|ab|a a(?:bc?)?
            (ab)? (?:ab|a)? (?:ab?)?
            (ab)* (?:ab)*(?:ab|a)? (?:ab)*(?:ab?)?
            (ab)+? (?:ab)*(?:ab|a) (?:ab)*ab?
            ab|c ab|a|c ab?|c
            \\d[xy]z \\d(?:[xy]z|[xy])|\\d \\d(?:[xy]z?)?
            a{3} aaa|aa|a a{0,2}a
            a{2,5} a{0,4}a a{0,4}a
            a{2,} a*a a*a
            ^ab$ ^(?:ab|a)$ ^ab?$
            ^a$|^b$ ^(?:a|b)$ ^(?:a|b)$
            a[^\\s\\S]|b b b
            a[^\\s\\S] [^\\s\\S] [^\\s\\S]
            (?i)a(?-i)b (?i)a(?-i:b)|a (?i)a(?-i:b)?
            """)
    void hasALiteralAndACompactForm(String pattern, String literal, String compact) {
        assertThat(of(pattern, false).pattern()).isEqualTo(literal);
        assertThat(of(pattern, true).pattern()).isEqualTo(compact);
    }

    @Test
    void theTextbookResultParses() {
        Prefixes prefixes =
                Prefixes.of(Focus.whole(Expression.parse("(xy+x)*", Dialects.TEXTBOOK)), false, Budget.unlimited());

        assertThat(prefixes.derivation().orElseThrow().after(99)).isEqualTo("(xy+x)*(xy+x+x)?");
        assertThat(prefixes.pattern()).isEqualTo("(xy+x)*(xy+x+x+ε)");
    }

    @Test
    void eachStepHasItsRuleAndItsPlace() {
        List<String> steps = new ArrayList<>();
        of("ab(c|d)+", false)
                .derivation()
                .orElseThrow()
                .walk((step, depth) -> steps.add(
                        depth + " " + step.rule().id() + " " + step.place().of("ab(c|d)+")));

        assertThat(steps)
                .containsExactly(
                        "0 concatenation ab(c|d)+",
                        "1 string ab",
                        "1 plus (c|d)+",
                        "2 choice c|d",
                        "3 symbol c",
                        "3 symbol d");
    }

    @ParameterizedTest
    @CsvSource({
        "a(?=b)b,lookaround (?=b)",
        "(a)\\1,backreference \\1",
        "a*+a,atomic part a*+",
        "a\\b,anchor \\b",
        "(^a)*,anchor ^"
    })
    void namesThePartThatPreventsIt(String pattern, String part) {
        assertThatThrownBy(() -> of(pattern, false)).hasMessageStartingWith("The " + part + " prevents an exact P");
    }

    @Test
    void theCompactFormOfALongStringIsLinearAndTheLiteralOneIsRefused() {
        String text = "abcdefghij".repeat(500);
        Matcher compact = matcher(of(text, true).pattern(), Dialects.JAVA);

        assertThat(compact.expression().source().length()).isLessThan(10 * text.length());
        assertThat(List.of(1, 33, 34, 2_500, 5_000)).allMatch(length -> compact.matches(text.substring(0, length)));
        assertThat(compact.matches(text.substring(0, 99) + "a")).isFalse();
        assertThatThrownBy(() -> of(text, false)).hasMessageContaining("the limit is 100,000 characters");
        assertThatThrownBy(() -> of("[ab]".repeat(5_000), false)).hasMessageContaining("the limit is 250 levels");
        assertThatThrownBy(() -> of("(".repeat(40) + "a?" + "){2}".repeat(40), false))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void findsTheViableBeginningAndAShortestFinish() {
        Focus date = Focus.whole(Expression.parse("\\d{4}-(0[1-9]|1[0-2])", Dialects.JAVA));

        assertThat(Prefixes.complete(date, "2026-13", Budget.unlimited())).contains(new Completion("2026-13", 6, "0"));
        assertThat(Prefixes.complete(date, "20", Budget.unlimited())).contains(new Completion("20", 2, "00-01"));
    }

    @Test
    void acceptsExactlyTheTextsThatMatchOrAreIncomplete() {
        RandomPatterns patterns =
                new RandomPatterns(Seeded.random(), RandomPatterns.Feature.FLAGS, RandomPatterns.Feature.ESCAPES);
        int compared = 0;
        for (int i = 0; i < Seeded.cases(600); i++) {
            Expression expression = patterns.expression();
            try {
                compare(expression, Prefixes.of(Focus.whole(expression), i % 2 == 0, Budget.unlimited()), patterns);
                compared++;
            } catch (InexactException refused) {
                assertThat(refused.span().of(expression.source())).isIn("^", "$");
            }
        }
        assertThat(compared).isGreaterThan(250);
    }

    private static void compare(Expression expression, Prefixes prefixes, RandomPatterns patterns) {
        Matcher original = new Matcher(expression, Mode.WHOLE_TEXT, Budget.unlimited());
        Matcher rewritten = matcher(prefixes.pattern(), expression.syntax().dialect());
        Stream.generate(() -> patterns.text(4))
                .filter(text -> !text.isEmpty())
                .limit(15)
                .forEach(text -> {
                    assertThat(rewritten.matches(text))
                            .as("%s gave %s, on %s", expression.source(), prefixes.pattern(), text)
                            .isEqualTo(original.verdict(text) != Verdict.MISMATCH);
                });
    }

    private static Matcher matcher(String pattern, Dialect dialect) {
        return new Matcher(Expression.parse(pattern, dialect), Mode.WHOLE_TEXT, Budget.unlimited());
    }

    private static Prefixes of(String pattern, boolean compact) {
        return Prefixes.of(Focus.whole(Expression.parse(pattern, Dialects.JAVA)), compact, Budget.unlimited());
    }
}
