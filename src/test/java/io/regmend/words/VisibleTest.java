package io.regmend.words;

import static org.assertj.core.api.Assertions.assertThat;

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
}
