package io.regmend.ui.construction;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.item;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.construction.Slide;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/**
 * The buttons that step through a construction, the sentence of the step, and the lists that the construction keeps.
 */
final class SlideWords extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    /** With more states than this, the one to eliminate is chosen from a menu instead of buttons. */
    private static final int MOST_BUTTONS = 5;

    /** The width that the row needs without those buttons, and for each of them. */
    private static final double ROW_WIDTH = 360;

    private static final double BUTTON_WIDTH = 34;

    private final Pointer pointer;
    private final Button forward;
    private final SentenceView sentence;
    private final VBox facts = styled(new VBox(), "lines");

    SlideWords(ConstructionViewModel model, Pointer pointer) {
        this.pointer = pointer;
        forward = move("forward", Feather.CHEVRON_RIGHT, model::forward);
        HBox buttons = joined(
                move("first", Feather.SKIP_BACK, model::first),
                move("back", Feather.CHEVRON_LEFT, model::back),
                forward,
                move("last", Feather.SKIP_FORWARD, model::last));
        Label caption = note(model.caption());
        caption.setMinWidth(USE_PREF_SIZE);
        Button reveal = named(
                "build-reveal", styled(button(WORDS.text("predict.reveal"), model::forward), "compact", Styles.ACCENT));
        Button copy = named(
                "build-copy",
                styled(
                        button(
                                WORDS.text("build.copy"),
                                () -> model.found().getValue().ifPresent(Controls::copy)),
                        "compact"));
        sentence = named("build-rule", new SentenceView(pointer).withSubscripts());
        model.isAsking().subscribe(asking -> pseudoClassStateChanged(PseudoClass.getPseudoClass("asking"), asking));
        ScrollPane scroller = scrolling(styled(new VBox(sentence, facts), "lines"));
        setVgrow(scroller, Priority.ALWAYS);
        styled(this, "slide-words")
                .getChildren()
                .addAll(
                        styled(
                                new HBox(
                                        buttons,
                                        caption,
                                        spacer(),
                                        shownWhen(model.isAsking(), reveal),
                                        shownWhen(not(model.isAsking()), candidates(model)),
                                        shownWhen(model.found().map(Optional::isPresent), copy)),
                                "row"),
                        scroller);
    }

    @Override
    public void requestFocus() {
        forward.requestFocus();
    }

    void show(Optional<Slide> slide) {
        sentence.show(slide.map(Slide::sentence).orElse(Sentence.EMPTY));
        facts.getChildren()
                .setAll(slide.stream()
                        .flatMap(now -> now.facts().stream())
                        .map(this::line)
                        .toList());
    }

    private Node line(Slide.Fact fact) {
        SentenceView value =
                stretched(new SentenceView(pointer).withSubscripts().show(fact.value()));
        SentenceView meaning = stretched(new SentenceView(pointer, "note").show(fact.meaning()));
        value.setPrefWidth(0);
        meaning.setPrefWidth(0);
        HBox line = new HBox(styled(heading(fact.name()), "field"), value);
        if (!fact.meaning().runs().isEmpty()) {
            meaning.prefWidthProperty().bind(widthProperty().multiply(0.4));
            line.getChildren().add(meaning);
        }
        return line;
    }

    private HBox candidates(ConstructionViewModel model) {
        HBox row = styled(new HBox(), "row", "candidates");
        ObservableValue<Integer> fitting = widthProperty().map(width ->
                (int) Math.min(MOST_BUTTONS, (width.doubleValue() - ROW_WIDTH) / BUTTON_WIDTH));
        fitting.flatMap(most -> model.candidates().map(all -> Map.entry(all, all.size() > Math.max(1, most))))
                .subscribe(shown -> {
                    List<ConstructionViewModel.Candidate> all = shown.getKey();
                    row.getChildren().clear();
                    if (shown.getValue()) {
                        MenuButton menu = styled(new MenuButton(WORDS.text("build.remove")), "compact");
                        all.forEach(one -> menu.getItems().add(item(one.name(), () -> model.eliminate(one.state()))));
                        menu.getItems().forEach(item -> item.setMnemonicParsing(false));
                        row.getChildren().add(menu);
                    } else if (all.size() > 1) {
                        Button[] buttons = all.stream()
                                .map(one -> named(
                                        "remove-" + one.state(),
                                        styled(button(one.name(), () -> model.eliminate(one.state())), "compact")))
                                .toArray(Button[]::new);
                        Stream.of(buttons).forEach(one -> one.setMnemonicParsing(false));
                        row.getChildren()
                                .addAll(styled(new Label(WORDS.text("build.remove.short")), "note"), joined(buttons));
                    }
                });
        return row;
    }

    private static Button move(String name, Feather icon, Runnable action) {
        return named("build-" + name, styled(button(icon, WORDS.text("build." + name), action), "compact"));
    }
}
