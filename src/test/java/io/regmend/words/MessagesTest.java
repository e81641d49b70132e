package io.regmend.words;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.words.Sentence.Run;
import io.regmend.words.Sentence.Style;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private final Messages messages = Messages.of("diagnose");

    @Test
    void backquotesMarkCodeAndAnArgumentTakesTheStyleOfItsPlace() {
        assertThat(Messages.of("syntax").sentence("group.nameTwice", "", "year").runs())
                .containsExactly(
                        new Run("An earlier group is already called ", Style.PLAIN, 0),
                        new Run("year", Style.CODE, 0),
                        new Run(". Give this one another name.", Style.PLAIN, 0));
    }

    @Test
    void aSentenceAsAnArgumentKeepsItsStyle() {
        assertThat(messages.sentence("where.after", Sentence.fault("x")).runs())
                .containsExactly(new Run("after ", Style.PLAIN, 0), new Run("x", Style.FAULT, 0));
    }

    @Test
    void anArgumentIsNeverReadAsATemplate() {
        assertThat(messages.text("or", "`{1}`", "b")).isEqualTo("`{1}` or b");
    }

    @Test
    void largeNumbersAreGrouped() {
        assertThat(messages.text("and", 9999, 10_000)).isEqualTo("9999 and 10,000");
    }

    @Test
    void aListJoinsItsLastTwoByAWord() {
        List<Sentence> items = Stream.of("a", "b", "c").map(Sentence::code).toList();
        assertThat(Stream.of(0, 1, 2, 3)
                        .map(size -> messages.list("or", items.subList(0, size)).text()))
                .containsExactly("", "a", "a or b", "a, b or c");
    }
}
