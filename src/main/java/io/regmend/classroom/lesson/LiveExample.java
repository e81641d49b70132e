package io.regmend.classroom.lesson;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.claim.Claim;
import io.regmend.exchange.Fields;
import io.regmend.limits.Limit;
import io.regmend.repair.Problem;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;

/**
 * A pattern that a page opens in the debugger.
 *
 * @param text a text to search in; empty if there is none
 * @param marks the pieces of that text that should be matches, from left to right
 */
public record LiveExample(Problem problem, String text, List<String> marks, Sight sight) {
    /** The claims that the marks make. A mark that does not occur in the text is left out. */
    public List<Claim> claims() {
        List<Claim> claims = new ArrayList<>();
        int from = 0;
        for (String mark : marks) {
            int start = text.indexOf(mark, from);
            if (start >= 0) {
                from = start + mark.length();
                claims.add(Claim.match(new Span(start, from)));
            }
        }
        return claims;
    }

    static LiveExample read(Fields fields) {
        LiveExample example = new LiveExample(
                fields.problem("pattern"), fields.text("text", ""), fields.texts("mark"), Sight.read(fields));
        if (example.marks.size() > Limit.MARKS.value() || example.claims().size() < example.marks.size()) {
            throw fields.refusal("mark", Messages.of("classroom").text("set.mark"));
        } else if (example.text.length() > Limit.TEXT_TO_EDIT.value()) {
            throw fields.refusal("text", Limit.TEXT_TO_EDIT.exceeded().getMessage());
        } else if (example.sight
                .selected()
                .filter(text -> !example.problem.accept().contains(text)
                        && !example.problem.reject().contains(text))
                .isPresent()) {
            throw fields.refusal("select", Messages.of("classroom").text("set.select"));
        }
        return example;
    }

    void put(ObjectNode object) {
        Fields.put(object.put("pattern", problem.pattern()), problem.setting(), problem.accept(), problem.reject());
        if (!text.isEmpty()) {
            Fields.put(object.put("text", text), "mark", marks);
        }
        sight.put(object);
    }
}
