package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;

/** Whether two patterns match the same texts, with a shortest text that only one of them does. */
final class CompareOperation implements Operation {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        String other = request.text("other");
        Mode mode = request.mode();
        check(request, "pattern");
        check(request, "other");
        try {
            Comparison comparison =
                    Comparison.of(request.pattern(), other, request.dialect(), mode, Budget.unlimited());
            answer.put("equal", comparison.equal());
            answer.put("onlyFirst", comparison.onlyFirst().orElse(null));
            answer.put("onlySecond", comparison.onlySecond().orElse(null));
        } catch (InexactException inexact) {
            String field = inexact.pattern().equals(request.pattern()) ? "pattern" : "other";
            throw new FieldException(field, PatternException.Kind.UNSUPPORTED, inexact.span(), inexact.getMessage());
        }
    }

    /** Parses one pattern on its own, because an error from the comparison would not say which pattern is wrong. */
    private static void check(Request request, String field) {
        try {
            Expression.parse(request.text(field), request.dialect());
        } catch (PatternException bad) {
            throw new FieldException(field, bad.kind(), bad.span(), bad.getMessage());
        }
    }
}
