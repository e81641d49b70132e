package io.regmend.ui.pattern;

import static io.regmend.ui.parts.Controls.styleOf;

import io.regmend.limits.Limit;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.syntax.Token;
import io.regmend.ui.parts.GlyphBoxes;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.ScrollPane.ScrollBarPolicy;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.util.UndoUtils;

/** Draws a {@link PatternPicture}: coloured, wrapping text over a {@link MarkLayer}. */
final class PatternArea extends Region {

    /**
     * How many characters beyond the view are coloured. Each run of colour is a node, and all of them are laid out on
     * every keystroke.
     */
    private static final int COLOURED_MARGIN = 400;

    /** The longest line that is wrapped. Wrapping takes quadratic time, so a longer one scrolls sideways instead. */
    private static final int LONGEST_WRAPPED = 2_000;

    /** Room for three numbered lines; a longer pattern scrolls. */
    private static final double TALLEST = 160;

    private static final double SCROLL_BAR = 12;

    /** Stands in for a carriage return, which the editor would turn into a line feed. */
    private static final char RETURN_SIGN = '⇤';

    private final StyleClassedTextArea text = new StyleClassedTextArea() {
        /** Laying out megabytes would freeze the window, so a paste that is too long never gets in. */
        @Override
        public void replaceSelection(String pasted) {
            if (getLength() - getSelection().getLength() + pasted.codePointCount(0, pasted.length())
                            > Limit.PATTERN_LENGTH.value()
                    && pasted.length() > 1) {
                onTooLong.run();
            } else {
                super.replaceSelection(pasted);
            }
        }
    };
    private final VirtualizedScrollPane<StyleClassedTextArea> scroller =
            new VirtualizedScrollPane<>(text, ScrollBarPolicy.AS_NEEDED, ScrollBarPolicy.AS_NEEDED);
    private final MarkLayer marks = new MarkLayer();
    private final ObservableValue<Boolean> numbered;
    private PatternPicture picture = PatternPicture.plain("");
    private Runnable onTooLong = () -> {};
    private boolean marksAreStale;
    private boolean hasReturns;
    private PatternSize size = PatternSize.LARGE;
    private Span coloured = new Span(0, 2 * COLOURED_MARGIN);

    PatternArea(ObservableValue<Boolean> numbered, ObservableValue<Boolean> work) {
        this.numbered = numbered;
        text.getStyleClass().add("pattern-area");
        work.flatMap(on -> text.textProperty().map(typed -> PatternSize.of(typed, on)))
                .subscribe(now -> {
                    size = now;
                    Stream.of(PatternSize.values())
                            .forEach(each -> text.pseudoClassStateChanged(
                                    PseudoClass.getPseudoClass(styleOf(each)), each == now));
                    marks.setSize(now);
                    redraw();
                });
        text.textProperty().subscribe(typed -> {
            text.setWrapText(typed.lines().allMatch(line -> line.length() <= LONGEST_WRAPPED));
            scroller.setHbarPolicy(text.isWrapText() ? ScrollBarPolicy.NEVER : ScrollBarPolicy.AS_NEEDED);
        });
        // The document keeps the history, so that typing, fixes, flavors and examples all undo in one order.
        text.setUndoManager(UndoUtils.noOpUndoManager());
        getChildren().addAll(marks, scroller);

        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);

        numbered.subscribe(shown -> {
            text.getStyleClass().remove("numbered");
            if (shown) {
                text.getStyleClass().add("numbered");
            }
            redraw();
        });
        sceneProperty().subscribe((before, scene) -> scene.addPostLayoutPulseListener(this::drawMarks));
        text.estimatedScrollYProperty().subscribe((before, now) -> redraw());
        text.estimatedScrollXProperty().subscribe((before, now) -> redraw());
        text.layoutBoundsProperty().subscribe((before, now) -> redraw());
    }

    StyleClassedTextArea text() {
        return text;
    }

    void onTooLong(Runnable tell) {
        onTooLong = tell;
    }

    /** Fits the height to the text after each layout. Before that, a line that has just changed counts as unwrapped. */
    void growWithText() {
        sceneProperty()
                .subscribe((before, scene) -> scene.addPostLayoutPulseListener(() -> {
                    Double height = text.totalHeightEstimateProperty().getValue();
                    if (height != null) {
                        double needed = Math.ceil(height) + (text.isWrapText() ? 0 : SCROLL_BAR);
                        setPrefHeight(Math.min(TALLEST, Math.max(size.line, needed)));
                    }
                }));
        setPrefHeight(size.line);
    }

    String getText() {
        return hasReturns ? text.getText().replace(RETURN_SIGN, '\r') : text.getText();
    }

    /** Replaces only what differs, which leaves the caret at the change. */
    void setText(String pattern) {
        if (!getText().equals(pattern)) {
            hasReturns = pattern.indexOf('\r') >= 0;
            TextEdit edit = TextEdit.between(text.getText(), pattern.replace('\r', RETURN_SIGN));
            text.replaceText(edit.span().start(), edit.span().end(), edit.replacement());
        }
    }

    /** Shows a picture. One for another text than the editor's is out of date, and is not drawn. */
    void show(PatternPicture next) {
        picture = next;
        if (isCurrent() && !next.text().isEmpty()) {
            StyleSpans<Collection<String>> colours = colours(next, coloured);
            if (!colours.stream()
                    .toList()
                    .equals(text.getStyleSpans(0, text.getLength()).stream().toList())) {
                text.setStyleSpans(0, colours);
            }
        }
        redraw();
    }

    /** Scrolls a long pattern to a place, and puts the caret there. */
    void reveal(Span place) {
        text.moveTo(Math.min(place.start(), text.getLength()));
        text.requestFollowCaret();
    }

    OptionalInt labelAt(double x, double y) {
        return marks.labelAt(x, y);
    }

    OptionalInt numberAt(double x, double y) {
        return marks.numberAt(x, y);
    }

    @Override
    protected void layoutChildren() {
        scroller.resizeRelocate(0, 0, getWidth(), getHeight());
    }

    /** Runs after each layout of the scene, since only then is it known where the characters are. */
    private void drawMarks() {
        if (marksAreStale && isVisible() && isCurrent()) {
            marksAreStale = false;
            GlyphBoxes glyphs = new GlyphBoxes(text, this);
            Span inView = glyphs.inView();
            if (!coloured.contains(inView)) {
                coloured = new Span(Math.max(0, inView.start() - COLOURED_MARGIN), inView.end() + COLOURED_MARGIN);
                Platform.runLater(() -> show(picture));
            }
            marks.draw(picture, glyphs, numbered.getValue() && text.getLength() > 0);
            marks.applyCss();
        }
    }

    private void redraw() {
        marksAreStale = true;
        requestLayout();
    }

    private boolean isCurrent() {
        return picture.text().equals(getText());
    }

    private static StyleSpans<Collection<String>> colours(PatternPicture picture, Span part) {
        String[] styles = new String[picture.text().length()];
        Arrays.fill(styles, styleOf(Token.Kind.LITERAL));
        picture.tokens().stream()
                .filter(token ->
                        part.contains(token.span().start()) || token.span().contains(part.start()))
                .forEach(token -> paint(styles, token.span(), styleOf(token.kind())));
        for (Mark mark : picture.marks().stream()
                .filter(some -> part.contains(some.span().start()))
                .toList()) {
            switch (mark.kind()) {
                case MISMATCH, ERROR -> paint(styles, mark.span(), "fault");
                case CHANGE -> paint(styles, mark.span(), "change");
                default -> {}
            }
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int start = 0;
        for (int end = 1; end <= styles.length; end++) {
            if (end == styles.length || !styles[end].equals(styles[start])) {
                spans.add(List.of(styles[start]), end - start);
                start = end;
            }
        }
        return spans.create();
    }

    private static void paint(String[] styles, Span span, String style) {
        Arrays.fill(styles, Math.min(span.start(), styles.length), Math.min(span.end(), styles.length), style);
    }
}
