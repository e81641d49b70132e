package io.regmend.repair.edit.span;

import io.regmend.repair.edit.Proposal;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.function.Consumer;

/** Makes a greedy repetition lazy, or a lazy one greedy. */
public final class Greed implements SpanEdit {
    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        Outline outline = miss.parts().outline();
        miss.loops().forEach(loop -> {
            Quantifier counts = loop.quantifier();
            String part = outline.text(loop);
            if (counts.greed() == Quantifier.Greed.GREEDY) {
                boolean last = miss.parts().placeOf(loop).isLast()
                        && miss.parts().core().span().end()
                                == miss.parts().source().length();
                offer.accept(
                        Proposal.of("stop.lazy", TextEdit.insert(loop.span().end(), "?"), part)
                                .with("stop.lazy.atEnd", last)
                                .with("stop.lazy.fewCounts", !counts.isUnbounded()));
            } else {
                offer.accept(Proposal.of(
                        "stop.greedy", outline.requantify(loop, counts.withGreed(Quantifier.Greed.GREEDY)), part));
            }
            if (counts.greed() == Quantifier.Greed.GREEDY && part.startsWith(".") && spansLines(miss)) {
                // With the s flag alone, the dot would run on to the end of the text, so make it lazy too.
                offer.accept(Proposal.of(
                                "stop.lazy.lines", TextEdit.insert(loop.span().end(), "?"), part)
                        .under(miss.parts().setting().withFlag(Flag.DOT_ALL, true)));
            }
            if (counts.min() == 0
                    && miss.match()
                            .filter(match -> miss.claim()
                                    .partOf(match)
                                    .filter(Span::isEmpty)
                                    .isPresent())
                            .isPresent()) {
                offer.accept(Proposal.of(
                        "stop.atLeastOne", outline.requantify(loop, counts.withCounts(1, counts.max())), part));
            }
        });
    }

    private static boolean spansLines(Miss miss) {
        return miss.claim().span().start() >= 0
                && miss.claim().span().of(miss.text()).contains("\n");
    }
}
