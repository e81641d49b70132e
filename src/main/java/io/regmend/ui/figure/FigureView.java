package io.regmend.ui.figure;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.Automaton;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.layout.StateShape;
import io.regmend.ui.model.Pointer;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;

/** Shows a {@link Figure} through a camera. It paints once after each change, and never otherwise. */
public final class FigureView extends Pane {
    private static final Messages WORDS = Messages.of("ui");
    private static final double ZOOM_STEP = 1.25;
    private static final int MOST_SPOKEN = 8;

    private final Canvas canvas = new Canvas();
    private final Label hint = styled(new Label(), "note", "figure-hint");
    private final Pointer pointer;
    private final BiConsumer<Integer, Point> move;
    private final Gestures gestures;
    private boolean moving;
    private Optional<Subject> subject = Optional.empty();
    private Tones tones = Tones.NONE;
    private boolean dark;
    private Optional<Integer> hovered = Optional.empty();

    /** The camera that the user has set. While it is empty, the view picks a camera to suit its current size. */
    private Optional<Camera> chosen = Optional.empty();

    /** What is shown. Below {@code leastScale} some name or edge text cannot be read, so a close-up is better. */
    private record Subject(Automaton automaton, Drawing drawing, Figure figure, double leastScale) {
        Subject(Automaton automaton, Drawing drawing, Figure figure) {
            this(
                    automaton,
                    drawing,
                    figure,
                    Stream.concat(
                                    drawing.nodes().stream().flatMap(node -> node.name().stream()),
                                    drawing.arrows().stream().flatMap(arrow -> arrow.text().stream()))
                            .mapToDouble(CanvasStyle::leastScale)
                            .max()
                            .orElse(0));
        }
    }

    /** {@code move} is told where a state is dragged to, and should then call {@link #show} with the new drawing. */
    public FigureView(Pointer pointer, BiConsumer<Integer, Point> move) {
        this.pointer = pointer;
        canvas.setManaged(false);
        hint.setManaged(false);
        hint.setMouseTransparent(true);
        styled(this, "figure").getChildren().addAll(canvas, hint);
        setId("figure");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp(WORDS.text("automaton.spoken.help"));
        this.move = move;
        gestures = new Gestures(this);
        pointer.labels().subscribe((before, now) -> requestLayout());
    }

    public void show(Automaton automaton, Drawing drawing) {
        Optional<Figure> kept = subject.filter(old -> moving).map(Subject::figure);
        kept.ifPresent(figure -> figure.place(drawing));
        if (kept.isEmpty()) {
            chosen = Optional.empty();
            gestures.reset();
        }
        subject = Optional.of(new Subject(automaton, drawing, kept.orElseGet(() -> new Figure(drawing, dark, this))));
        requestLayout();
    }

    /** Shows a step. A camera that the user has moved stays where it is, unless the step leaves its view. */
    public void setTones(Tones next) {
        boolean stepped = !next.focus().equals(tones.focus());
        tones = next;
        if (stepped) {
            chosen = chosen.map(this::following);
        }
        requestLayout();
    }

    public void setDark(boolean on) {
        dark = on;
        subject = subject.map(old -> new Subject(old.automaton(), old.drawing(), new Figure(old.drawing(), on, this)));
        requestLayout();
    }

    public void zoomIn() {
        look(camera().zoomed(ZOOM_STEP, 0, 0));
    }

    public void zoomOut() {
        look(camera().zoomed(1 / ZOOM_STEP, 0, 0));
    }

    public void fit() {
        chosen = Optional.of(fitting()).filter(whole -> !isLegible(whole));
        requestLayout();
    }

    /** Where in this view the centre of a state is, if it is drawn. */
    public Optional<Point2D> placeOf(int state) {
        Camera camera = camera();
        return node(state)
                .map(node -> node.centre().minus(camera.pointAt(0, 0)).times(camera.scale()))
                .map(offset -> new Point2D(getWidth() / 2 + offset.x(), getHeight() / 2 + offset.y()));
    }

    @Override
    protected void layoutChildren() {
        // One pixel all round is left for the focus ring.
        canvas.relocate(1, 1);
        // A canvas is pixels, so in a window that is zoomed it needs more of them to stay sharp.
        double zoom = getLocalToSceneTransform().getMxx();
        // It must also start on a whole pixel of the screen.
        Point2D corner = localToScene(1, 1);
        Translate toPixel =
                new Translate(Math.rint(corner.getX()) - corner.getX(), Math.rint(corner.getY()) - corner.getY());
        canvas.getTransforms().setAll(new Scale(1 / zoom, 1 / zoom), toPixel);
        canvas.setWidth(Math.max(1, Math.floor((getWidth() - 2) * zoom)));
        canvas.setHeight(Math.max(1, Math.floor((getHeight() - 2) * zoom)));
        subject.filter(any -> isVisible()).ifPresent(now -> {
            now.figure().restyle(tones, state -> isPointedAt(now.automaton(), state));
            Point centre = camera().pointAt(0, 0);
            now.figure().paint(canvas, new Camera(centre.x(), centre.y(), camera().scale() * zoom));
            showHint(now);
            setAccessibleText(WORDS.text(
                    "automaton.spoken",
                    now.automaton().kind().title(),
                    now.automaton().states().size(),
                    spoken(now, Tone.CURRENT),
                    spoken(now, Tone.FAILED)));
        });
    }

    /** Shows a hint to zoom or pan, if texts are left out or only a part of the drawing is in view. */
    private void showHint(Subject now) {
        double scale = camera().scale();
        boolean omits = now.drawing().labels().stream().anyMatch(text -> CanvasStyle.leastScale(text) > scale);
        hint.setText(WORDS.text(omits || !isLegible(camera()) ? "automaton.hint.zoom" : "automaton.hint.pan"));
        hint.setVisible(omits || !isLegible(camera()) || (chosen.isEmpty() && !isLegible(fitting())));
        hint.autosize();
        hint.relocate(getWidth() - hint.getWidth() - 2, getHeight() - hint.getHeight() - 2);
    }

    Camera camera() {
        return chosen.orElseGet(
                () -> isLegible(fitting()) ? fitting() : following(fitting().closeUp()));
    }

    void look(Camera camera) {
        chosen = Optional.of(camera);
        requestLayout();
    }

    /** Moves a state. The camera is held still, or fitting the new bounds would pull the state from under the mouse. */
    void drag(int state, Point to) {
        look(camera());
        moving = true;
        try {
            move.accept(state, to);
        } finally {
            moving = false;
        }
    }

    Optional<StateShape> nodeAt(Point point) {
        return subject.stream()
                .flatMap(now -> now.drawing().nodes().stream())
                .filter(node -> node.distance(point) <= 0)
                .findFirst();
    }

    /** Highlights a state and its labels, or nothing if it is empty. Returns the state's full name. */
    String hover(Optional<Integer> state) {
        hovered = state;
        Optional<Automaton.State> pointed = subject.flatMap(now -> state.map(now.automaton()::state));
        pointer.pointAt(pointed.map(Automaton.State::labels).orElse(Set.of()));
        requestLayout();
        return pointed.map(it -> (it.name() + "\n" + it.caption()).strip()).orElse("");
    }

    /** A state lights up if one of its labels is pointed at. But if the mouse is over a state, only that one does. */
    private boolean isPointedAt(Automaton automaton, int state) {
        return hovered.map(id -> id == state)
                .orElseGet(() -> automaton.state(state).labels().stream().anyMatch(pointer::isAt));
    }

    private boolean isLegible(Camera camera) {
        return camera.scale() >= subject.map(Subject::leastScale).orElse(0.0);
    }

    private Camera fitting() {
        return subject.map(now -> Camera.fitting(now.drawing().bounds(), getWidth() - 2, getHeight() - 2))
                .orElse(new Camera(0, 0, 1));
    }

    private Camera following(Camera camera) {
        return tones.focus().stream()
                .findFirst()
                .flatMap(this::node)
                .map(node -> camera.showing(
                        node.box(), subject.orElseThrow().drawing().bounds(), getWidth(), getHeight()))
                .orElse(camera);
    }

    private Optional<StateShape> node(int state) {
        return subject.flatMap(now -> now.drawing().node(state));
    }

    private String spoken(Subject now, Tone tone) {
        List<String> names = now.drawing().nodes().stream()
                .filter(node -> tones.of(node.id()) == tone)
                .limit(MOST_SPOKEN)
                .map(node -> now.automaton().state(node.id()))
                .map(state -> (state.name() + " " + state.caption()).strip())
                .toList();
        return names.isEmpty() ? WORDS.text("automaton.spoken.none") : String.join(", ", names);
    }
}
