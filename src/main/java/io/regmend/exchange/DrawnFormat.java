package io.regmend.exchange;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.Automaton;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.language.Alphabet;
import io.regmend.symbols.SymbolSet;
import io.regmend.words.Messages;
import java.util.List;

/** A drawn automaton as JSON, in a document or an exercise. */
public final class DrawnFormat {
    private DrawnFormat() {}

    public static void put(ObjectNode object, DrawnAutomaton drawn) {
        ArrayNode states = object.put("name", drawn.name()).putArray("states");
        drawn.circles()
                .forEach(circle -> states.addObject()
                        .put("name", circle.name())
                        .put("accepting", circle.accepting())
                        .put("x", circle.spot().x())
                        .put("y", circle.spot().y()));
        ArrayNode moves = object.putArray("transitions");
        drawn.transitions()
                .forEach(move -> Fields.put(
                        moves.addObject().put("from", move.from()).put("to", move.to()),
                        "reads",
                        move.reads().stream().map(Alphabet::spelled).toList()));
    }

    public static DrawnAutomaton read(Fields fields) {
        List<DrawnAutomaton.Circle> circles = fields.objects("states").stream()
                .map(state -> new DrawnAutomaton.Circle(
                        state.text("name"),
                        state.isOn("accepting"),
                        new Automaton.Spot(state.coordinate("x"), state.coordinate("y"))))
                .toList();
        if (circles.isEmpty()) {
            throw fields.refusal("states", Messages.of("exchange").text("json.missing"));
        }
        List<DrawnAutomaton.Transition> moves = fields.objects("transitions").stream()
                .map(move -> new DrawnAutomaton.Transition(
                        state(move, "from", circles.size()),
                        state(move, "to", circles.size()),
                        move.texts("reads").stream().map(SymbolSet::of).toList()))
                .toList();
        return new DrawnAutomaton(fields.text("name"), circles, moves);
    }

    private static int state(Fields move, String end, int count) {
        if (move.offset(end) >= count) {
            throw move.refusal(end, Messages.of("exchange").text("json.noState", count - 1));
        }
        return move.offset(end);
    }
}
