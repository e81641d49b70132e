package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.words.Messages;

/** The states and edges of one of the five automata. */
final class AutomatonOperation implements Operation {
    private static final Messages WORDS = Messages.of("cli");

    /** A limit on the answer's size. A class such as \p{L} has hundreds of ranges, and every edge repeats them. */
    private static final int MOST_RANGES = 1_000_000;

    @Override
    public String name() {
        return "automaton";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        AutomatonKind kind = request.choice("kind", AutomatonKind.ofPatterns(), AutomatonKind::id)
                .orElseThrow(() -> Request.missing("kind"));
        boolean complete = request.isOn("complete", false);
        Mode mode = request.mode();
        Automaton automaton =
                kind.build(Expression.parse(request.pattern(), request.dialect()), complete, Budget.unlimited());
        checkSize(automaton);

        ArrayNode states = answer.putArray("states");
        automaton.states().forEach(state -> describe(state, states.addObject()));
        if (!automaton.exact()) {
            answer.put("exact", false);
        }
        automaton.notes().forEach(note -> answer.withArrayProperty("notes").add(note.text()));
        if (mode == Mode.SEARCH) {
            answer.withArrayProperty("notes").add(WORDS.text("graph.wholeTexts"));
        }
    }

    private static void checkSize(Automaton automaton) {
        long ranges = 0;
        for (Automaton.State state : automaton.states()) {
            for (Automaton.Edge edge : state.edges()) {
                ranges += edge.on().ranges().size();
            }
            if (ranges > MOST_RANGES) {
                throw new LimitException(WORDS.text("limit.ranges", MOST_RANGES));
            }
        }
    }

    private static void describe(Automaton.State state, ObjectNode fields) {
        fields.put("accepting", state.accepting());
        if (state.role() == Automaton.Role.GUARD) {
            fields.put("guard", state.name());
        }
        ArrayNode edges = fields.putArray("edges");
        for (Automaton.Edge edge : state.edges()) {
            ObjectNode item = edges.addObject().put("to", edge.to());
            ArrayNode on = item.putArray("on");
            if (edge.epsilon()) {
                item.put("epsilon", true);
            }
            edge.on().ranges().forEach(range -> on.addArray().add(range.first()).add(range.last()));
        }
    }
}
