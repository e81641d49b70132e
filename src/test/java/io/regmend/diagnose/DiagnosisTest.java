package io.regmend.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Matchers;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import io.regmend.words.Messages;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnosisTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ab; ab; The whole text matches.
            a*; ''; The empty text matches.
            ab; xb; At the start the pattern needs a (label 1), but the text has x.
            a+b; aac; After aa the pattern needs a (label 1) or b (label 2), but the text has c.
            ab?|a; ac; After a the pattern needs b (label 2) or the end of the text, but the text has c.
            a|b|c|d|e; x; At the start the pattern needs a (label 1), b (label 2), c (label 3) or one of 2 other labels, but the text has x.
            ab; 'a '; After a the pattern needs b (label 2), but the text has ␣ (a space).
            ab; 'a\u00A0'; After a the pattern needs b (label 2), but the text has ⍽ (no-break space).
            ab; abcd; The pattern ends after ab (label 2), but the text goes on with cd.
            ''; a; The pattern ends without reading a symbol (label 1), but the text has a.
            ab; a; The text ends too early: after a the pattern still needs b (label 2).
            a; ''; The text is empty, but the pattern needs a (label 1).
            a$b; a; After a the pattern needs b (label 3), and no text can get from there to the end of the pattern.
            a\\B; a; After a the pattern needs a place that is no word boundary (\\B, label 2), but the text ends there.
            (ab)\\1; abac; \\1 holds ab, but the text has ac.
            (ab)\\1; aba; \\1 holds ab, but the text ends after a.
            (ab)\\1; ab; \\1 holds ab, but the text ends before it.
            (a)?b\\1; b; After b the pattern needs \\1 (label 3), but group 1 has captured nothing.
            a\\2; aa; After a the pattern needs \\2 (label 2), but it has no group 2.
            (?=.*\\d).+; ab; At the start the lookahead (?=.*\\d) (label 1) fails: it finds no \\d (label 3).
            (?=ab).+; ac; At the start the lookahead (?=ab) (label 1) fails: it needs b (label 3), but the text has c.
            (?=ab).+; a; At the start the lookahead (?=ab) (label 1) fails: it needs b (label 3), but the text ends.
            (?=a$).+; ab; At the start the lookahead (?=a$) (label 1) fails: what follows does not match a$.
            (?=.*\\d)(?=.*[A-Z]).{8,}; abcdefg1; At the start the lookahead (?=.*[A-Z]) (label 4) fails: it finds no [A-Z] (label 6).
            (?=.*\\d)(?=.*[A-Z]).{8,}; Ab1; The text ends too early: after Ab1 the pattern still needs 5 more of . (label 7).
            (?=.*\\d)(?=.*[A-Z]).{8,}; abc; 'At the start the lookahead (?=.*\\d) (label 1) fails: it finds no \\d (label 3); (?=.*[A-Z]) (label 4) and .{8,} (label 7) fail too.'
            a+; ab; After a the pattern needs a (label 1) or the end of the text, but the text has b.
            a*+a; aa; 'After aa the pattern needs a (label 1) or a (label 2), and no text can get from there to the end of the pattern; the text would match if a*+ gave back what it took.'
            a(?<!a)b; ab; After a the negative lookbehind (?<!a) (label 2) fails: what comes before matches a.
            (?>a|ab)c; abc; 'After ab the atomic or possessive part that starts at a (label 1) would have to end, but it keeps to its first match; the text would match if (?>a|ab) gave back what it took.'
            """)
    void explainsATextThatShouldMatch(String source, String text, String sentence) {
        assertThat(Diagnosis.of(Matchers.whole(source), text, true).sentence()).hasToString(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a; b; Rejected, as it should be: at the start the pattern needs a (label 1), but the text has b.
            id-\\d+.; id-123; This text should not match, but id- takes id-, \\d takes 12 and . takes 3.
            a*; ''; The empty text should not match, but it does: every part of the pattern can be skipped.
            """)
    void explainsATextThatShouldNot(String source, String text, String sentence) {
        assertThat(Diagnosis.of(Matchers.whole(source), text, false).sentence()).hasToString(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            b+; abbc; The pattern finds bb.
            abc; xabx; The longest try starts at symbol 2: after ab the pattern needs c (label 3), but the text has x.
            a; xy; No attempt gets past its first symbol: at the start the pattern needs a (label 1), but the text has x.
            """)
    void explainsASearch(String source, String text, String sentence) {
        assertThat(Diagnosis.of(Matchers.search(source), text, true).sentence()).hasToString(sentence);
    }

    @Test
    void marksTheLabelAndTheSymbolAtFault() {
        Diagnosis diagnosis = Diagnosis.of(Matchers.whole("[a-z]+(-\\d+)?\\.(png|jpg)"), "cat-7.jpeg", true);
        assertThat(diagnosis.place()).isEqualTo(new Span(8, 9));
        assertThat(diagnosis.labels())
                .singleElement()
                .extracting(label -> label.span())
                .isEqualTo(new Span(22, 23));
    }

    @ParameterizedTest
    @EnumSource(AnchorKind.class)
    void everyAnchorHasWords(AnchorKind kind) {
        assertThat(Messages.of("diagnose").text("anchor." + kind)).isNotBlank();
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void anyResultGetsOneSentenceAndAPlaceInTheText(Mode mode) {
        RandomPatterns patterns = new RandomPatterns(Seeded.random(), RandomPatterns.Feature.values());
        Disagreements disagreements = new Disagreements();
        for (int i = 0; i < Seeded.cases(500); i++) {
            Matcher matcher = Matchers.fresh(patterns.expression(), mode);
            for (boolean shouldMatch : List.of(true, false, true, false)) {
                String text = patterns.text(4);
                Diagnosis diagnosis = Diagnosis.of(matcher, text, shouldMatch);
                String sentence = diagnosis.sentence().text();
                disagreements.compare(
                        List.of(
                                diagnosis.verdict(),
                                sentence.endsWith(".") && !sentence.contains("\n"),
                                new Span(0, text.length()).contains(diagnosis.place())),
                        List.of(matcher.verdict(text), true, true),
                        () -> Disagreements.describe(matcher.expression(), text) + " " + sentence);
            }
        }
        disagreements.assertNone();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (GET|POST) /\\w+         ; PUT /b     ; At the start the pattern needs GET or POST, but the text has PUT.
            (?<verb>GET|POST) /      ; DELETE /   ; In the group verb the pattern needs GET or POST, but the text has DELETE.
            \\w+\\.(png|jpg)         ; cat.jpeg   ; After cat. the pattern needs png or jpg, but the text has jpeg.
            colou?r                  ; calor      ; After c the pattern needs o (label 2), but the text has a.
            """)
    void wherePatternAndTextHaveWordsTheDiagnosisNamesThem(String pattern, String text, String sentence) {
        Matcher matcher = new Matcher(Expression.parse(pattern, Dialects.JAVA), Mode.WHOLE_TEXT, Budget.unlimited());
        assertThat(Diagnosis.of(matcher, text, true).sentence().text()).isEqualTo(sentence);
    }
}
