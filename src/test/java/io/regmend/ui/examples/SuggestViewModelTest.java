package io.regmend.ui.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.ui.Desk;
import io.regmend.ui.model.Side;
import org.junit.jupiter.api.Test;

class SuggestViewModelTest {
    private final Desk desk = Desk.on("cat|dog", "cat");
    private final SuggestViewModel model = desk.model().suggest();

    @Test
    void anAnswerMovesASuggestionToTheExamples() {
        desk.act(window -> model.suggest());
        assertThat(model.suggestions().getValue().matching()).containsExactly("dog");

        desk.act(window -> model.answer("dog", Side.REJECT));

        assertThat(desk.document().reject()).containsExactly("dog");
        assertThat(model.suggestions().getValue().matching()).isEmpty();
    }

    @Test
    void aBrokenPatternHasNoSuggestions() {
        desk.act(window -> model.suggest());
        desk.type("(cat");
        desk.act(window -> model.suggest());

        assertThat(model.suggestions().getValue().nearMisses()).isEmpty();
        assertThat(model.remark().getValue()).isEqualTo("Mend the pattern first.");
    }
}
