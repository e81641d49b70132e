package io.regmend.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.testing.Dialects;
import io.regmend.workspace.Document;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private final Appearance appearance = new Appearance();
    private final Editor editor = new Editor(Document.WORKED_EXAMPLE);
    private final Arrangement arrangement = new Arrangement(editor, appearance, new SimpleBooleanProperty());

    @Test
    void aNewcomerSeesWorkUntilTheyOpenATextbookPattern() {
        assertThat(arrangement.kind().getValue()).isEqualTo(Arrangement.Kind.WORK);

        editor.open(Document.WORKED_EXAMPLE.withDialect(Dialects.TEXTBOOK));
        assertThat(arrangement.kind().getValue()).isEqualTo(Arrangement.Kind.THEORY);
    }

    @Test
    void theTextbookFlavorBringsTheoryAlong() {
        editor.change(editor.document().withDialect(Dialects.TEXTBOOK), Optional.empty());

        assertThat(arrangement.kind().getValue()).isEqualTo(Arrangement.Kind.THEORY);
    }

    @Test
    void aChoiceOfTheoryLastsIntoTheNextWindow() {
        arrangement.choose(Arrangement.Kind.THEORY);

        assertThat(new Arrangement(editor, appearance, new SimpleBooleanProperty())
                        .kind()
                        .getValue())
                .isEqualTo(Arrangement.Kind.THEORY);
    }
}
