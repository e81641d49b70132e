package io.regmend.ui.explain;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.explain.Explanation;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Sentence;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The warnings, the pattern in words, and its backtracking risk. */
public final class ExplainView extends StackPane {
    private static final double INDENT = 14;
    private static final int DEEPEST_INDENT = 8;

    private final ExplainViewModel model;
    private final Pointer pointer;
    private final VBox lines = new VBox();
    private final ScrollPane scroller;

    public ExplainView(
            ExplainViewModel model, PitfallsViewModel pitfalls, Pointer pointer, ObservableValue<Boolean> visible) {
        this.model = model;
        this.pointer = pointer;
        lines.setId("explanation");
        VBox warnings = styled(new VBox(), "stack");
        ObservableValue<List<Advice>> listed = pitfalls.unwrap()
                .isOffering()
                .flatMap(inStrip -> pitfalls.report().map(report -> inStrip ? List.of() : report.advice()));
        listed.subscribe(all -> warnings.getChildren()
                .setAll(all.stream()
                        .map(advice -> warning(advice.message(), advice, pitfalls, pointer))
                        .toList()));
        VBox column = new VBox(
                shownWhen(listed.map(all -> !all.isEmpty()), warnings),
                lines,
                new SentenceView(pointer, "note").follow(model.more()),
                new RiskView(pitfalls, pointer));
        scroller = scrolling(styled(column, "panel", "stack"));
        getChildren().add(scroller);
        model.lines().subscribe(all -> {
            lines.getChildren().setAll(all.stream().map(this::line).toList());
            mark();
        });
        model.onMarks(this::mark);
        visible.subscribe(model::setVisible);
    }

    /** A warning in a box, with a button if the advice has a fix. */
    static HBox warning(Sentence sentence, Advice advice, PitfallsViewModel model, Pointer pointer) {
        SentenceView words = stretched(new SentenceView(pointer).show(sentence));
        words.setPrefWidth(0);
        words.setMaxHeight(USE_PREF_SIZE);
        HBox box = styled(new HBox(words), "row", "warning");
        advice.fixed()
                .ifPresent(fixed ->
                        box.getChildren().add(styled(button(advice.action(), () -> model.fix(advice)), "compact")));
        box.hoverProperty().subscribe((before, over) -> pointer.pointAt(advice.place(), over));
        return box;
    }

    private Node line(Explanation.Line line) {
        Explanation part = line.part();
        SentenceView words = new SentenceView(pointer)
                .show(Sentence.join("   ", List.of(Sentence.of(part.code(), Sentence.Style.CHANGE, 0), part.words())));
        StackPane row = styled(new StackPane(words), "explained");
        VBox.setMargin(row, new Insets(0, 0, 0, INDENT * Math.min(line.depth(), DEEPEST_INDENT)));
        row.setUserData(part);
        row.hoverProperty().subscribe((before, over) -> pointer.pointAt(part.span(), over));
        return row;
    }

    private void mark() {
        for (Node row : lines.getChildren()) {
            Explanation part = (Explanation) row.getUserData();
            row.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), model.isCurrent(part));
            row.pseudoClassStateChanged(PseudoClass.getPseudoClass("pointed"), model.isPointedAt(part));
            if (model.isPointedAt(part) && !isHover()) {
                scroller.setVvalue(row.getLayoutY() / Math.max(1, lines.getHeight()));
            }
        }
    }
}
