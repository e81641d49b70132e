package io.regmend.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.claim.Breach;
import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.claim.Marked;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.testing.Dialects;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnmetClaimTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            "(.*)"        ; "«1:a»" and "b"     ; 2 ; Group 1 should end after a, but .* is greedy: it runs on and takes " and "b too.
            (\\d+?)\\d*   ; id «1:4711»         ; 1 ; Group 1 should end after 4711, but \\d+? is lazy: it stops as soon as the rest of the pattern can match.
            (?<id>\\d+?)\\d* ; id «1:4711»       ; 1 ; Group id should end after 4711
            js|json       ; a «m:json»          ; 1 ; The match should end after json, but the alternative js comes before json and wins, as the first that leads to a match does.
            v(\\d)+       ; v«1:12»             ; 2 ; Group 1 should be 12, but (\\d)+ repeats the group, and a group keeps only its last round: 2.
            ,(\\w),       ; ,a,«1:b»,           ; 3 ; b is not found, because the match before it has used up the , that it needs.
            ^b            ; a⏎«m:b»             ; 1 ; b should be a match, but the flag m is off
            a+            ; «m:aab»             ; 1 ; The match should be aab, but it is aa: after aa the pattern needs a (label 1), but the text has b.
            \\d           ; mp«x:3»             ; 0 ; 3 should not be matched, but the pattern finds 3 inside a longer word or number.
            a\\S+         ; ab«x:.»             ; 2 ; . should not be matched, but it is in the match ab.
            (a)           ; «3:a»               ; 0 ; The mark says that a should be group 3, but the last group is number 1.
            """)
    void theCauseIsNamedAndItsLabelMarked(String pattern, String marked, int label, String sentence) {
        Diagnosis diagnosis = explain(pattern, marked).attempt().diagnosis();

        assertThat(diagnosis.sentence().text()).startsWith(sentence);
        assertThat(diagnosis.labels().stream()
                        .mapToInt(Label::number)
                        .findFirst()
                        .orElse(0))
                .isEqualTo(label);
    }

    @Test
    void thePathsPartWhereTheLoopTakesTheQuote() {
        Parting parting = explain("\"(.*)\"", "\"«1:ab»\" \"c\"").parting().orElseThrow();

        assertThat(parting.step()).isEqualTo(4);
        assertThat(parting.won().map(Label::number)).contains(2);
        assertThat(parting.wanted().map(Label::number)).contains(3);
    }

    @Test
    void everyBreachHasASentence() {
        Random random = Seeded.random();
        List<String> patterns = List.of(
                "(a*)(b*?)",
                "(a|ab)(b?)",
                "(?:(a)|(b))+",
                "(?=(a))(.)",
                "(a)(\\1)?$",
                "(?>(a+))(b|)",
                "()(-)*",
                "\\b(a*+)(?<!(b))");
        int breaches = 0;
        for (int i = 0; i < Seeded.cases(1500); i++) {
            String text = "a" + Texts.random(random, 7, "ab-");
            int start = random.nextInt(text.length());
            Span span = new Span(start, start + 1 + random.nextInt(text.length() - start));
            Claim claim = List.of(Claim.match(span), Claim.noMatch(span), Claim.group(1, span), Claim.group(2, span))
                    .get(random.nextInt(4));
            ClaimedText claimed = new ClaimedText(
                    text, random.nextInt(4) == 0 ? Mode.WHOLE_TEXT : Mode.SEARCH, List.of(claim), Set.of());
            Matcher matcher = new Setting(Dialects.JAVA, claimed.mode())
                    .matcher(patterns.get(i % patterns.size()), Budget.unlimited());
            MatchesInText found = claimed.search(matcher);
            for (Breach breach : claimed.breaches(found, 2)) {
                AttemptInText attempt =
                        UnmetClaim.explain(matcher, claimed, found, breach).attempt();
                breaches++;

                assertThat(attempt.diagnosis().sentence().text()).isNotBlank();
                assertThat(attempt.trace(matcher, found).start()).isEqualTo(attempt.start());
            }
        }
        assertThat(breaches).isGreaterThan(500);
    }

    private static UnmetClaim.Explained explain(String pattern, String marked) {
        ClaimedText claimed = Marked.text(marked);
        Matcher matcher = new Setting(Dialects.JAVA, Mode.SEARCH).matcher(pattern, Budget.unlimited());
        MatchesInText found = claimed.search(matcher);
        return UnmetClaim.explain(
                matcher,
                claimed,
                found,
                claimed.breaches(found, matcher.expression().syntax().groupCount())
                        .get(0));
    }
}
