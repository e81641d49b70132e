package io.regmend.ui.homework;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.ui.Desk;
import io.regmend.ui.model.Side;
import io.regmend.workspace.Document;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An alphabet that is left over from other work must not decide how homework is marked. */
class StrayAlphabetTest {
    private final Desk desk = Desk.on(
            new Document("(0+1)*01", Dialects.TEXTBOOK.withAlphabet("ab"), Mode.WHOLE_TEXT, List.of(), List.of()));

    @Test
    void aSymbolOutsideTheAlphabetGetsAWarning() {
        assertThat(desk.model()
                        .pitfalls()
                        .first()
                        .getValue()
                        .orElseThrow()
                        .message()
                        .text())
                .startsWith("0 is not in the alphabet ab");
    }

    @Test
    void aTargetWithSuchASymbolIsNotSaved() {
        AuthorViewModel author = desk.model().classroom().author();
        author.start().statement.set("Ends in 01.");

        desk.act(window -> author.saveAsNewSet(() -> {}));

        assertThat(desk.answers().complaints)
                .singleElement()
                .asString()
                .contains("uses 0, which is not in the alphabet ab");
    }

    @Test
    void aNewDocumentHasNoAlphabet() {
        desk.act(window -> window.files().startNew());

        assertThat(desk.document().dialect()).isEqualTo(Dialects.TEXTBOOK);
    }

    @Test
    void aPracticalFlavorDoesNotInheritIt() {
        desk.act(window -> window.toolbar().setFlavor(Dialects.PYTHON.flavor()));

        assertThat(desk.document().dialect()).isEqualTo(Dialects.PYTHON);
    }

    @Test
    void aTypedEpsilonIsTheEmptyWordOnlyInTheTextbook() {
        Desk practical = Desk.on("a");

        desk.act(window -> window.examples().enter(Side.REJECT, "ε"));
        practical.act(window -> window.examples().enter(Side.REJECT, "ε"));

        assertThat(desk.document().reject()).containsExactly("");
        assertThat(practical.document().reject()).containsExactly("ε");
    }
}
