package io.regmend.repair.edit.span;

import io.regmend.claim.Claim;
import io.regmend.repair.edit.Proposal;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lets a match run past a separator inside quotes or brackets, or past a quote after a backslash. */
public final class Quoted implements SpanEdit {
    private static final List<String> PAIRS = List.of("\"\"", "''", "()", "[]", "{}");

    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        if (miss.claim().kind() == Claim.Kind.NO_MATCH || miss.claim().span().isEmpty()) {
            return;
        }
        String wanted = miss.claim().span().of(miss.text());
        for (String pair : PAIRS) {
            String open = pair.substring(0, 1);
            String close = pair.substring(1);
            String whole = miss.parts().notation().literal(open) + "[^" + miss.members(close) + "]*"
                    + miss.parts().notation().literal(close);
            if (wanted.length() > 1 && wanted.startsWith(open) && wanted.endsWith(close)) {
                Span part = miss.group()
                        .map(group -> group.body().span())
                        .orElse(miss.parts().core().span());
                boolean bare = miss.group().isPresent()
                        || part.length() == miss.parts().source().length();
                String old = part.of(miss.parts().source());
                offer.accept(Proposal.of(
                        "quoted.first",
                        bare
                                ? TextEdit.insert(part.start(), whole + "|")
                                : new TextEdit(part, miss.parts().notation().open() + whole + "|" + old + ")"),
                        open,
                        close));
            } else if (wanted.contains(open) && wanted.indexOf(close, wanted.indexOf(open) + 1) > 0) {
                runs(miss)
                        .forEach(run -> offer.accept(Proposal.of(
                                "quoted.inside",
                                new TextEdit(
                                        run.span(),
                                        miss.parts().notation().open() + whole + "|"
                                                + miss.parts().outline().text(run) + ")"),
                                open,
                                close)));
            }
            if (open.equals(close) && wanted.contains("\\" + open)) {
                miss.loops()
                        .filter(loop -> loop.body() instanceof Node.SymbolClass
                                && miss.literalAfter(loop).startsWith(open))
                        .forEach(loop -> {
                            String escaped = miss.parts().notation().open() + "[^" + open + "\\\\]|\\\\.)"
                                    + (loop.quantifier().min() == 0 ? "*" : "+");
                            offer.accept(Proposal.of("quoted.escape", new TextEdit(loop.span(), escaped), open));
                        });
            }
        }
    }

    private static Stream<Node> runs(Miss miss) {
        return miss.loops().map(Node.Repeat::body).filter(Node.SymbolClass.class::isInstance);
    }
}
