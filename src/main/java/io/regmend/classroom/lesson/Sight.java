package io.regmend.classroom.lesson;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.exchange.Fields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the window shows of an example.
 *
 * @param selected the text that is stepped through; if empty, the first example that fails
 * @param step how many symbols of that text are read, or the step of a construction, counted from 1. If it is empty,
 *     the stepper is at its end and a construction is at its start.
 */
public record Sight(Pane pane, Optional<String> selected, OptionalInt step) {
    /** The default: the examples and their steps. */
    public static final Sight USUAL = new Sight(Pane.STEPS, Optional.empty(), OptionalInt.empty());

    /** The panes that a page can open. */
    public enum Pane {
        STEPS,
        FIXES,
        CLASSIC,
        EXPLAIN,
        PREFIXES,
        NORMAL_FORM,
        GROUPS,
        TEXT,
        THOMPSON,
        FRAGMENTS,
        DERIVATIVES,
        DFA,
        MINIMAL,
        BUILD_THOMPSON,
        BUILD_FRAGMENTS,
        SUBSETS,
        MINIMISE,
        ELIMINATE;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What is shown after a question. If it names no pane or text, those of its example stay. The step does not. */
    public Sight after(Sight before) {
        return new Sight(pane == Pane.STEPS ? before.pane : pane, selected.or(before::selected), step);
    }

    static Sight read(Fields fields) {
        return new Sight(
                fields.choice("pane", List.of(Pane.values()), Pane::id),
                Optional.of("select").filter(fields::has).map(fields::text),
                fields.offsetIfAny("step"));
    }

    void put(ObjectNode object) {
        if (pane != Pane.STEPS) {
            object.put("pane", pane.id());
        }
        selected.ifPresent(text -> object.put("select", text));
        step.ifPresent(number -> object.put("step", number));
    }
}
