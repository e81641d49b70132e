package io.regmend.automata.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlphabetTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"ab;ab", "a,b;ab", "a, b, c;abc", "{0, 1};01", "{0,1;01", "ab,;ab,", "{};{}", "a,;a,"})
    void anAlphabetMayBeTypedAsOnPaper(String typed, String symbols) {
        assertThat(Alphabet.typed(typed)).isEqualTo(symbols);
    }
}
