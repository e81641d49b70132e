package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.ExerciseSet;
import io.regmend.exchange.OutputFile;
import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.ui.figure.DrawingImage;
import io.regmend.workspace.Document;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.image.Image;
import org.junit.jupiter.api.Test;

/** Draws the pictures of the manual. Its name keeps it out of the usual run: {@code mvn -Dquick test -Dtest=Screenshots}. */
class Screenshots extends OpenWindow {
    @Test
    void window() {
        save("window", 1400, 860);
    }

    @Test
    void lesson() {
        interact(() -> {
            ExerciseSet practice =
                    model.classroom().lesson().builtIn().getValue().get(0);
            model.classroom().lesson().open(practice, practice.lessons().get(5));
            model.classroom().lesson().turn(1);
            model.pattern().type("-*\\d+");
        });
        for (int hint = 0; hint < 3; hint++) {
            interact(threads::settle).interact(model.classroom().hints()::next);
        }
        save("lesson", 1280, 760);
    }

    @Test
    void present() {
        interact(() -> model.files()
                .start(new Document("(xy+x)*", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of("xz"), List.of())));
        interact(threads::settle).interact(() -> {
            model.presentation().start(1280, 720);

            model.predict().on().set(true);
            List.of(1, 3).forEach(model.predict()::toggle);
            model.predict().reveal();
        });
        save("present", 1280, 720);
    }

    @Test
    void risk() {
        interact(() -> {
            model.files()
                    .start(new Document(
                            "^([A-z]+ ?)*$", Dialects.JAVA, Mode.SEARCH, List.of("two words"), List.of("a_b")));
            model.appearance().fixes.set(false);
            model.appearance().dark.set(true);
        });
        save("risk", 1400, 860);
    }

    private void save(String name, int width, int height) {
        interact(() -> {
            scene.getWindow().setWidth(width);
            scene.getWindow().setHeight(height);
        });
        // Each round of work and layout may call for another.
        for (int round = 0; round < 4; round++) {
            seen(() -> true);
        }
        Image picture = seen(() -> scene.snapshot(null));
        Path file = Path.of("docs", "images", name + ".png");
        OutputFile.write(file, DrawingImage.png(picture));
        assertThat(picture.getWidth()).isEqualTo(width);
    }
}
