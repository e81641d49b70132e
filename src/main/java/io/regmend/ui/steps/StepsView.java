package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.either;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.Pointer;
import io.regmend.words.Messages;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The steps in the Theory layout: the tape, the buttons that move along it, and the table of partial derivatives. */
public final class StepsView extends VBox {
    /** Room for the tape, the buttons and four rows of the table. */
    private static final double LEAST_HEIGHT = 268;

    /** While {@code needless} is true, only the heading is shown. While {@code brief} is, the table is left out. */
    public StepsView(
            StepsViewModel model,
            JumpsViewModel jumps,
            Breakpoints breakpoints,
            Pointer pointer,
            ObservableValue<Boolean> needless,
            ObservableValue<Boolean> brief) {
        StepTableView table = new StepTableView(model, jumps, pointer);
        HBox transport = styled(
                new HBox(
                        Transport.buttons(model, jumps),
                        stretched(Transport.slider(model)),
                        Transport.toFailure(model)),
                "row",
                "transport");
        VBox stepper =
                new VBox(new TapeView(model, jumps, breakpoints, pointer), transport, shownWhen(not(brief), table));
        stepper.visibleProperty().bind(model.hasTrace());
        stepper.managedProperty().bind(needless.map(none -> !none));
        stepper.setMinHeight(0);
        setVgrow(table, Priority.ALWAYS);
        setVgrow(stepper, Priority.ALWAYS);
        StepsHeader header = new StepsHeader(jumps, spacer(), false);
        header.getChildren().add(0, heading(Messages.of("ui").text("steps.title")));
        header.getChildren().add(2, StepsHeader.caption(model, jumps));
        styled(this, "steps").getChildren().addAll(styled(header, "pane-header"), stepper);
        setMinWidth(470);
        minHeightProperty().bind(either(needless, brief).map(none -> none ? USE_PREF_SIZE : LEAST_HEIGHT));
        maxHeightProperty().bind(either(needless, brief).map(none -> none ? USE_PREF_SIZE : Double.MAX_VALUE));
    }
}
