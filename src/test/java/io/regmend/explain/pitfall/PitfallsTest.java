package io.regmend.explain.pitfall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.regmend.explain.Explanation;
import io.regmend.explain.OtherFlavors;
import io.regmend.explain.Reference;
import io.regmend.explain.risk.Risk;
import io.regmend.flavor.Flavors;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.rewrite.Focus;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PitfallsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [A-z]+        ; letter-range         ; A-z       ; [A-Za-z]+
            [*-/]         ; accidental-range     ; *-/       ; [*\\-/]
            h[1-12]       ; number-range         ; [1-12]    ; h(?:1[0-2]|[1-9])
            [yes|no]      ; choice-in-class      ; [yes|no]  ; (?:yes|no)
            [y|n]         ; choice-in-class      ; [y|n]     ; [yn]
            [:digit:]     ; posix-class          ; [:digit:] ; [0-9]
            x{2, 3}       ; space-in-count       ; {2, 3}    ; x{2,3}
            x{,3}         ; open-count           ; {,3}      ; x{0,3}
            ^ab|cd$       ; loose-anchors        ; ^ab|cd$   ; ^(?:ab|cd)$
            US$\\d+       ; never-matches        ; $         ; US\\$\\d+
            2^8           ; never-matches        ; ^         ; 2\\^8
            (\\w+|\\d+)!  ; covered-alternative  ; \\d+      ; (\\w+)!
            in|into       ; shadowed-alternative ; into      ; into|in
        \\d|\\d\\d|100 ; shadowed-alternative ; \\d\\d   ; 100|\\d\\d|\\d
        <(?:\\s|\\S)*?> ; stack-depth        ; (?:\\s|\\S)*? ; <[\\s\\S]*?>
        (?:\\w|-)+    ; stack-depth          ; (?:\\w|-)+ ; [\\w\\-]+
        <(?:\\w|&&)*> ; stack-depth          ; (?:\\w|&&)* ; <(?:\\w|&&)*+>
        (?:\\w|&&)*x  ; stack-depth          ; (?:\\w|&&)* ; \\w*(?:&&\\w*)*x
            (a)|b\\1      ; unset-group          ; \\1       ;
            (?!(a))\\1    ; unset-group          ; \\1       ;
            /ab+/g        ; leftovers            ; /ab+/g    ; ab+
            \\\\d+px      ; doubled-backslash    ; \\\\d+    ; \\d+px
            site.org      ; bare-dot             ; .         ; site\\.org
            id=.*?        ; lazy-end             ; .*?       ; id=.*
            """)
    void findsATrapInItsPlace(String pattern, String rule, String place, String fix) {
        Finding first = findings(pattern).get(0);

        assertThat(List.of(first.rule(), first.span().of(pattern))).containsExactly(rule, place);
        assertThat(first.fix()).isEqualTo(Optional.ofNullable(fix));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^\\s+|\\s+$",
                "[1-57]",
                "[0-35-9]",
                "[!-/:-@]",
                "[ -~]",
                "'[^']*'",
                "/usr/bin/",
                "C:\\\\data",
                "(?:^|,)a",
                "a$|b$",
                "(a|b\\1)+",
                "into|in",
                "[+*/-]",
                "[|,]"
            })
    void aSoundPatternGetsNoWarning(String pattern) {
        assertThat(findings(pattern)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (x+)+y          ; WHOLE_TEXT ; exponential ; (x+)y
            (\\d+-?)*       ; WHOLE_TEXT ; exponential ; (\\d-?)*
            (x|xy|y)*z      ; WHOLE_TEXT ; exponential ; (x|y)*z
            ^(\\w|\\d)+$    ; SEARCH     ; exponential ; ^(\\w)+$
            .*:.*           ; WHOLE_TEXT ; polynomial  ; [^\\n:]*:.*
            x*x*            ; WHOLE_TEXT ; polynomial  ; x*x?
            \\d+px          ; SEARCH     ; polynomial  ;
        (x)(?:x|\\1)+y  ; WHOLE_TEXT ; exponential ;
        (?=(x+)+y)x     ; WHOLE_TEXT ; exponential ;
        (?=.*!)(\\w+ ?)+ ; WHOLE_TEXT ; exponential ;
            """)
    void provesARiskAndVerifiesARewrite(String pattern, Mode mode, String growth, String rewrite) {
        Risk.Slow slow = (Risk.Slow) Risk.of(Expression.parse(pattern, flavor("python")), mode, Budget.unlimited());
        Risk.Sample last = slow.curve().get(slow.curve().size() - 1);

        assertThat(slow.growth()).isEqualTo(growth);
        assertThat(slow.rewrite()).isEqualTo(Optional.ofNullable(rewrite));
        assertThat(last.backtracking()).isGreaterThan(20 * last.derivatives());
    }

    @ParameterizedTest
    @CsvSource({
        "(x+y)+,WHOLE_TEXT,Safe",
        "\\d+,SEARCH,Safe",
        "^\\d+px,SEARCH,Safe",
        "(x)\\1+,WHOLE_TEXT,Safe",
        "(?=.*x)\\w+,WHOLE_TEXT,Safe",
        "'[^=]+\\s{0,200}=.*',WHOLE_TEXT,Safe",
        "'x{0,200}x{0,200}y',WHOLE_TEXT,Not analysed",
        "(x|x){30},WHOLE_TEXT,Not analysed",
        "(x++)+y,WHOLE_TEXT,Not analysed"
    })
    void saysSafeOnlyWhereItKnows(String pattern, Mode mode, String verdict) {
        assertThat(Risk.of(Expression.parse(pattern, Dialects.JAVA), mode, Budget.unlimited())
                        .sentence()
                        .text())
                .startsWith(verdict);
    }

    @Test
    void theStackThatOverflowsIsJavasAndItsRewriteHolds() {
        String pattern = "\"(?:[^\"\\\\]|\\\\.)*\"";
        String text = "\"" + "a\\n".repeat(100_000) + "\"";

        assertThatThrownBy(() -> Pattern.matches(pattern, text)).isInstanceOf(StackOverflowError.class);
        assertThat(text)
                .matches(Finding.in(Expression.parse(pattern, Dialects.JAVA), Mode.SEARCH, Budget.unlimited())
                        .get(0)
                        .fix()
                        .orElseThrow());
        assertThat(Finding.in(Expression.parse(pattern, Dialects.PYTHON), Mode.SEARCH, Budget.unlimited()))
                .isEmpty();
    }

    @Test
    void aPropertyInJavaScriptAsksForItsFlag() {
        assertThat(Finding.in(Expression.parse("[\\p{L} ]+", Dialects.JAVASCRIPT), Mode.SEARCH, Budget.unlimited()))
                .extracting(Finding::rule, Finding::span, Finding::flag)
                .containsExactly(tuple("missing-flag", new Span(1, 6), Optional.of(Flag.UNICODE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
    pcre       ; [[:alpha:]_]+        ; ''
    go         ; [[:alpha:]_]+        ; ''
    java       ; [[:alpha:]_]+        ; posix-class
    pcre       ; ~^/api/(\\d+)$~i     ; leftovers
    python     ; a$\\n^b              ; missing-flag
    python     ; (\\d+) # count⏎\\s+  ; missing-flag
    python     ; (?x)(\\d+) # count⏎a ; ''
    javascript ; [😀🙏]               ; missing-flag
    java       ; (ERR|ERROR):?(.*)    ; shadowed-alternative
    java       ; (ERR|ERROR):(.*)     ; ''
    """)
    void aWarningFitsItsFlavor(String id, String pattern, String rule) {
        assertThat(
                        Finding.in(
                                        Expression.parse(pattern.replace('⏎', '\n'), flavor(id)),
                                        Mode.SEARCH,
                                        Budget.unlimited())
                                .stream()
                                .map(Finding::rule)
                                .findFirst()
                                .orElse(""))
                .isEqualTo(rule);
    }

    @Test
    void goIsNeverAtRisk() {
        assertThat(Risk.of(Expression.parse("(x+)+y", Dialects.GO), Mode.SEARCH, Budget.unlimited()))
                .isInstanceOf(Risk.Safe.class);
    }

    @Test
    void explainsEachPart() {
        List<Explanation> parts =
                Explanation.of(Focus.whole(Expression.parse("^(?<n>\\d{2,4}?|ab)[^x-z ]*", Dialects.JAVA)));

        assertThat(Explanation.lines(parts))
                .extracting(line -> line.depth() + " " + line.part().words())
                .containsExactly(
                        "0 the start of the text",
                        "0 group 1, called n: one of these",
                        "1 a digit, 2 to 4 times, as few as will do",
                        "1 the text ab",
                        "0 any symbol but x to z or a space, any number of times");
        assertThat(Explanation.at(parts, 15).orElseThrow().code()).isEqualTo("ab");
    }

    @Test
    void anyPatternHasAnExplanation() {
        RandomPatterns patterns = new RandomPatterns(Seeded.random(), RandomPatterns.Feature.values());
        for (int i = 0; i < Seeded.cases(500); i++) {
            assertThat(Explanation.lines(Explanation.of(Focus.whole(patterns.expression()))))
                    .isNotEmpty()
                    .noneMatch(line -> line.part().words().text().isBlank());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\w+      ; für ; In Python it would match: there \\w takes ü.
            .         ; 😀  ; In JavaScript it would not match: without the u flag, JavaScript takes an emoji or the like for two symbols.
            (a)?b\\1  ; b   ; In JavaScript it would match: the flavors differ on \\1 when its group is unset, or was set in an earlier round.
            a+        ; aa  ; ''
            """)
    void saysWhyAnotherFlavorDiffers(String pattern, String text, String sentence) {
        Matcher own = new Matcher(Expression.parse(pattern, Dialects.JAVA), Mode.WHOLE_TEXT, Budget.unlimited());

        assertThat(new OtherFlavors(own, Budget.unlimited()).on(text).text()).isEqualTo(sentence);
    }

    @Test
    void theReferenceIsThatOfTheFlavor() {
        assertThat(Reference.of(PythonFlavor.PYTHON, "NAMED group"))
                .extracting(Reference::syntax)
                .containsExactly("(?P<name>x)", "(?P=name)");
        assertThat(Reference.of(TextbookFlavor.TEXTBOOK, "lookahead")).isEmpty();
    }

    private static List<Finding> findings(String pattern) {
        return Stream.of(Dialects.JAVASCRIPT, Dialects.JAVA)
                .map(dialect -> Finding.in(Expression.parse(pattern, dialect), Mode.SEARCH, Budget.unlimited()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static Dialect flavor(String id) {
        return Dialects.JAVA.withFlavor(Flavors.withId(id).orElseThrow());
    }
}
