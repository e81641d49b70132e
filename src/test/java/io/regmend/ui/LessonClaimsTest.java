package io.regmend.ui;

import com.fasterxml.jackson.databind.JsonNode;
import io.regmend.classroom.lesson.Course;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.LessonFile;
import io.regmend.exchange.TextFile;
import io.regmend.ui.lesson.Bookmark;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Opens every page of the built-in lessons in the window, and holds it to what its Markdown says that it shows. */
class LessonClaimsTest extends OpenWindow {
    @Test
    void everyPageShowsWhatItSpeaksOf() {
        interact(() -> {
            scene.getWindow().setWidth(1366);
            scene.getWindow().setHeight(740);
        });
        SoftAssertions claims = new SoftAssertions();
        for (TextFile file : Course.files()) {
            ExerciseSet set = ExerciseSet.read(file);
            JsonNode pages = LessonFile.tree(file).at("/lessons/0/pages");
            for (int index = 0; index < pages.size(); index++) {
                Bookmark page = new Bookmark(set, 0, index);
                if (pages.get(index).has("example")) {
                    interact(() -> model.classroom().lesson().show(page));
                    check(pages.get(index).get("example"), page, claims);
                }
                if (pages.get(index).has("predict")) {
                    interact(() -> model.classroom().lesson().choose(0));
                    check(pages.get(index).get("predict"), page, claims);
                }
            }
        }
        claims.assertAll();
    }

    private void check(JsonNode block, Bookmark page, SoftAssertions claims) {
        // Each round of work and layout may call for another.
        seen(() -> true);
        seen(() -> true);
        String shown = seen(() -> wordsIn(scene.getRoot()));
        String where = page.lesson().title() + ": " + page.page().title();
        claims.assertThat(block.path("shows").size()).as("claims of %s", where).isPositive();
        block.path("shows").forEach(claim -> claims.assertThat(shown).as(where).contains(claim.asText()));
    }

    /** All that can be read beside the lesson itself. */
    private static String wordsIn(Node node) {
        if (!node.isVisible() || node.getOpacity() == 0 || node.getStyleClass().contains("lesson")) {
            return "";
        }
        if (node instanceof Text text) {
            return !node.getStyleClass().contains("subscript")
                    ? text.getText()
                    : text.getText()
                            .chars()
                            .filter(Character::isDigit)
                            .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                            .collect(Collectors.joining());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .map(LessonClaimsTest::wordsIn)
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(node instanceof TextFlow ? "" : " ¦ "))
                : "";
    }
}
