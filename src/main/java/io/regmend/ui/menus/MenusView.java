package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.choice;
import static io.regmend.ui.menus.Items.enabledWhen;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.listedWhen;
import static io.regmend.ui.menus.Items.menu;
import static io.regmend.ui.menus.Items.unlisted;
import static io.regmend.ui.menus.Items.yielding;

import io.regmend.flavor.Flavors;
import io.regmend.match.Mode;
import io.regmend.repair.search.Strategy;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.ui.compare.CompareView;
import io.regmend.ui.explain.Advice;
import io.regmend.ui.explain.ReferenceView;
import io.regmend.ui.fixes.FixesView;
import io.regmend.ui.fixes.FixesViewModel;
import io.regmend.ui.keys.Keymap;
import io.regmend.ui.keys.Shortcuts;
import io.regmend.ui.model.Side;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.steps.JumpsViewModel;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.ui.toolbar.ToolbarView;
import io.regmend.ui.toolbar.ToolbarViewModel;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.OperatingSystem;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.StyleClassedTextArea;

/** The menu bar. It has no state of its own, so it calls the panes' view models directly. */
public final class MenusView extends MenuBar {
    public MenusView(WindowViewModel model, Node pattern, MenuTargets targets) {
        getMenus()
                .addAll(
                        FileMenu.of(model, pattern),
                        edit(model, pattern),
                        TextMenu.of(model, targets),
                        step(model, targets),
                        ClassMenu.of(model, pattern),
                        ViewMenu.of(model, targets, pattern),
                        menu(
                                "menu.help",
                                item(
                                        "reference.title",
                                        () -> ReferenceView.show(model.toolbar().flavor(), getScene())),
                                item("menu.help.guide", () -> Guide.show(getScene()))));
    }

    public void installShortcuts(Scene scene, Keymap keymap) {
        setUseSystemMenuBar(keymap.system() == OperatingSystem.MACOS);
        new Shortcuts(keymap, getMenus()).install(scene);
    }

    private Menu edit(WindowViewModel model, Node pattern) {
        ToolbarViewModel toolbar = model.toolbar();

        return menu(
                "menu.edit",
                enabledWhen(toolbar.canUndo(), yielding(item("menu.edit.undo", toolbar::undo))),
                enabledWhen(toolbar.canRedo(), yielding(item("menu.edit.redo", toolbar::redo))),
                new SeparatorMenuItem(),
                editing("menu.edit.cut", TextInputControl::cut, StyleClassedTextArea::cut),
                editing("menu.edit.copy", TextInputControl::copy, StyleClassedTextArea::copy),
                editing("menu.edit.paste", TextInputControl::paste, StyleClassedTextArea::paste),
                new SeparatorMenuItem(),
                item(
                        "menu.edit.copyPattern",
                        () -> Controls.copy(model.pattern().text().getValue())),
                enabledWhen(
                        toolbar.flavor().map(flavor -> HostLanguage.of(flavor).isPresent()), CopyMenu.of(model.copy())),
                new SeparatorMenuItem(),
                pattern(model, pattern),
                fix(model));
    }

    private static Menu pattern(WindowViewModel model, Node pattern) {
        ToolbarViewModel toolbar = model.toolbar();
        return menu(
                "menu.pattern",
                item("menu.edit.pattern", pattern::requestFocus),
                new SeparatorMenuItem(),
                choice(
                        "menu.edit.flavor",
                        Flavors.all().toArray(Flavor[]::new),
                        Flavor::title,
                        toolbar.flavor(),
                        toolbar::setFlavor),
                choice("menu.edit.mode", Mode.values(), ToolbarView::nameOf, toolbar.mode(), toolbar::setMode),
                enabledWhen(
                        toolbar.flavor().map(flavor -> !flavor.flags().isEmpty()),
                        menu("menu.edit.flags", ToolbarView.flagItems(toolbar).toArray(MenuItem[]::new))),
                new SeparatorMenuItem(),
                CompareView.menuItem(model.compare()),
                listedWhen(
                        model.prefixes().result().map(Optional::isPresent),
                        item(
                                "menu.edit.copyPrefixes",
                                () -> Controls.copy(model.prefixes().pattern()))),
                listedWhen(model.normalForm().canApply(), item("menu.edit.normalize", model.normalForm()::apply)));
    }

    /** An action on whichever editor has the focus. It comes twice, since the two kinds have no type in common. */
    private MenuItem editing(String key, Consumer<TextInputControl> inField, Consumer<StyleClassedTextArea> inPattern) {
        return item(key, () -> {
            if (getScene().getFocusOwner() instanceof TextInputControl field) {
                inField.accept(field);
            } else if (getScene().getFocusOwner() instanceof StyleClassedTextArea pattern) {
                inPattern.accept(pattern);
            }
        });
    }

    private static Menu step(WindowViewModel model, MenuTargets targets) {
        StepsViewModel steps = model.steps();
        JumpsViewModel jumps = model.jumps();
        return menu(
                "menu.step",
                enabledWhen(steps.hasTrace(), item("steps.first", steps::first)),
                enabledWhen(steps.hasTrace(), item("steps.back", steps::back)),
                enabledWhen(steps.hasTrace(), item("steps.forward", steps::forward)),
                enabledWhen(steps.hasTrace(), item("steps.last", steps::last)),
                // A presenter's clicker sends the keys for these two.
                unlisted("clicker.forward", model.clicker()::forward),
                unlisted("clicker.back", model.clicker()::back),
                new SeparatorMenuItem(),
                enabledWhen(steps.hasTrace(), item("menu.step.play", steps::togglePlay)),
                enabledWhen(steps.hasFailure(), item("steps.failure", steps::toFailure)),
                new SeparatorMenuItem(),
                enabledWhen(jumps.hasOtherMatches(), item("steps.previousMatch", () -> jumps.matchBy(-1))),
                enabledWhen(jumps.hasOtherMatches(), item("steps.nextMatch", () -> jumps.matchBy(1))),
                new SeparatorMenuItem(),
                menu(
                        "menu.step.lookarounds",
                        enabledWhen(steps.hasTrace(), item("steps.in", jumps::stepIn)),
                        enabledWhen(jumps.isInside(), item("steps.out", jumps::stepOut))),
                menu(
                        "menu.step.breakpoints",
                        enabledWhen(steps.hasTrace(), item("steps.run", jumps::run)),
                        enabledWhen(jumps.busy(), item("menu.step.stop", jumps::cancel)),
                        item("menu.step.breakAtLabel", model.pattern()::toggleBreakpointAtCaret),
                        enabledWhen(steps.hasTrace(), item("menu.step.breakAtSymbol", jumps::toggleBreakpoint)),
                        enabledWhen(
                                model.breakpoints().stops().map(stops -> !stops.isEmpty()),
                                item("menu.step.clear", model.breakpoints()::clear))),
                AutomatonMenu.of(
                        model.automaton(),
                        targets.automaton(),
                        model.arrangement().showsAutomaton()));
    }

    private static Menu fix(WindowViewModel model) {
        FixesViewModel fixes = model.fixes();
        ObservableValue<Boolean> offered = model.translate()
                .offer()
                .map(offer -> offer.filter(some -> !some.actions().isEmpty()).isPresent());
        ObservableValue<Boolean> warned = model.pitfalls()
                .first()
                .map(first -> first.flatMap(Advice::fixed).isPresent());
        ObservableValue<Boolean> asked =
                fixes.question().map(words -> !words.runs().isEmpty());
        Menu menu = menu(
                "menu.fix",
                enabledWhen(Controls.either(offered, warned), item("menu.edit.pitfall", () -> {
                    if (offered.getValue()) {
                        model.translate().takeFirst();
                    } else {
                        model.pitfalls().fixFirst();
                    }
                })),
                choice("menu.fix.strategy", Strategy.values(), FixesView::nameOf, fixes.strategy(), fixes::setStrategy),
                listedWhen(fixes.hasMore(), item("fixes.more", fixes::loadMore)),
                listedWhen(
                        fixes.place().map(OptionalInt::isPresent), item("menu.fix.everywhere", fixes::showAllPlaces)),
                new SeparatorMenuItem(),
                listedWhen(asked, item("menu.fix.yes", () -> fixes.answer(Side.ACCEPT))),
                listedWhen(asked, item("menu.fix.no", () -> fixes.answer(Side.REJECT))),
                listedWhen(
                        fixes.textFix().map(words -> !words.runs().isEmpty()),
                        item("menu.fix.text", fixes::applyTextFix)),
                listedWhen(
                        fixes.apart().map(examples -> !examples.isEmpty()),
                        item(
                                "menu.fix.moveApart",
                                () -> fixes.moveOver(fixes.apart().getValue()))),
                listedWhen(fixes.canApplyAll(), item("menu.fix.all", fixes::applyAll)));
        for (int i = 0; i < FixesViewModel.SHORTCUTS; i++) {
            int index = i;
            MenuItem apply = new MenuItem();
            apply.setMnemonicParsing(false);
            apply.setId(FixesView.applyAction(index));
            apply.setOnAction(event -> fixes.apply(index));
            fixes.cards().subscribe(cards -> {
                apply.setVisible(index < cards.size());
                apply.setText(index < cards.size() ? cards.get(index).summary().text() : "");
            });
            menu.getItems().add(apply);
        }
        return menu;
    }
}
