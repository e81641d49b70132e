package io.regmend.ui.automaton;

import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.item;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.AutomatonKind;
import io.regmend.ui.parts.Segments;
import io.regmend.words.Messages;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** The line over the automaton. As the pane narrows, its words shorten, and then the kinds fold into a menu. */
final class AutomatonHeader extends HBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final double WIDTH_FOR_WORDS = 730;
    private static final double WIDTH_FOR_KINDS = 646;
    private static final double WIDTH_OF_A_KIND = 80;

    AutomatonHeader(AutomatonViewModel model, List<MenuItem> exports, ObservableValue<Boolean> titled, Node switches) {
        ObservableValue<Boolean> narrow = model.offered()
                .flatMap(offered -> widthProperty()
                        .map(width -> width.doubleValue()
                                < WIDTH_FOR_KINDS
                                        + WIDTH_OF_A_KIND
                                                * (offered.size()
                                                        - AutomatonKind.ofPatterns()
                                                                .size())));
        StackPane kinds = new StackPane();
        kinds.setMaxHeight(USE_PREF_SIZE);
        model.offered().subscribe(offered -> kinds.getChildren().setAll(segments(model, offered)));
        MenuButton export = styled(new MenuButton(WORDS.text("export.title")), "compact");
        export.setId("export");
        export.setMinWidth(USE_PREF_SIZE);
        export.getItems().setAll(exports);
        setMinWidth(0);
        styled(this, "pane-header")
                .getChildren()
                .addAll(
                        shownWhen(titled, heading(WORDS.text("automaton.title"))),
                        shownWhen(narrow.map(folded -> !folded), kinds),
                        shownWhen(narrow, folded(model)),
                        spacer(),
                        switches,
                        build(model),
                        export);
    }

    private static HBox segments(AutomatonViewModel model, List<AutomatonKind> offered) {
        HBox bar = Segments.of(
                offered,
                AutomatonKind::title,
                model.kind().map(kind -> offered.contains(kind) ? kind : offered.get(0)),
                kind -> {
                    if (offered.equals(model.offered().getValue())) {
                        model.setKind(kind);
                    }
                });
        bar.getChildren().forEach(kind -> styled(kind, "compact"));
        return bar;
    }

    private static MenuButton folded(AutomatonViewModel model) {
        MenuButton menu = styled(new MenuButton(), "compact");
        menu.textProperty().bind(model.kind().map(AutomatonKind::title));
        model.offered()
                .subscribe(offered -> menu.getItems()
                        .setAll(offered.stream()
                                .map(kind -> item(kind.title(), () -> model.setKind(kind)))
                                .toList()));
        return menu;
    }

    private ToggleButton build(AutomatonViewModel model) {
        ToggleButton build = new ToggleButton() {
            @Override
            public void fire() {
                model.toggleConstruction();
            }
        };
        build.setId("build");
        build.setMinWidth(USE_PREF_SIZE);
        build.setAccessibleText(WORDS.text("build.title"));
        build.setTooltip(new Tooltip(WORDS.text("build.help")));
        build.textProperty()
                .bind(widthProperty()
                        .map(width ->
                                WORDS.text(width.doubleValue() < WIDTH_FOR_WORDS ? "build.short" : "build.title")));
        model.construction().isOpen().subscribe(build::setSelected);
        return styled(build, "compact");
    }
}
