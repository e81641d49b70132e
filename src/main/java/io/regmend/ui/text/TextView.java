package io.regmend.ui.text;

import static io.regmend.ui.parts.Controls.item;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.syntax.Span;
import io.regmend.ui.keys.Shortcuts;
import io.regmend.ui.keys.TabExit;
import io.regmend.ui.marks.MarkItems;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Side;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.GlyphBoxes;
import io.regmend.ui.parts.HighlightLayer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.WholeRows;
import io.regmend.words.Messages;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CharacterHit;

/** The editor, with the highlights behind it. They are drawn for what is in view, after each layout. */
public final class TextView extends VBox {
    private static final Messages WORDS = Messages.of("work");
    private static final double ROW_HEIGHT = 23;
    private static final double GLYPH_HEIGHT = 18;
    private static final double LEAST_THUMB = 0.08;

    private final TextViewModel model;
    private final SlicedArea area;
    private final HighlightLayer highlights = new HighlightLayer();
    private final MarkTags tags = new MarkTags();
    private final StackPane page;

    /** The scroll bar for a text that is longer than a slice. The editor's own knows only the slice. */
    private final ScrollBar position = named("text-position", new ScrollBar());

    private boolean stale;
    private boolean following;

    /** {@code window} is the scene that this view is in whenever it is shown. */
    public TextView(TextViewModel model, Scene window) {
        this.model = model;
        area = styled(named("text", new SlicedArea(model::edit)), "document-text", Shortcuts.TURNS_PAGES);
        area.setAccessibleText(WORDS.text("tab.text"));
        VirtualizedScrollPane<SlicedArea> scroller = new VirtualizedScrollPane<>(
                area, ScrollPane.ScrollBarPolicy.NEVER, ScrollPane.ScrollBarPolicy.AS_NEEDED);
        Label prompt = styled(new Label(WORDS.text("text.prompt")), "text-prompt");
        prompt.setMouseTransparent(true);
        page = new StackPane(highlights, scroller, tags, shownWhen(model.text().map(String::isEmpty), prompt));
        page.setAlignment(Pos.TOP_LEFT);
        page.layoutBoundsProperty().subscribe(box -> page.setClip(new Rectangle(box.getWidth(), box.getHeight())));
        TabExit.install(page, scroller);
        ObservableValue<Boolean> sliced = area.slice().map(slice -> !slice.isWhole());
        sliced.subscribe(now ->
                scroller.setVbarPolicy(now ? ScrollPane.ScrollBarPolicy.NEVER : ScrollPane.ScrollBarPolicy.AS_NEEDED));
        WholeRows rows = new WholeRows(new HBox(stretched(page), shownWhen(sliced, position)), ROW_HEIGHT, 0);
        setVgrow(rows, Priority.ALWAYS);
        styled(this, "text-view")
                .getChildren()
                .addAll(named("text-stop", new SentenceView(new Pointer(), "stop").follow(model.stop())), rows);
        position.setOrientation(Orientation.VERTICAL);
        position.valueProperty().subscribe((before, now) -> {
            if (!following) {
                area.showAtTop(now.intValue());
            }
        });
        model.text().subscribe(area::show);
        model.onHighlights(this::redraw);
        model.onChoice(area::reveal);
        Stream.of(area.slice(), area.estimatedScrollYProperty(), area.layoutBoundsProperty())
                .forEach(cause -> cause.subscribe((before, now) -> redraw()));
        window.addPostLayoutPulseListener(this::draw);
        listen();
    }

    @Override
    public void requestFocus() {
        area.requestFocus();
    }

    private void listen() {
        model.marks().setTextSelection(area::selection);
        model.marks()
                .onMarked(() ->
                        area.choose(area.selection().end(), area.selection().end()));
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                CharacterHit hit = area.hit(event.getX(), event.getY());
                model.click(
                        area.slice().getValue().inText(hit.getCharacterIndex().orElse(hit.getInsertionIndex())));
            }
        });
        // A right click in the selection keeps it for the menu. Elsewhere it moves the caret there.
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            CharacterHit hit = area.hit(event.getX(), event.getY());
            int offset = area.slice().getValue().inText(hit.getCharacterIndex().orElse(hit.getInsertionIndex()));
            if (event.getButton() == MouseButton.SECONDARY && !area.selection().contains(offset)) {
                area.choose(offset, offset);
            }
        });
        area.setContextMenu(MarkItems.before(
                model.marks(),
                item(WORDS.text("text.why"), model::askWhyNot),
                new SeparatorMenuItem(),
                item(WORDS.text("text.send.accept"), () -> model.sendLines(Side.ACCEPT)),
                item(WORDS.text("text.send.reject"), () -> model.sendLines(Side.REJECT)),
                new SeparatorMenuItem(),
                item(Messages.of("ui").text("menu.edit.cut"), area::cut),
                item(Messages.of("ui").text("menu.edit.copy"), area::copy),
                item(Messages.of("ui").text("menu.edit.paste"), area::paste)));
        Controls.restCaretWhenIdle(area);
    }

    private void redraw() {
        stale = true;
        page.requestLayout();
    }

    private void draw() {
        if (!stale || getScene() == null || !isVisible()) {
            return;
        }
        stale = false;
        TextSlice slice = area.slice().getValue();
        GlyphBoxes glyphs = new GlyphBoxes(area, page);
        Span inView = new Span(
                slice.inText(glyphs.inView().start()),
                slice.inText(glyphs.inView().end()));
        Function<Span, List<Bounds>> boxes =
                span -> glyphs.of(new Span(slice.inShown(span.start()), slice.inShown(span.end()))).stream()
                        .<Bounds>map(
                                box -> new BoundingBox(box.getMinX(), box.getMinY() - 1, box.getWidth(), GLYPH_HEIGHT))
                        .toList();
        highlights.draw(model.highlights(inView), boxes);
        tags.draw(model.marksIn(inView), slice.text(), boxes, page.getLayoutBounds());
        if (!position.isPressed()) {
            following = true;
            position.setMax(Math.max(1, slice.text().length() - inView.length()));
            position.setVisibleAmount(Math.max(inView.length(), position.getMax() * LEAST_THUMB));
            position.setUnitIncrement(inView.length() / 4.0);
            position.setBlockIncrement(inView.length());
            position.setValue(inView.start());
            following = false;
        }
        if (!inView.isEmpty()) {
            Platform.runLater(() -> {
                if (slice.equals(area.slice().getValue()) && !stale) {
                    area.slideIfNearEnd(inView);
                }
            });
        }
    }
}
