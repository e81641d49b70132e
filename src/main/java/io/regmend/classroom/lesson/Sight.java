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
 * @param selected the text that is stepped; else it is the first that fails
 * @param step how many symbols of that text are read, or the step of a construction, from 1; else the stepper is at its end and a construction at its start
 */
public record Sight(Pane pane, Optional<String> selected, OptionalInt step) {
    /** The examples and their steps. */
    public static final Sight USUAL = new Sight(Pane.STEPS, Optional.empty(), OptionalInt.empty());

    /** What a page can open. */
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

    /** What a question leaves out stays as its example had it, but for the step. */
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
