package io.regmend.repair.idiom;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Bounds;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Quantifier;
import java.util.List;
import java.util.function.Consumer;

/** Limits the length of the whole text. For 1 to 10 symbols, the pattern gets {@code (?=.{1,10}$)}. */
public final class OverallLength implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Stretch core = excess.parts().core();
        if (core.isEmpty() || ClassEditor.of(core).isPresent()) {
            return;
        }
        for (Bounds bounds : Bounds.ofCounts(
                lengthsOf(excess.good().texts(core)), lengthsOf(excess.bad().texts(core)))) {
            int least = (int) bounds.least().orElse(1);
            int most = (int) bounds.most().orElse(Quantifier.UNBOUNDED);
            String guard = "(?=" + excess.parts().notation().repeat(".", Quantifier.greedy(Math.min(least, most), most))
                    + "$)";
            String words = bounds.most().isEmpty()
                    ? "length.least"
                    : bounds.least().isEmpty() ? "length.most" : "length.between";
            offer.accept(Proposal.of("length", core.surround(guard, ""))
                    .saying(Phrases.say(words, least, most))
                    .with(bounds.features()));
        }
    }

    private static List<Long> lengthsOf(List<String> texts) {
        return texts.stream().map(text -> text.codePoints().count()).toList();
    }
}
