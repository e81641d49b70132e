package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.enabledWhen;
import static io.regmend.ui.menus.Items.menu;

import io.regmend.ui.marks.MarkItems;
import io.regmend.ui.marks.MarksViewModel;
import io.regmend.ui.matches.MatchesView;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Side;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.replace.ReplaceViewModel;
import io.regmend.ui.text.TextViewModel;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.words.Messages;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The examples, the text, its table of matches, and replacing. */
final class TextMenu {
    private static final Messages WORDS = Messages.of("work");

    private TextMenu() {}

    static Menu of(WindowViewModel model, MenuTargets targets) {
        TextViewModel text = model.text();
        ReplaceViewModel replace = model.replace();
        return menu(
                "menu.text",
                ExampleMenu.of(model.examples(), targets, model.arrangement()),
                new SeparatorMenuItem(),
                entry("text.go", targets.goToText()),
                entry("text.open", text::open),
                new SeparatorMenuItem(),
                enabledWhen(text.isShown(), entry("text.why", text::askWhyNot)),
                enabledWhen(text.isShown(), entry("text.send.accept", () -> text.sendLines(Side.ACCEPT))),
                enabledWhen(text.isShown(), entry("text.send.reject", () -> text.sendLines(Side.REJECT))),
                new SeparatorMenuItem(),
                marks(model.marks(), text),
                menu(
                        "menu.text.groups",
                        entry("table.go", () -> model.arrangement().show(Arrangement.Lower.GROUPS)),
                        new Menu(
                                WORDS.text("table.export"),
                                null,
                                MatchesView.exports(model.matches()).toArray(MenuItem[]::new))),
                menu(
                        "menu.text.replace",
                        entry("replace.go", targets.goToReplacement()),
                        enabledWhen(replace.isReady(), entry("replace.copy", () -> replace.copy(Controls::copy))),
                        enabledWhen(replace.isReady(), entry("replace.save.long", replace::save))));
    }

    private static Menu marks(MarksViewModel marks, TextViewModel text) {
        Menu others = new Menu(
                WORDS.text("mark.group.other"), null, MarkItems.groups(marks).toArray(MenuItem[]::new));
        Menu menu = new Menu(
                WORDS.text("mark.menu"),
                null,
                entry("mark.match", marks::markMatch),
                entry("mark.group.likeliest", marks::markLikeliestGroup),
                others,
                entry("mark.noMatch", marks::markNoMatch),
                entry("mark.remove", marks::unmark));
        menu.getItems().forEach(item -> enabledWhen(marks.canMark(), item));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        enabledWhen(text.hasUnmet(), entry("mark.next", text::showNextUnmet)),
                        enabledWhen(marks.areAny(), entry("mark.removeAll", marks::unmarkAll)));
        menu.setOnShowing(event -> others.getItems().setAll(MarkItems.groups(marks)));
        return menu;
    }

    /** Makes an item from a message key. The key is also the id by which the item gets its shortcut. */
    private static MenuItem entry(String key, Runnable action) {
        MenuItem item = Controls.item(WORDS.text(key), action);
        item.setId(key);
        return item;
    }
}
