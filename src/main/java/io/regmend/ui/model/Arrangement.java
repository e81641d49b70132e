package io.regmend.ui.model;

import io.regmend.syntax.Flavor;
import io.regmend.workspace.Document;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Which layout a window has, which of its tabs are open, and whether one pane has all the room. */
public final class Arrangement {
    /** The longest pattern, and the longest example, that the panes of the Theory layout have room for. */
    private static final int SHORT_PATTERN = 48;

    private static final int SHORT_EXAMPLE = 30;

    /** The two layouts. */
    public enum Kind {
        THEORY,
        WORK
    }

    /** The tabs of the upper pane in Work. */
    public enum Upper {
        EXAMPLES,
        TEXT
    }

    /** The tabs of the lower pane in Work. */
    public enum Lower {
        DIAGRAM,
        DERIVATIVES,
        AUTOMATON,
        GROUPS,
        REPLACE
    }

    /** The panes. In Work, the first two are the upper and the lower one. */
    public enum Area {
        EXAMPLES,
        STEPS,
        AUTOMATON,
        FIXES,
        PANELS
    }

    /** What the window is used for. */
    public enum Use {
        FREE,
        /** A page of a lesson chooses the panes, and the user's own choice is kept for afterwards. */
        READING,
        /** As for reading, but the fixes and the side panels stay shut, since they would give the answer away. */
        EXERCISE
    }

    private final Appearance appearance;
    private final ObservableValue<Boolean> presenting;

    private final ObjectProperty<Use> use = new SimpleObjectProperty<>(Use.FREE);
    private final Map<Area, BooleanProperty> staged = new EnumMap<>(Area.class);
    private Consumer<String> openPanel = name -> {};

    /** Whether the side panels are open only because the fixes pane is empty and leaves the room. */
    private final BooleanProperty standingIn = new SimpleBooleanProperty();

    /** Whether a construction is being shown, which gets all the room. */
    private final BooleanProperty building = new SimpleBooleanProperty();

    private final ObjectProperty<State> state =
            new SimpleObjectProperty<>(new State(Kind.THEORY, Upper.EXAMPLES, Lower.DIAGRAM, Optional.empty()));

    /** These change together as one value, so that no pane is built for an in-between layout that is never seen. */
    private record State(Kind kind, Upper upper, Lower lower, Optional<Area> alone) {}

    public Arrangement(Editor editor, Appearance appearance, ObservableValue<Boolean> presenting) {
        this.presenting = presenting;
        this.appearance = appearance;
        set(appearance.theory.get() ? Kind.THEORY : Kind.WORK);
        editor.state().subscribe((before, now) -> {
            if (now.document().setting().isFormal()
                    && !before.document().setting().isFormal()
                    && now.document().text().isEmpty()) {
                set(Kind.THEORY);
            }
        });
        editor.onOpen(document -> suit(document, appearance.theory.get()));
        suit(editor.document(), appearance.theory.get());
    }

    public ObservableValue<Kind> kind() {
        return state.map(State::kind);
    }

    public ObservableValue<Boolean> is(Kind kind) {
        return state.map(now -> now.kind == kind);
    }

    public ObservableValue<Upper> upper() {
        return state.map(State::upper);
    }

    public ObservableValue<Lower> lower() {
        return state.map(State::lower);
    }

    /** The pane that has all the room, if one has. */
    public ObservableValue<Optional<Area>> alone() {
        return state.map(State::alone);
    }

    /** Whether the stepper works on the text, in place of the examples. */
    public ObservableValue<Boolean> onText() {
        return state.map(now -> now.kind == Kind.WORK && now.upper == Upper.TEXT);
    }

    public ObservableValue<Boolean> onWideExamples() {
        return state.map(now -> now.kind == Kind.WORK && now.upper == Upper.EXAMPLES);
    }

    public ObservableValue<Boolean> shows(Area area) {
        return state.flatMap(now -> building.flatMap(all -> isOn(area)
                .map(on -> all
                        ? area == ofAutomaton()
                        : now.alone.map(area::equals).orElse(on))));
    }

    /** Whether a pane is switched on, though another may have all the room for now. */
    public ObservableValue<Boolean> isOn(Area area) {
        return use.flatMap(usedFor -> presenting.flatMap(presented -> state.flatMap(now -> switchOf(area)
                .flatMap(on -> standingIn.map(spare -> !isBarred(area)
                        && (on || (area == Area.PANELS && spare && !presented && usedFor == Use.FREE)))))));
    }

    public ObservableValue<Use> use() {
        return use;
    }

    /** Shows just these panes, for a page of a lesson. */
    public void stage(Use usedFor, Set<Area> shown) {
        building.set(false);
        Stream.of(Area.values()).forEach(area -> stagedSwitch(area).set(shown.contains(area)));
        use.set(usedFor);
        Stream.of(Area.values()).forEach(area -> switchOf(area).set(shown.contains(area)));
    }

    public void unstage() {
        use.set(Use.FREE);
    }

    /** Sets the action that brings a side panel to the front, given its name. */
    public void onPanel(Consumer<String> open) {
        openPanel = open;
    }

    public void showPanel(String name) {
        openPanel.accept(name);
    }

    private boolean isBarred(Area area) {
        return use.get() == Use.EXERCISE && (area == Area.FIXES || area == Area.PANELS);
    }

    private BooleanProperty stagedSwitch(Area area) {
        return staged.computeIfAbsent(area, same -> new SimpleBooleanProperty());
    }

    public BooleanProperty building() {
        return building;
    }

    /** The pane that the automaton is in. */
    public Area ofAutomaton() {
        return state.get().kind == Kind.WORK ? Area.STEPS : Area.AUTOMATON;
    }

    public void toggle(Area area) {
        if (building.get()) {
            building.set(false);
        } else if (isOn(area).getValue()) {
            switchOf(area).set(false);
            standingIn.set(standingIn.get() && area != Area.PANELS);
            setAlone(Optional.empty());
        } else {
            show(area);
        }
    }

    /** Says that the fixes pane has become empty, or is needed again. */
    public void setFixesEmpty(boolean empty) {
        standingIn.set(empty);
    }

    public ObservableValue<Boolean> shows(Lower... tabs) {
        return shows(Area.STEPS)
                .flatMap(on -> state.map(
                        now -> on && now.kind == Kind.WORK && List.of(tabs).contains(now.lower)));
    }

    public ObservableValue<Boolean> showsAutomaton() {
        return kind().flatMap(kind -> kind == Kind.WORK ? shows(Lower.AUTOMATON) : shows(Area.AUTOMATON));
    }

    /** Sets the layout as the user's own choice. Later documents open in it if they fit. */
    public void choose(Kind kind) {
        appearance.theory.set(kind == Kind.THEORY);
        set(kind);
    }

    public void set(Kind kind) {
        state.set(new State(kind, state.get().upper, state.get().lower, Optional.empty()));
    }

    /** Opens a tab. The examples are in both layouts. Any other tab is only in Work, and switches to that layout. */
    public void show(Upper tab) {
        State now = state.get();
        state.set(new State(tab == Upper.TEXT ? Kind.WORK : now.kind, tab, now.lower, now.alone));
        show(Area.EXAMPLES);
    }

    public void show(Lower tab) {
        state.set(new State(Kind.WORK, state.get().upper, tab, state.get().alone));
        show(Area.STEPS);
    }

    public void showAutomaton() {
        if (state.get().kind == Kind.WORK) {
            show(Lower.AUTOMATON);
        } else {
            show(Area.AUTOMATON);
        }
    }

    public void show(Area area) {
        building.set(building.get() && area == ofAutomaton());
        switchOf(area).set(true);
        setAlone(state.get().alone.filter(area::equals));
    }

    /** Gives a pane all the room, or brings the others back. */
    public void toggleAlone(Area area) {
        setAlone(Optional.of(area).filter(any -> state.get().alone.isEmpty()));
    }

    private void setAlone(Optional<Area> area) {
        state.set(new State(state.get().kind, state.get().upper, state.get().lower, area));
    }

    private BooleanProperty switchOf(Area area) {
        if (use.get() != Use.FREE && !presenting.getValue()) {
            return stagedSwitch(area);
        }
        return switch (area) {
            case EXAMPLES -> appearance.examples;
            case STEPS -> appearance.steps;
            case AUTOMATON -> appearance.automaton;
            case FIXES -> appearance.fixes;
            case PANELS ->
                state.get().kind == Kind.WORK && !presenting.getValue() ? appearance.workPanels : appearance.panels;
        };
    }

    /**
     * Picks the layout for a document. A textbook's pattern opens in Theory, and so does a short one if the user
     * prefers that. An empty document leaves the layout as it is.
     */
    public void suit(Document document, boolean prefersTheory) {
        boolean hasText = !document.text().isEmpty();
        boolean examples = !document.accept().isEmpty() || !document.reject().isEmpty();
        boolean isLong = document.pattern().length() > SHORT_PATTERN
                || Stream.concat(document.accept().stream(), document.reject().stream())
                        .anyMatch(example -> example.length() > SHORT_EXAMPLE);
        boolean formal = document.dialect().flavor().has(Flavor.Trait.FORMAL);
        if (hasText || examples || formal || !document.pattern().isEmpty()) {
            state.set(new State(
                    hasText || ((isLong || !prefersTheory) && !formal) ? Kind.WORK : Kind.THEORY,
                    hasText ? Upper.TEXT : Upper.EXAMPLES,
                    document.replacement().isEmpty() ? Lower.DIAGRAM : Lower.REPLACE,
                    Optional.empty()));
        }
    }

    /** Opens the Derivatives tab in Work. Theory needs nothing, as it always shows them under the tape. */
    public void showDerivatives() {
        if (kind().getValue() == Kind.WORK) {
            show(Lower.DERIVATIVES);
        }
    }
}
