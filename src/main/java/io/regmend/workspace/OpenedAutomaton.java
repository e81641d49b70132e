package io.regmend.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.Automaton;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.language.Alphabet;
import io.regmend.exchange.Fields;
import io.regmend.symbols.SymbolSet;
import io.regmend.words.Messages;
import java.util.List;

/**
 * The automaton of a JFLAP file, as a document keeps it.
 *
 * @param pattern the one that was made from it, by which one can tell that the document's has been changed
 */
public record OpenedAutomaton(DrawnAutomaton drawn, String pattern) {
    void put(ObjectNode object) {
        ArrayNode states =
                object.put("name", drawn.name()).put("pattern", pattern).putArray("states");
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

    static OpenedAutomaton read(Fields fields) {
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
        return new OpenedAutomaton(new DrawnAutomaton(fields.text("name"), circles, moves), fields.text("pattern"));
    }

    private static int state(Fields move, String end, int count) {
        if (move.offset(end) >= count) {
            throw move.refusal(end, Messages.of("exchange").text("json.noState", count - 1));
        }
        return move.offset(end);
    }
}
