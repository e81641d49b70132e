package io.regmend.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.exchange.DrawnFormat;
import io.regmend.exchange.Fields;

/**
 * The automaton of a JFLAP file, as a document keeps it.
 *
 * @param pattern the pattern that was made from the automaton; it shows whether the user has edited that since
 */
public record OpenedAutomaton(DrawnAutomaton drawn, String pattern) {

    void put(ObjectNode object) {
        DrawnFormat.put(object.put("name", drawn.name()).put("pattern", pattern), drawn);
    }

    static OpenedAutomaton read(Fields fields) {
        return new OpenedAutomaton(DrawnFormat.read(fields), fields.text("pattern"));
    }
}
