package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.limits.Budget;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.prefix.Prefixes;

/** The prefix rewrite P, with its derivation from the top down. */
final class PartialOperation implements Operation {
    @Override
    public String name() {
        return "partial";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        Prefixes prefixes =
                Prefixes.of(Focus.whole(request.expression()), request.isOn("compact", false), Budget.unlimited());
        ArrayNode steps = answer.put("pattern", prefixes.pattern()).putArray("steps");
        prefixes.derivation()
                .ifPresent(root -> root.walk((step, depth) -> {
                    steps.addObject()
                            .put("rule", step.rule().id())
                            .put("before", step.before(Integer.MAX_VALUE))
                            .put("after", step.after(Integer.MAX_VALUE))
                            .put("depth", depth);
                    return true;
                }));
    }
}
