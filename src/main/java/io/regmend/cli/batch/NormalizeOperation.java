package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.limits.Budget;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.choice.Caution;
import io.regmend.rewrite.choice.ChoiceStep;
import io.regmend.rewrite.choice.NormalForm;

/** The normal form of a pattern's choices, with its steps. */
final class NormalizeOperation implements Operation {
    @Override
    public String name() {
        return "normalize";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        NormalForm form = NormalForm.of(Focus.whole(request.expression()), Budget.unlimited());
        ArrayNode steps = answer.put("pattern", form.pattern()).putArray("steps");
        for (ChoiceStep step : form.steps()) {
            steps.addObject()
                    .put("rule", step.rule())
                    .put("before", step.before())
                    .put("after", step.after());
        }
        Caution.about(form, Budget.unlimited()).ifPresent(caution -> answer.put("warning", caution.text()));
    }
}
