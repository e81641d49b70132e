package io.regmend.classroom.lesson;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.exchange.Fields;
import io.regmend.words.Messages;
import java.util.List;

/**
 * A question that is answered before the window shows what happens.
 *
 * @param choices the answers to choose from. Here and in {@code why}, code stands between backquotes.
 * @param right the index of the right choice
 * @param then what is shown once it is answered
 */
public record Prediction(List<String> choices, int right, String why, Sight then) {
    static Prediction read(Fields fields) {
        List<String> choices = fields.texts("choice");
        if (choices.size() < 2 || fields.number("right") > choices.size()) {
            throw fields.refusal("choice", Messages.of("classroom").text("set.choices"));
        }
        return new Prediction(choices, fields.number("right") - 1, fields.text("why", ""), Sight.read(fields));
    }

    void put(ObjectNode object) {
        Fields.put(object, "choice", choices);
        then.put(object.put("right", right + 1).put("why", why));
    }
}
