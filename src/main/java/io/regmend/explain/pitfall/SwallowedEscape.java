package io.regmend.explain.pitfall;

import io.regmend.repair.pasted.Swallowed;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;

/** A real backspace character where {@code \b} was meant. A backspace written as {@code \x08} is left alone. */
final class SwallowedEscape implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        if (lint.isPractical() && lint.outline().parent(node).isEmpty()) {
            TextEdit[] edits = Swallowed.in(lint.tree().source()).stream()
                    .filter(edit -> edit.span().length() == 1)
                    .toArray(TextEdit[]::new);
            if (edits.length > 0) {
                lint.report("swallowed-escape", edits[0].span(), edits[0].replacement(), edits);
            }
        }
    }
}
