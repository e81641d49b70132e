package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.locate.NodeRole;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;
import java.util.function.Consumer;

/** Corrects a star that was used as in a shell: {@code report_*} becomes {@code report_.*}. */
public final class Wildcard implements Respelling {
    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        symptoms.singles()
                .filter(single -> symptoms.isFromAProgram()
                        && !symptoms.missed().isEmpty()
                        && single.text().endsWith("*"))
                .forEach(single -> single.only(Node.Repeat.class)
                        .filter(repeat -> repeat.body() instanceof Node.Literal literal && literal.symbol() != ' ')
                        .ifPresent(repeat -> offer.accept(Proposal.of(
                                        "misread.wildcard",
                                        TextEdit.insert(repeat.quantifierSpan().start(), "."))
                                .with("misread.wildcard.afterLetter", !single.has(NodeRole.SEPARATOR)))));
    }
}
