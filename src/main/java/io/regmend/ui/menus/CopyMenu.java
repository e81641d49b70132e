package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.menu;

import io.regmend.flavor.Flavors;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.ui.files.CopyViewModel;
import io.regmend.ui.parts.Controls;
import io.regmend.words.Messages;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu that copies the pattern as a literal, a snippet or a test. */
public final class CopyMenu {
    private CopyMenu() {}

    static Menu of(CopyViewModel model) {
        Menu menu = menu("menu.edit.copyAs");
        menu.getItems().addAll(snippets(model));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems()
                .add(menu(
                        "menu.edit.copyLiteral",
                        Flavors.hosts().stream()
                                .map(language -> copier("copy.literal", language, language.writer()::literal, model))
                                .toArray(MenuItem[]::new)));
        Flavors.hosts()
                .forEach(language -> language.writer()
                        .junitTest()
                        .ifPresent(test -> menu.getItems().add(copier("copy.junit", language, test, model))));
        return menu;
    }

    public static List<MenuItem> snippets(CopyViewModel model) {
        return Flavors.hosts().stream()
                .map(language -> snippet(language, model))
                .toList();
    }

    private static MenuItem snippet(HostLanguage language, CopyViewModel model) {
        return Controls.item(
                Messages.of("ui").text("copy.snippet", language.title()),
                () -> model.snippet(language, Controls::copy));
    }

    private static MenuItem copier(
            String key, HostLanguage language, Function<CodeWriter.Use, String> write, CopyViewModel model) {
        MenuItem item = new MenuItem(Messages.of("ui").text(key, language.title()));
        item.setOnAction(event -> model.copy(language, write, Controls::copy));
        return item;
    }
}
