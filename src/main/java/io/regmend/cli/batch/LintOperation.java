package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.explain.pitfall.Finding;
import io.regmend.explain.risk.Risk;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import java.util.List;

/** The pitfalls of a pattern, and its backtracking risk. */
final class LintOperation implements Operation {
    @Override
    public String name() {
        return "lint";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        Expression expression = request.expression();

        ArrayNode findings = answer.putArray("findings");
        Finding.in(expression, request.mode(), Budget.unlimited())
                .forEach(finding -> put(finding, findings.addObject(), expression, request.mode()));
        Risk risk = Risk.of(expression, request.mode(), Budget.unlimited());
        if (risk instanceof Risk.Slow slow) {
            put(slow.finding(), findings.addObject(), expression, request.mode())
                    .put("growth", slow.growth())
                    .putObject("witness")
                    .put("prefix", slow.witness().prefix())
                    .put("pump", slow.witness().pump())
                    .put("suffix", slow.witness().suffix());
        }
        answer.put(
                "backtracking",
                risk instanceof Risk.Slow slow ? slow.growth() : risk instanceof Risk.Safe ? "safe" : "not analysed");
    }

    private static ObjectNode put(Finding finding, ObjectNode object, Expression expression, Mode mode) {
        object.put("rule", finding.rule()).set("span", new Offsets(expression.source()).of(finding.span()));
        object.put("message", finding.message().text());
        finding.fix().ifPresent(fix -> object.put("fix", fix));
        finding.flag()
                .ifPresent(flag -> object.put(
                        "flags", expression.syntax().dialect().with(flag).flagLetters()));
        finding.captureChange(expression, mode, List.of(), Budget.unlimited())
                .ifPresent(change -> CaptureJson.put(object, change));
        return object;
    }
}
