package io.regmend.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Bidi;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VisibleTest {
    @Test
    void everySymbolGetsAShape() {
        assertThat(IntStream.of('a', ' ', '\t', '\n', '\r', 0xA0, 0x200B, 0xD83D, 0x301)
                        .mapToObj(Visible::symbol))
                .containsExactly("a", "␣", "⇥", "↵", "⇤", "⍽", "‹200B›", "‹D83D›", "◌\u0301");
    }

    @Test
    void onlyTheSpacesAtTheEndsOfATextAreDrawn() {
        assertThat(Visible.text(" a b\n  ")).isEqualTo("␣a b↵␣␣");
    }

    @Test
    void aCutIsMarkedAndSplitsNoSymbol() {
        String text = "x😀😀😀x";
        assertThat(Visible.head(text, 1, 7, 2)).isEqualTo("😀😀…");
        assertThat(Visible.tail(text, 1, 7, 2)).isEqualTo("…😀😀");
        assertThat(Visible.head(text, 1, 7, 3)).isEqualTo("😀😀😀");
    }

    @Test
    void aLongTextIsQuotedRoundThePlaceThatMatters() {
        assertThat(Visible.quotedAt("abcdefghijklmnop", 10, 6).text()).isEqualTo("…hijklm…");
        assertThat(Visible.quotedAt("abcdefghijklmnop", 2, 6).text()).isEqualTo("abcdef…");
        assertThat(Visible.quotedAt("abcdef", 6, 6).text()).isEqualTo("abcdef");
    }

    @Test
    void rightToLeftWordsKeepTheOrderOfMatching() {
        String ordered = Visible.inMatchingOrder("שלום 1 مرحبا");
        Bidi bidi = new Bidi(ordered, Bidi.DIRECTION_LEFT_TO_RIGHT);

        assertThat(bidi.getLevelAt(0)).isOne();
        assertThat(bidi.getLevelAt(ordered.indexOf('1'))).isZero();
        assertThat(Visible.inMatchingOrder("plain é")).isEqualTo("plain é");
    }
}
