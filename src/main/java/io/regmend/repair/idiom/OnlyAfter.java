package io.regmend.repair.idiom;

import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.NodeRole;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;

/**
 * Allows one optional part only after another. To reject ", b", {@code (\w+)?(, \w+)*} becomes
 * {@code (?:(\w+)(, \w+)*)?}.
 */
public final class OnlyAfter implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        excess.suspects()
                .forEach(first -> first.only(Node.Repeat.class)
                        .filter(repeat -> repeat.quantifier().isOptional())
                        .ifPresent(repeat -> first.after()
                                .filter(next -> next.takes("")
                                        && !next.has(NodeRole.GUARD)
                                        && excess.bad().texts(first).contains("")
                                        && !excess.bad().symbols(next).isEmpty())
                                .ifPresent(next -> {
                                    List<TextEdit> edits = first.between(first.from(), next.to())
                                            .quantify(Quantifier.OPTIONAL);
                                    offer.accept(Proposal.of("same.onlyAfter", edits, next.text(), first.text())
                                            .and(List.of(TextEdit.delete(repeat.quantifierSpan())))
                                            .at(next)
                                            .with(
                                                    "same.onlyAfter.manyOptional",
                                                    next.after()
                                                            .filter(more -> more.takes("") && !more.has(NodeRole.GUARD))
                                                            .isPresent()));
                                })));
    }
}
