package io.regmend.ui.prefixes;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.rewrite.prefix.PrefixStep;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.prefixes.PrefixesViewModel.Row;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The derivation of P as a tree that unfolds. Pointing at a step, or tabbing to it, lights its part of the pattern. */
final class DerivationView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LONGEST_PART = 40;
    private static final int LONGEST_RESULT = 90;
    private static final double INDENT = 13;

    /** Indenting stops at this depth. A concatenation nests once for each part, and would soon leave no room. */
    private static final int DEEPEST_INDENT = 8;

    private final PrefixesViewModel model;
    private final Pointer pointer;

    DerivationView(PrefixesViewModel model, Pointer pointer) {
        this.model = model;
        this.pointer = pointer;
        setId("derivation");
        model.rows()
                .subscribe(rows ->
                        getChildren().setAll(rows.stream().map(this::row).toList()));
    }

    private Node row(Row row) {
        PrefixStep step = row.step();
        SentenceView rule = new SentenceView(pointer, "note")
                .show(WORDS.sentence("prefixes.rule", step.rule().title(), step.law()));
        SentenceView equation = new SentenceView(pointer)
                .show(WORDS.sentence(
                        "prefixes.equation",
                        Visible.text(step.before(LONGEST_PART)),
                        Visible.text(step.after(LONGEST_RESULT))));
        VBox lines = stretched(new VBox(1, rule, equation));
        lines.setPrefWidth(0);
        Button toggle = button(
                row.unfolded() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT,
                WORDS.text(row.unfolded() ? "prefixes.fold" : "prefixes.unfold", step.before(LONGEST_PART)),
                () -> toggle(row));
        toggle.setVisible(!step.premises().isEmpty());
        toggle.focusVisibleProperty().subscribe((before, focused) -> pointer.pointAt(step.place(), focused));
        HBox box = styled(new HBox(styled(toggle, Styles.FLAT), lines), "rewrite-step");
        HBox.setMargin(toggle, new Insets(0, 0, 0, INDENT * Math.min(row.depth(), DEEPEST_INDENT)));
        box.hoverProperty().subscribe((before, hovered) -> pointer.pointAt(step.place(), hovered));
        box.setOnMouseClicked(event -> toggle(row));
        return box;
    }

    /** Folds or unfolds a row. That makes all rows anew, so the focus must move to the row's new button. */
    private void toggle(Row row) {
        int index = model.rows().getValue().indexOf(row);
        model.toggle(row.step());
        ((HBox) getChildren().get(index)).getChildren().get(0).requestFocus();
    }
}
