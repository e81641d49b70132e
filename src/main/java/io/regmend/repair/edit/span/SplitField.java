package io.regmend.repair.edit.span;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lets a group capture only the start or the end of its field, and matches the rest outside it. For the path in
 * "/find?q=1", {@code (\S+)} becomes {@code ([^\s?]+)(?:\?\S*)?}.
 */
public final class SplitField implements SpanEdit {
    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        miss.group()
                .filter(group -> miss.parts().outline().repetition(group).isEmpty())
                .ifPresent(group -> {
                    if (group.body() instanceof Node.Repeat loop
                            && loop.quantifier().isUnbounded()
                            && loop.body() instanceof Node.SymbolClass run) {
                        split(miss, group, run, offer);
                    }
                });
    }

    private static void split(Miss miss, Node.Group group, Node.SymbolClass run, Consumer<Proposal> offer) {
        Span wanted = miss.claim().span();
        boolean keepsStart = miss.excessBefore().isEmpty();
        String excess = keepsStart ? miss.excessAfter() : miss.excessBefore();
        // A lone sign at the edge is not a part of the field, and other edits deal with it.
        if (excess.length() < 2 || (!keepsStart && !miss.excessAfter().isEmpty())) {
            return;
        }
        String sign = miss.at(keepsStart ? wanted.end() : wanted.start() - 1);
        if (!TextToken.separates(sign.codePointAt(0)) || wanted.of(miss.text()).contains(sign)) {
            return;
        }
        String open = miss.parts().notation().open();
        String spelled = miss.parts().notation().literal(sign);
        String rest = miss.parts().outline().text(run) + "*";
        TextEdit outside = keepsStart
                ? TextEdit.insert(group.span().end(), open + spelled + rest + ")?")
                : TextEdit.insert(group.span().start(), open + rest + spelled + ")?");
        // With the rest optional, nothing else would stop the group at the end of its line.
        boolean dot = run.form() == Node.SymbolClass.Form.ANY && !run.symbols().contains('\n') && !sign.equals(" ");
        NarrowerClass.without(miss, run, dot ? sign + "\n" : sign)
                .ifPresent(narrower -> offer.accept(Proposal.of(
                        keepsStart ? "capture.before" : "capture.after",
                        List.of(new TextEdit(run.span(), narrower), outside),
                        miss.titleOf(group),
                        Phrases.symbol(sign.codePointAt(0)))));
    }
}
