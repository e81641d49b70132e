package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane.ScrollBarPolicy;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.fxmisc.flowless.Cell;
import org.fxmisc.flowless.VirtualFlow;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.jspecify.annotations.Nullable;

/** The partial derivatives after each symbol. Only the rows in view exist, and only they are asked for. */
final class StepTableView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass AHEAD = PseudoClass.getPseudoClass("ahead");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    private final StepsViewModel model;
    private final JumpsViewModel jumps;
    private final Pointer pointer;
    private final IndexList steps = new IndexList();
    private final VirtualFlow<Integer, Row> rows;

    /** Whether the current row is kept in view: from a step until the user scrolls. */
    private boolean following;

    StepTableView(StepsViewModel model, JumpsViewModel jumps, Pointer pointer) {
        this.jumps = jumps;
        this.model = model;
        this.pointer = pointer;
        rows = VirtualFlow.createVertical(steps, Row::new);
        rows.setId("derivatives");
        VirtualizedScrollPane<?> scroller =
                new VirtualizedScrollPane<>(rows, ScrollBarPolicy.NEVER, ScrollBarPolicy.AS_NEEDED);
        setVgrow(scroller, Priority.ALWAYS);
        HBox header = columns(title("steps.read"), title("steps.left"), title("steps.expects"));
        // As wide as the rows, so that the columns line up when there is a scroll bar.
        header.maxWidthProperty().bind(rows.widthProperty());
        getChildren().addAll(header, scroller);
        setMinHeight(0);

        model.onMove(() -> {
            steps.resize(model.hasTrace().getValue() ? model.lastStep() + 1 : 0);
            following = true;
            follow();
        });
        rows.heightProperty().subscribe((before, now) -> followAfterLayout());
        addEventFilter(ScrollEvent.ANY, event -> following = false);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> following = false);
    }

    private void follow() {
        if (following && !steps.isEmpty()) {
            rows.show(model.step());
        }
    }

    /** Rows change height when they are written and when they wrap anew, which can push the current one out of view. */
    private void followAfterLayout() {
        Platform.runLater(this::follow);
    }

    private static Label title(String key) {
        return styled(new Label(WORDS.text(key)), "note");
    }

    private static HBox columns(Node read, Region left, Node expects) {
        left.setPrefWidth(0);
        left.setMaxWidth(Double.MAX_VALUE);
        return styled(new HBox(styled(read, "read"), stretched(left), styled(expects, "expects")), "step-row");
    }

    private final class Row implements Cell<Integer, HBox> {
        private final int step;
        private final SentenceView read = new SentenceView(pointer);
        private final VBox left = new VBox(6);
        private final SentenceView expects = new SentenceView(pointer);
        private final HBox node = columns(read, left, expects);
        private final Subscription subscription;
        private @Nullable StepRow shown;

        Row(int step) {
            this.step = step;
            node.setOnMouseClicked(event -> model.goTo(step));
            node.heightProperty().subscribe((before, now) -> followAfterLayout());
            subscription = model.onMove(this::draw).and(model.onRows(this::draw));
        }

        @Override
        public HBox getNode() {
            return node;
        }

        @Override
        public void dispose() {
            subscription.unsubscribe();
        }

        private void draw() {
            node.pseudoClassStateChanged(CURRENT, step == model.step());
            node.pseudoClassStateChanged(AHEAD, step > model.step());
            model.row(step).filter(row -> !row.equals(shown)).ifPresent(this::show);
        }

        private void show(StepRow row) {
            shown = row;
            node.pseudoClassStateChanged(FAILED, row.failed());
            read.show(row.read());
            expects.show(row.expects());
            left.getChildren().clear();
            row.lines()
                    .forEach(line -> left.getChildren()
                            .add(new SentenceView(pointer, "derivative")
                                    .withSubscripts()
                                    .show(line)));
            if (!row.checks().isEmpty()) {
                left.getChildren().add(new ChecksView(row.checks(), pointer, check -> jumps.stepIn(step, check)));
            }
        }
    }
}
