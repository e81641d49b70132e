package io.regmend.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.flavor.go.GoFlavor;
import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.pcre.PcreFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.FlavorPatterns;
import io.regmend.testing.Matchers;
import io.regmend.testing.RealMatcher;
import io.regmend.testing.Seeded;
import io.regmend.words.Sentence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
    python     ; (?P<n>[a-z])\\Z           ; javascript ; (?<n>[a-z])$                      ; ``
    java       ; (?i)ab(?-i)c              ; python     ; (?i)ab(?-i:c)                     ; ``
    java       ; x(?i:ab)                  ; javascript ; x(?:[Aa][Bb])                     ; ``
    java       ; \\w+\\d                   ; python     ; \\w+\\d                           ; a
    java       ; [a-z&&[^b-y]]\\Q.*\\E     ; python     ; [az]\\.\\*                        ; ``
    java       ; \\p{IsGreek}              ; javascript ; \\p{sc=Greek}                     ; u
    java       ; \\d++x                    ; javascript ; \\d+x                      ; ``
    java       ; (?<=ab|c)d                ; python     ; (?:(?<=ab)|(?<=c))d               ; ``
    python     ; (?P<a_b>x)(?P=a_b)1       ; java       ; (?<aB>x)\\k<aB>1                  ; ``
    python     ; a{,2}(?#two)              ; pcre       ; a{0,2}(?#two)                     ; ``
    javascript ; a{,2}\\uD83D\\uDE00       ; python     ; a\\{,2}😀                         ; ``
    pcre       ; (a)\\g{-1}0               ; java       ; (a)(?:\\1)0                       ; ``
    pcre       ; ([[:digit:]]+)-(?1)       ; go         ; ([[:digit:]]+)-(?:[[:digit:]]+)   ; ``
    pcre       ; (?(?=a)ab|c)              ; java       ; (?:(?=a)ab|(?!a)c)                ; ``
    pcre       ; id=\\K\\d+                ; java       ; (?<=id=)\\d+                      ; ``
        go         ; (?U)a+b+?                 ; java       ; a+?b+                             ; ``
    java       ; (?:a|b)+c?                ; textbook   ; (a+b)(a+b)*(c+ε)                  ; ``
    textbook   ; (a+b)*.                   ; python     ; (?:a|b)*\\.                       ; ``
    """)
    void saysTheSameInTheOtherFlavor(
            @ById Flavor from, String pattern, @ById Flavor to, String expected, String flags) {
        Translation translation = translate(pattern, Dialect.of(from), to, Translation.Style.READABLE);

        assertThat(List.of(translation.pattern(), translation.dialect().flagLetters()))
                .containsExactly(expected, flags);
        assertThat(translation.notes()).isEmpty();
    }

    @Test
    void aLookbehindWithoutABoundIsNotLeftToJavaWhoseLengthsOverflow() {
        assertThatThrownBy(
                        () -> translate("(?<=a *= *)b", Dialects.JAVASCRIPT, JavaFlavor.JAVA, Translation.Style.EXACT))
                .hasMessageContaining("Give each loop in it a bound");
    }

    @Test
    void aPossessiveLoopBecomesALookaheadWhereThatMatters() {
        assertThat(translate("a++a?b", Dialects.JAVA, JavaScriptFlavor.JAVASCRIPT, Translation.Style.EXACT)
                        .pattern())
                .isEqualTo("a+(?!a)a?b");
    }

    @Test
    void commentsStayOrAreNamedAsLost() {
        String pattern = "(?x) a+  # first\n | b # second";

        assertThat(translate(pattern, Dialects.PYTHON, PcreFlavor.PCRE, Translation.Style.READABLE)
                        .pattern())
                .isEqualTo(pattern);
        Translation bare = translate(pattern, Dialects.PYTHON, GoFlavor.GO, Translation.Style.READABLE);
        assertThat(bare.pattern()).isEqualTo("a+|b");
        assertThat(bare.remarks()).extracting(Sentence::text).containsExactly("Comments are left out.");
    }

    @Test
    void aReadableSpellingHasATextForEachDifferenceAndAnExactOneHasNone() {
        Translation readable =
                translate("\\d$", Dialects.PYTHON, JavaScriptFlavor.JAVASCRIPT, Translation.Style.READABLE);
        Translation exact = translate("\\d$", Dialects.PYTHON, JavaScriptFlavor.JAVASCRIPT, Translation.Style.EXACT);

        assertThat(readable.pattern()).isEqualTo("\\d$");
        assertThat(readable.notes()).extracting(Translation.Note::text).containsExactly("٣", "0\n");
        assertThat(exact.pattern()).isEqualTo("\\p{Nd}(?=\\n?$)");
        assertThat(exact.isExact()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
    (?<=x)a+        ; go         ; (?<=x)
    (a)b\\1         ; go         ; \\1
    a{1001}         ; go         ; {1001}
    a+\\Kb ; java       ; \\K
    <(?:a|(?R))*>   ; python     ; (?R)
    (a)?(?(1)b)     ; javascript ; (?(1)
    (?|(a)|(b))     ; java       ; (?|
    """)
    void whatCannotBeSaidIsMarked(String pattern, @ById Flavor to, String place) {
        assertThatThrownBy(() -> translate(pattern, Dialects.PCRE, to, Translation.Style.EXACT))
                .isInstanceOfSatisfying(
                        PatternException.class,
                        error -> assertThat(List.of(error.kind(), error.span().of(pattern)))
                                .containsExactly(PatternException.Kind.UNSUPPORTED, place));
    }

    /** The real engine must accept each translation. Regmend's own matcher, which is compared with it elsewhere, judges the rest. */
    @ParameterizedTest
    @ValueSource(strings = {"java", "python", "javascript", "pcre", "go"})
    void aTranslationIsValidAndDiffersOnlyWhereItSaysSo(@ById Flavor to, @TempDir Path folder)
            throws IOException, InterruptedException {
        Disagreements disagreements = new Disagreements();
        List<RealMatcher.Question> written = new ArrayList<>();
        for (Flavor from : List.of(
                JavaFlavor.JAVA, PythonFlavor.PYTHON, JavaScriptFlavor.JAVASCRIPT, PcreFlavor.PCRE, GoFlavor.GO)) {
            FlavorPatterns patterns = new FlavorPatterns(Seeded.random(), from, true);
            for (int i = 0; i < Seeded.cases(12) && from != to; i++) {
                try {
                    Expression source = Expression.parse(
                            to == GoFlavor.GO ? patterns.regularSource() : patterns.source(), patterns.dialect());
                    Translation translation =
                            Translation.of(source, to, Translation.Style.values()[i % 2], Budget.unlimited());
                    written.add(new RealMatcher.Question(translation.pattern(), translation.dialect(), List.of()));
                    compare(source, translation, patterns.texts(20), disagreements);
                    disagreements.uses(true);
                } catch (PatternException | LimitException refused) {
                    disagreements.uses(false);
                }
            }
        }
        List<List<String>> answers = RealMatcher.ask(to, written, folder).answers();
        IntStream.range(0, written.size())
                .forEach(i -> disagreements.compare(answers.get(i).get(0), "valid", written.get(i)::pattern));
        disagreements.assertNone();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
    (?P<n>a)   ; python pcre go
    a\\Kb      ; pcre
    (?<=a+b*|(?:c|dd)+)x ; javascript
    (a         ; ''
    a+         ; ''
    """)
    void aForeignPatternIsTracedToItsFlavors(String pattern, String flavors) {
        assertThat(HomeFlavors.of(pattern, Dialects.JAVA21).stream()
                        .map(Flavor::id)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(flavors);
    }

    private static void compare(
            Expression source, Translation translation, List<String> texts, Disagreements disagreements) {
        Matcher here = Matchers.fresh(source, Mode.SEARCH);
        Matcher there = Matchers.fresh(Expression.parse(translation.pattern(), translation.dialect()), Mode.SEARCH);
        for (String text : translation.isExact()
                ? texts
                : translation.notes().stream().map(Translation.Note::text).toList()) {
            disagreements.compare(
                    here.find(text).map(Match::groups).equals(there.find(text).map(Match::groups)),
                    translation.isExact(),
                    () -> source.syntax().dialect().flavor() + " " + Disagreements.describe(source, text) + " as /"
                            + translation.pattern() + "/"
                            + translation.dialect().flagLetters());
        }
    }

    private static Translation translate(String pattern, Dialect dialect, Flavor to, Translation.Style style) {
        return Translation.of(Expression.parse(pattern, dialect), to, style, Budget.unlimited());
    }
}
