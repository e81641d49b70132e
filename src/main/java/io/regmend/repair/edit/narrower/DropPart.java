package io.regmend.repair.edit.narrower;

import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Row;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import java.util.function.Consumer;

/** Removes an alternative or an optional part that only bad texts use. */
public final class DropPart implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Parts parts = excess.parts();
        for (Row row : parts.rows()) {
            Stretch all = parts.all(row);
            if (row.isAlternative()
                    && excess.isSuspect(all)
                    && excess.good().at(all).isEmpty()) {
                Node first = row.nodes().get(0);
                Node alternative = parts.outline()
                        .parent(first)
                        .filter(Node.Sequence.class::isInstance)
                        .orElse(first);
                offer.accept(Proposal.of(
                                all.text().isEmpty() ? "remove.empty" : "remove.alternative",
                                parts.outline().remove(alternative),
                                all.text())
                        .with("remove.spelled", all.literal().isPresent()));
            }
        }
        excess.suspects()
                .filter(stretch -> stretch.only(Node.Repeat.class)
                        .filter(repeat -> repeat.quantifier().min() == 0)
                        .isPresent())
                .filter(stretch -> excess.good().symbols(stretch).isEmpty()
                        && !excess.bad().symbols(stretch).isEmpty())
                .forEach(stretch -> offer.accept(Proposal.of("remove.optional", stretch.replace(""), stretch.text())));
    }
}
