package io.regmend.ui.marks;

import static io.regmend.ui.parts.Controls.item;

import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The items for marks in a context menu. They depend on the groups and the selection, so they are made as it opens. */
public final class MarkItems {
    private static final Messages WORDS = Messages.of("work");

    /** With more groups than this, they are listed in a submenu. */
    private static final int FEW = 3;

    private MarkItems() {}

    /** A menu with the items for marks before the others. It has only the others if nothing can be marked. */
    public static ContextMenu before(MarksViewModel model, MenuItem... others) {
        ContextMenu menu = new ContextMenu(others);
        menu.setOnShowing(event -> menu.getItems()
                .setAll(Stream.concat(
                                model.canMark().getValue() ? of(model).stream() : Stream.empty(), Stream.of(others))
                        .toList()));
        return menu;
    }

    public static List<MenuItem> groups(MarksViewModel model) {
        return model.groups().stream()
                .map(group -> {
                    MenuItem item = item(group.title(), () -> model.markGroup(group.number()));
                    item.setMnemonicParsing(false);
                    return item;
                })
                .toList();
    }

    private static List<MenuItem> of(MarksViewModel model) {
        List<MenuItem> groups = groups(model);
        List<MenuItem> items = new ArrayList<>(List.of(item(WORDS.text("mark.match"), model::markMatch)));
        items.addAll(
                groups.size() <= FEW
                        ? groups
                        : List.of(
                                groups(model).get(model.likeliestGroup() - 1),
                                new Menu(WORDS.text("mark.group.other"), null, groups.toArray(MenuItem[]::new))));
        items.add(item(WORDS.text("mark.noMatch"), model::markNoMatch));
        if (model.isOnMark()) {
            items.add(item(WORDS.text("mark.remove"), model::unmark));
        }
        items.add(new SeparatorMenuItem());
        return items;
    }
}
