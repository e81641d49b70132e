package io.regmend.automata.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ComparisonTest {
    private static final List<String> PIECES = List.of(
            "a", "b", "a*", "[ab]?", "\\n", "\\r", "\\s*", " ", ".", "^", "$", "\\b", "\\B", "\\z", "(?m:^)", "(?m:$)",
            "a*+", "(?:a|$)", "|");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a+        ; a*         ;    ; ''
            (a|b)*    ; (a*b*)*    ;    ;
            ^\\d\\d$  ; [0-9]{2}   ;    ;
            \\w+      ; [^_]+      ; _  ; -
            a{3}      ; a{2}|a{4}  ; aaa; aa
            a\\bb|c   ; c          ;    ;
            """)
    void findsShortestReadableWitnesses(String first, String second, String onlyFirst, String onlySecond) {
        assertThat(Comparison.of(
                        language(first, Mode.WHOLE_TEXT), language(second, Mode.WHOLE_TEXT), SymbolSet.ALL, 1000))
                .isEqualTo(new Comparison(Optional.ofNullable(onlyFirst), Optional.ofNullable(onlySecond), true));
    }

    @Test
    void admitsThatItStoppedEarly() {
        Language large = language("(a|b)*a(a|b){30}", Mode.WHOLE_TEXT);

        assertThat(Comparison.of(large, large, SymbolSet.ALL, 100).equal()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void theLanguageAgreesWithJavaOnAnchorsAndBoundaries(Mode mode) {
        Random random = new Random(4);
        for (int i = 0; i < 600; i++) {
            String pattern = random.ints(1 + random.nextInt(5), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            Language language = language(pattern, mode);
            Pattern real = Pattern.compile(pattern);
            for (int j = 0; j < 40; j++) {
                String text = random.ints(random.nextInt(5), 0, 6)
                        .mapToObj(k -> "aab \n\r".substring(k, k + 1))
                        .collect(Collectors.joining());
                List<Language.State> states = List.of(language.start());
                for (int symbol : text.chars().toArray()) {
                    states = states.stream()
                            .flatMap(state -> language.next(state, symbol).stream())
                            .distinct()
                            .toList();
                }

                assertThat(states.stream().anyMatch(language::accepts))
                        .as("%s on %s", pattern, Visible.text(text))
                        .isEqualTo(
                                mode == Mode.SEARCH
                                        ? real.matcher(text).find()
                                        : real.matcher(text).matches());
            }
        }
    }

    private static Language language(String pattern, Mode mode) {
        return new Language(Expression.parse(pattern, Dialects.JAVA), mode, Budget.unlimited());
    }

    @Test
    void findsAWitnessWithoutTheExponentialDfaOfThePatternThatMatchesIt() {
        assertThat(Comparison.of("(a|b)*a(a|b){30}", "a", Dialects.JAVA, Mode.WHOLE_TEXT, Budget.unlimited()))
                .isEqualTo(new Comparison(Optional.of("a".repeat(31)), Optional.of("a"), true));
    }

    @Test
    void sigmaStandsForTheSymbolsOfBothPatterns() {
        assertThat(Comparison.of("Σ*", "(a*b*)*", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, Budget.unlimited())
                        .equal())
                .isTrue();
    }
}
