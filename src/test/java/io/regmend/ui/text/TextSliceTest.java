package io.regmend.ui.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextSliceTest {
    @Test
    void aShortTextIsShownWholeWithItsReturnsDrawn() {
        TextSlice slice = TextSlice.around("a\r\nb\rc\n", 3);
        assertThat(slice.isWhole()).isTrue();
        assertThat(slice.shown()).isEqualTo("a⇤\nb\nc\n");
        assertThat(IntStream.range(0, slice.paragraphs()).map(slice::lineOf)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void anySliceHoldsItsPlaceAndMapsEachOffsetBothWays() {
        Random random = Seeded.random();
        for (String symbols : List.of("ab\n", "a😀".repeat(900) + "\r\n", "abc")) {
            String text = Texts.random(random, 200_000, symbols);
            LineStarts lines = LineStarts.of(text);
            random.ints(5, 0, text.length()).forEach(place -> {
                TextSlice slice = TextSlice.around(text, place);
                assertThat(slice.isWhole()).isFalse();
                assertThat(slice.span().contains(Span.at(place))).isTrue();
                assertThat(slice.shown().lines().mapToInt(String::length).max().orElseThrow())
                        .isLessThan(1_100);
                random.ints(200, slice.span().start(), slice.span().end()).forEach(offset -> {
                    int paragraph = slice.paragraphAt(offset);
                    assertThat(slice.inText(slice.inShown(offset))).isEqualTo(offset);
                    assertThat(slice.shown().charAt(slice.inShown(offset)))
                            .isIn(text.charAt(offset) == '\r' ? List.of('⇤', '\n') : List.of(text.charAt(offset)));
                    assertThat(slice.lineOf(paragraph)).isIn(0, lines.lineOf(offset) + 1);
                });
            });
        }
    }
}
