package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.diagnose.Parting;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.IndexList;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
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
public final class StepTableView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final double COLUMN_WIDTH = 9;

    /** The width of the other columns, the link that unfolds, and the gaps. */
    private static final double BESIDE_DERIVATIVES = 275;

    /** A derivative with at most this many symbols and signs is short, and is not folded. */
    private static final int SHORT = 20;

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass AHEAD = PseudoClass.getPseudoClass("ahead");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    private final StepsViewModel model;
    private final JumpsViewModel jumps;
    private final Pointer pointer;
    private final IndexList steps = new IndexList();
    private final VirtualFlow<Integer, Row> rows;

    /** Whether the current row is kept in view. A step turns this on, and scrolling by hand turns it off. */
    private boolean following;

    public StepTableView(StepsViewModel model, JumpsViewModel jumps, Pointer pointer) {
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
        styled(this, "step-table").getChildren().addAll(styled(header, "titles"), scroller);
        setMinHeight(0);

        model.onMove(() -> {
            steps.resize(model.hasTrace().getValue() ? model.lastStep() + 1 : 0);
            following = true;
            follow();
        });
        rows.heightProperty().subscribe((before, now) -> followAfterLayout());
        addEventFilter(ScrollEvent.ANY, event -> stopFollowing());
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> stopFollowing());
    }

    private void stopFollowing() {
        following = false;
        follow();
    }

    private void follow() {
        if (following && !steps.isEmpty()) {
            rows.show(model.step());
            // If the top row is cut off, scroll on to the next.
            rows.visibleCells().stream()
                    .filter(row -> row.step < model.step() && row.top() < -1)
                    .findFirst()
                    .ifPresent(cut -> rows.showAsFirst(cut.step + 1));
        }
        rows.layout();
        rows.visibleCells()
                .forEach(row -> row.node.setOpacity(following && row.step != model.step() && row.isCut() ? 0 : 1));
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
        private final Hyperlink fold = new Hyperlink();
        private final HBox node = columns(read, left, expects);
        private boolean inFull;
        private final Subscription subscription;
        private @Nullable StepRow shown;
        private Optional<Parting> parting = Optional.empty();

        Row(int step) {
            this.step = step;
            node.getChildren().add(2, fold);
            fold.setMinWidth(USE_PREF_SIZE);
            fold.setVisible(false);
            fold.managedProperty().bind(fold.visibleProperty());
            fold.setOnAction(event -> {
                inFull = !inFull;
                Optional.ofNullable(shown).ifPresent(this::show);
            });
            node.setOnMouseClicked(event -> model.goTo(step));
            node.heightProperty().subscribe((before, now) -> followAfterLayout());
            subscription = model.onMove(this::draw)
                    .and(model.onRows(this::draw))
                    .and(rows.widthProperty()
                            .subscribe((before, now) -> Platform.runLater(
                                    () -> Optional.ofNullable(shown).ifPresent(this::show))));
        }

        @Override
        public HBox getNode() {
            return node;
        }

        @Override
        public void dispose() {
            subscription.unsubscribe();
        }

        double top() {
            return rows.cellToViewport(this, 0, 0).getY();
        }

        boolean isCut() {
            return top() < -1 || top() + node.getHeight() > rows.getHeight() + 1;
        }

        private void draw() {
            node.pseudoClassStateChanged(CURRENT, step == model.step());
            node.pseudoClassStateChanged(AHEAD, step > model.step());
            model.row(step)
                    .filter(row -> !row.equals(shown) || !model.parting(step).equals(parting))
                    .ifPresent(this::show);
        }

        private void show(StepRow row) {
            shown = row;
            node.pseudoClassStateChanged(FAILED, row.failed());
            read.show(row.read());
            expects.show(row.expects());
            left.getChildren().clear();
            // Only long derivatives are folded. A class should see all of a short one, and its θ.
            List<Sentence> folded =
                    row.derivatives().stream().allMatch(line -> line.runs().size() <= SHORT)
                                    && row.unfolded().isEmpty()
                            ? row.lines()
                            : row.folded((rows.getWidth() - BESIDE_DERIVATIVES) / COLUMN_WIDTH);
            parting = model.parting(step);
            (inFull ? row.lines() : parting.isPresent() ? List.<Sentence>of() : folded)
                    .forEach(line -> left.getChildren()
                            .add(new SentenceView(pointer, "derivative")
                                    .withSubscripts()
                                    .show(line)));
            parting.ifPresent(where -> left.getChildren()
                    .add(new PartingView(where, model.expression().orElseThrow(), pointer)));
            fold.setVisible(parting.isPresent() || !folded.equals(row.lines()));
            fold.setText(WORDS.text(inFull ? "steps.fold" : "steps.unfold"));
            if (!row.checks().isEmpty()) {
                left.getChildren().add(new ChecksView(row.checks(), pointer, check -> jumps.stepIn(step, check)));
            }
        }
    }
}
