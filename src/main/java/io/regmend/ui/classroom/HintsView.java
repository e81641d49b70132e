package io.regmend.ui.classroom;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.diagnosis.DiagnosisView;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.BusySign;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Takes the place of the fixes in an exercise, since those would give the answer away. */
public final class HintsView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    public HintsView(HintsViewModel model, Pointer pointer) {
        DiagnosisView verdict = new DiagnosisView(model.verdict(), pointer, "verdict");
        VBox hints = styled(new VBox(), "stack");
        hints.setId("hints");
        model.shown()
                .subscribe(all -> hints.getChildren()
                        .setAll(all.stream()
                                .map(hint -> new SentenceView(pointer, "hint").show(hint))
                                .toList()));
        Button next = button("", model::next);
        next.setId("hint");
        next.textProperty().bind(model.nextName());
        Button apply = button(WORDS.text("hints.apply"), model::apply);
        apply.setId("apply-hint");
        HBox buttons = styled(
                new HBox(
                        shownWhen(model.hasMore(), next),
                        shownWhen(model.canApply(), apply),
                        new BusySign(WORDS.text("hints.busy"), lasting(model.busy()))),
                "row");
        VBox content = styled(new VBox(verdict, hints, buttons), "cards");
        ScrollPane scroller = scrolling(content);
        content.heightProperty().subscribe((before, now) -> scroller.setVvalue(1));
        setVgrow(scroller, Priority.ALWAYS);
        styled(this, "fixes")
                .getChildren()
                .addAll(styled(new HBox(heading(WORDS.text("hints.title"))), "pane-header"), scroller);
        setMinSize(300, 0);
    }
}
