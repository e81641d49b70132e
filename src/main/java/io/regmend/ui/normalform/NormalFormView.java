package io.regmend.ui.normalform;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.rewrite.choice.ChoiceStep;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.BusySign;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The normal form with a button to apply it, and under it the rules that led there. */
public final class NormalFormView extends StackPane {
    private static final Messages WORDS = Messages.of("ui");

    private final Pointer pointer;

    public NormalFormView(NormalFormViewModel model, Pointer pointer, ObservableValue<Boolean> visible) {
        this.pointer = pointer;
        Button apply = styled(button(WORDS.text("normal.apply"), model::apply), "compact");
        apply.setId("apply-normal-form");
        Label caption = new Label();
        caption.textProperty().bind(model.caption());
        HBox header = new HBox(
                caption, new BusySign("", lasting(model.busy())), spacer(), shownWhen(model.canApply(), apply));
        SentenceView result = new SentenceView(pointer, "result").follow(model.excerpt());
        result.setId("normal-form-result");
        VBox steps = new VBox();
        steps.setId("normal-form-steps");
        model.steps()
                .subscribe(now -> steps.getChildren()
                        .setAll(IntStream.range(0, now.size())
                                .mapToObj(index -> step(index + 1, now.get(index)))
                                .toList()));
        VBox column = new VBox(
                shownWhen(model.refusal().map(Sentence.EMPTY::equals), styled(header, "row", "lead")),
                warning(model),
                new SentenceView(pointer, "refusal").follow(model.refusal()),
                result,
                new SentenceView(pointer, "note").follow(model.remarks()),
                steps,
                shownWhen(model.hasMore(), styled(button(WORDS.text("normal.more"), model::showMore), "compact")));
        getChildren().add(scrolling(styled(column, "panel", "stack")));
        visible.subscribe(model::setVisible);
    }

    private Node warning(NormalFormViewModel model) {
        Button confirm = styled(button(WORDS.text("normal.confirm"), model::confirm), "compact");
        confirm.setId("confirm-normal-form");
        Button cancel = styled(button(WORDS.text("normal.cancel"), model::cancel), "compact");
        SentenceView words = new SentenceView(pointer).follow(model.warning());
        words.setId("normal-form-warning");
        VBox box = styled(new VBox(words, styled(new HBox(spacer(), cancel, confirm), "row")), "warning", "stack");
        box.visibleProperty().subscribe((before, shown) -> {
            if (shown && getScene() != null) {
                cancel.requestFocus();
            }
        });
        return shownWhen(model.warning().map(now -> !now.runs().isEmpty()), box);
    }

    private Node step(int number, ChoiceStep step) {
        Label name = heading(WORDS.text("normal.rule", number, step.rule()));
        SentenceView law = stretched(new SentenceView(pointer, "note").show(step.law()));
        law.setPrefWidth(0);
        law.setMaxHeight(USE_PREF_SIZE);
        SentenceView change = new SentenceView(pointer)
                .show(WORDS.sentence("normal.change", step.markedBefore(), step.markedAfter()));
        VBox box = styled(new VBox(3, styled(new HBox(name, law), "row"), change), "rewrite-step", "ruled");
        box.setFocusTraversable(true);
        box.setAccessibleText(name.getText() + " " + change.getAccessibleText());
        Stream.of(box.hoverProperty(), box.focusVisibleProperty())
                .forEach(sign -> sign.subscribe((before, pointed) -> pointer.pointAt(step.place(), pointed)));
        return box;
    }
}
