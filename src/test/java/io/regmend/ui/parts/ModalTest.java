package io.regmend.ui.parts;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Modality;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class ModalTest extends ApplicationTest {
    private Stage window;

    @Override
    public void start(Stage stage) {
        window = new Stage();
        window.setScene(new Scene(new Pane(), 200, 100));
        window.show();
    }

    @Test
    void aFileDialogBelongsToTheFormThatIsOpen() {
        interact(() -> {
            Stage form = Sheets.over(window.getScene(), "Form", new Pane(), Modality.WINDOW_MODAL);
            form.show();
            assertThat(Modal.frontOf(window)).isSameAs(form);

            form.hide();
            assertThat(Modal.frontOf(window)).isSameAs(window);
            window.hide();
        });
    }
}
