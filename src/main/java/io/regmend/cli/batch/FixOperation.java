package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.locate.TextFix;
import io.regmend.repair.rank.GainsAndLosses;
import io.regmend.repair.search.Strategy;
import java.time.Duration;
import java.util.List;

/** Patterns near the given one that pass every example, best first. */
final class FixOperation implements Operation {
    private static final int DEFAULT_COUNT = 5;
    private static final int DEFAULT_BUDGET_MILLIS = 2_000;

    @Override
    public String name() {
        return "fix";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        Problem problem = new Problem(
                request.pattern(),
                request.dialect(),
                request.mode(),
                request.texts("accept"),
                request.texts("reject"),
                Expectations.in(request));
        Strategy strategy = request.choice("strategy", List.of(Strategy.values()), Strategy::id)
                .orElse(Strategy.BEST);
        int count = request.positive("count", DEFAULT_COUNT);
        Duration time = Duration.ofMillis(request.positive("budgetMillis", DEFAULT_BUDGET_MILLIS));
        Fixes fixes = strategy.find(problem, count, Budget.unlimited().within(time));

        ArrayNode list = answer.putArray("fixes");
        for (Fix fix : fixes.list()) {
            ObjectNode item = list.addObject()
                    .put("pattern", fix.pattern())
                    .put("summary", fix.summary().text());
            if (strategy == Strategy.BEST) {
                item.put("sure", fix.isSure());
                putEdits(item.putArray("edits"), fix, problem.pattern());
            }
            GainsAndLosses.captured(problem, fix, Budget.unlimited().within(time))
                    .ifPresent(change -> CaptureJson.put(item, change));
            if (!fix.setting().dialect().equals(problem.dialect())) {
                item.put("flags", fix.setting().dialect().flagLetters());
            }
            if (fix.setting().mode() != problem.mode()) {
                item.put("mode", fix.setting().mode().id());
            }
        }
        fixes.question().ifPresent(text -> answer.put("question", text));
        if (strategy == Strategy.BEST) {
            TextFix.first(problem, problem.accept(), Budget.unlimited())
                    .ifPresent(fix ->
                            answer.putObject("nearest").put("text", fix.text()).put("matching", fix.nearest()));
        }
        answer.put("complete", fixes.complete());
        if (problem.hasContradictoryClaims()) {
            answer.put("contradictory", true);
        }
        List<String> contradictions = problem.contradictions();
        if (!contradictions.isEmpty()) {
            contradictions.forEach(answer.putArray("contradictions")::add);
        }
    }

    /** Spans count code points, as everywhere on the command line. */
    private static void putEdits(ArrayNode edits, Fix fix, String pattern) {
        for (Fix.Edit edit : fix.edits()) {
            ObjectNode item = edits.addObject();
            item.putArray("span")
                    .add(pattern.codePointCount(0, edit.span().start()))
                    .add(pattern.codePointCount(0, edit.span().end()));
            item.put("text", edit.text()).put("summary", edit.summary().text());
        }
    }
}
