package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.menu;

import io.regmend.exchange.CodeWriter;
import io.regmend.repair.Problem;
import io.regmend.ui.files.CopyViewModel;
import io.regmend.ui.parts.Controls;
import io.regmend.words.Messages;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Copy as a literal, a snippet or a test. */
final class CopyMenu {
    private CopyMenu() {}

    static Menu of(CopyViewModel model) {
        Menu menu = menu("menu.edit.copyAs");
        for (CodeWriter language : CodeWriter.values()) {
            menu.getItems()
                    .addAll(
                            copier("copy.literal", language, language::literal, model),
                            copier("copy.snippet", language, language::snippet, model));
        }
        menu.getItems()
                .addAll(new SeparatorMenuItem(), copier("copy.junit", CodeWriter.JAVA, CodeWriter::junitTest, model));
        return menu;
    }

    private static MenuItem copier(
            String key, CodeWriter language, Function<Problem, String> write, CopyViewModel model) {
        MenuItem item =
                new MenuItem(Messages.of("ui").text(key, language.flavor().title()));
        item.setOnAction(event -> Controls.copy(model.code(language, write)));
        return item;
    }
}
