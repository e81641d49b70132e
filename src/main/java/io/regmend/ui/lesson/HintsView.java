package io.regmend.ui.lesson;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.BusySign;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The hints, under the statement of an exercise. */
final class HintsView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    HintsView(HintsViewModel model, AnswerViewModel answer, Pointer pointer) {
        VBox hints = named("hints", styled(new VBox(), "stack"));
        model.shown()
                .subscribe(all -> hints.getChildren()
                        .setAll(all.stream()
                                .map(hint -> new SentenceView(pointer, "hint")
                                        .framingSigns()
                                        .show(hint))
                                .toList()));
        Button next = named("hint", styled(button("", model::next), "compact"));
        next.textProperty().bind(model.nextName());
        Button apply = named("apply-hint", styled(button(WORDS.text("hints.apply"), model::apply), "compact"));
        Button step = named(
                "step-counterexample", styled(button(WORDS.text("hints.step"), answer::stepCounterexample), "compact"));
        // The pattern keeps the focus, so that the student can go on typing.
        Stream.of(next, apply, step).forEach(button -> button.setFocusTraversable(false));
        FlowPane buttons = new FlowPane(
                8,
                6,
                shownWhen(model.hasMore(), next),
                shownWhen(model.canApply(), apply),
                shownWhen(answer.isWrong(), step),
                named("hints-left", note(model.allowance())),
                new BusySign(WORDS.text("hints.busy"), lasting(model.busy())));
        styled(this, "stack")
                .getChildren()
                .addAll(new SentenceView(pointer, "note").follow(model.earlier()), hints, buttons);
    }
}
