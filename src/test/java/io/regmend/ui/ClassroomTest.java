package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.ui.pattern.Mark;
import io.regmend.ui.present.PresentationViewModel;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ClassroomTest extends OpenWindow {
    @Test
    void predictingHidesTheEndUntilTheClassHasPicked() {
        interact(() -> model.predict().on().set(true));
        assertThat(seen(() -> model.steps().step())).isZero();
        assertThat(model.pattern().picture().getValue().marks())
                .extracting(Mark::kind)
                .doesNotContain(Mark.Kind.MISMATCH, Mark.Kind.LIVE);

        clickOn("#pick-1").clickOn("#reveal");
        assertThat(textOf("#prediction")).isEqualTo("✓ Right: it was label 1.");
        assertThat(seen(() -> model.predict().question().getValue())).isEqualTo(Sentence.EMPTY);
        assertThat(seen(() -> lookup("#derivatives .step-row").queryAll().stream()
                        .filter(row -> row.getPseudoClassStates().toString().contains("ahead"))
                        .flatMap(row -> ((Parent) row).getChildrenUnmodifiable().stream())
                        .toList()))
                .isNotEmpty()
                .allMatch(part -> part.getOpacity() == 0);
        type(KeyCode.PAGE_DOWN).clickOn("#pick-2").type(KeyCode.PAGE_DOWN);
        assertThat(textOf("#prediction")).isEqualTo("✕ It was label 1; you picked label 2.");
    }

    @Test
    void aPresentationHasItsOwnPanesAndZoom() {
        PresentationViewModel presentation = new PresentationViewModel(model.appearance());
        interact(() -> presentation.start(1280, 720));
        assertThat(List.of(model.appearance().fixes.get(), presentation.scale().getValue()))
                .containsExactly(false, 1.35);

        interact(presentation::stop);
        assertThat(List.of(model.appearance().fixes.get(), presentation.scale().getValue()))
                .containsExactly(true, 1.0);
    }

    @Test
    void theTextbookFlavorHasButtonsForItsSigns() {
        interact(() -> model.files().start(new Document("", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of(), List.of())));
        seen(() -> true);
        clickOn("ε").write("+").clickOn("Σ");

        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("ε+Σ");
    }

    @Test
    void aConstructionShowsTwoAutomataAndItsTable() {
        interact(() -> model.files()
                .start(new Document("(a+b)*abb", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of(), List.of())));
        seen(() -> true);
        push(KeyCode.CONTROL, KeyCode.B);
        seen(() -> true);
        clickOn("#method-subsets").clickOn("#build-last");

        assertThat(textOf("#build-rule")).startsWith("No set is left to do.");
        assertThat(seen(() -> lookup("#worksheet").queryTableView().getItems())).hasSize(5);
        assertThat(seen(() -> lookup(".construction .figure").<Node>queryAll()))
                .hasSize(2)
                .allMatch(figure -> figure.getLayoutBounds().getHeight() > 250);
    }
}
