package io.regmend.ui.parts;

import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Pointer;
import io.regmend.words.Sentence;
import io.regmend.words.Sentence.Run;
import io.regmend.words.Sentence.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Draws a {@link Sentence}. A run that stands for a label lights up with that label, and points at it in turn. */
public final class SentenceView extends TextFlow {
    /** A hair space. A derivative has no spaces, so without these it would wrap anywhere, even inside a subscript. */
    private static final String MAY_BREAK = "\u200A";

    private final Pointer pointer;
    private final Path faults = backdrop("fault");
    private final Path chips = backdrop("chip");
    private final Path changes = backdrop("change");
    private final Path pointed = backdrop("pointed");
    private final List<Placed> marked = new ArrayList<>();

    /** The view holds this listener. The pointer holds it only weakly, because it outlives rows and cards. */
    private final InvalidationListener repaint = observable -> paintBackdrops();

    private boolean subscripts;
    private boolean framesSigns;
    private Sentence shown = Sentence.EMPTY;

    /** A run that may need a backdrop, and where it is in the flow. */
    private record Placed(Run run, int start, int end) {}

    public SentenceView(Pointer pointer, String... styleClasses) {
        this.pointer = pointer;
        styled(styled(this, "sentence"), styleClasses);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText("");
        setMinWidth(0);
        pointer.labels().addListener(new WeakInvalidationListener(repaint));
    }

    /** Writes each label's number after its run, as the paper does. */
    public SentenceView withSubscripts() {
        subscripts = true;
        return this;
    }

    /** Puts a frame round code that is only a sign or two, so that it is not lost among the punctuation. */
    public SentenceView framingSigns() {
        framesSigns = true;
        return this;
    }

    /** Shows a sentence that changes, and takes no room while it is empty. */
    public SentenceView follow(ObservableValue<Sentence> sentence) {
        sentence.subscribe(this::show);
        setMinHeight(USE_PREF_SIZE);
        return Controls.shownWhen(sentence.map(now -> !now.runs().isEmpty()), this);
    }

    public SentenceView show(Sentence sentence) {
        if (sentence.equals(shown)) {
            return this;
        }
        shown = sentence;
        marked.clear();
        List<Node> nodes = new ArrayList<>(List.of(chips, faults, changes, pointed));
        int at = 0;
        for (Run run : sentence.runs()) {
            int start = at;
            for (Text text : texts(run)) {
                nodes.add(text);
                at += text.getText().length();
            }
            if (isFramed(run) || run.label() > 0 || run.style() == Style.FAULT || run.style() == Style.CHANGE) {
                marked.add(new Placed(run, start, at));
            }
        }
        getChildren().setAll(nodes);
        setAccessibleText(sentence.text());
        return this;
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        paintBackdrops();
    }

    private List<Text> texts(Run run) {
        Text text = styled(new Text(run.text()), "run", styleOf(run.style()));
        if (run.style() != Style.PLAIN) {
            styled(text, "mono");
        }
        if (run.label() == 0) {
            return List.of(text);
        }
        List<Text> texts = subscripts && run.style() != Style.PLAIN
                ? List.of(text, styled(new Text(run.label() + MAY_BREAK), "subscript"))
                : List.of(text);
        for (Text part : texts) {
            part.setOnMouseEntered(event -> pointer.pointAt(List.of(run.label())));
            part.setOnMouseExited(event -> pointer.leave());
        }
        return texts;
    }

    private boolean isFramed(Run run) {
        return framesSigns
                && run.style() == Style.CODE
                && run.text().length() <= 2
                && run.text().chars().noneMatch(Character::isLetterOrDigit);
    }

    private void paintBackdrops() {
        paint(chips, this::isFramed);
        paint(faults, run -> run.style() == Style.FAULT);
        paint(changes, run -> run.style() == Style.CHANGE);
        paint(pointed, run -> pointer.isAt(run.label()));
    }

    private void paint(Path backdrop, Predicate<Run> behind) {
        List<PathElement> outline = marked.stream()
                .filter(placed -> behind.test(placed.run()))
                .flatMap(placed -> Stream.of(rangeShape(placed.start(), placed.end())))
                .toList();
        if (!outline.isEmpty() || !backdrop.getElements().isEmpty()) {
            backdrop.getElements().setAll(outline);
            // The shapes of a range ignore the padding, so shift them by it.
            backdrop.setLayoutX(snappedLeftInset());
            backdrop.setLayoutY(snappedTopInset());
        }
    }

    private static Path backdrop(String styleClass) {
        Path backdrop = styled(new Path(), "backdrop", styleClass);
        backdrop.setManaged(false);
        backdrop.setMouseTransparent(true);
        return backdrop;
    }
}
