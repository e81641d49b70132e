package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import java.util.function.Consumer;

/**
 * Loosens a part that blocks more than its author expected. A possessive repetition may keep symbols that the rest
 * needs. {@code (?!admin)} also forbids "administrator".
 */
public final class Overreach implements Respelling {
    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        symptoms.parts().filter(parts -> !symptoms.missed().isEmpty()).ifPresent(parts -> {
            Outline outline = parts.outline();
            for (Node node : outline.nodes()) {
                outline.loosened(node)
                        .ifPresent(edit -> offer.accept(Proposal.of("giveBack", edit, outline.text(node))));
                if (node instanceof Node.Group group && group.kind().isNegative()) {
                    loosen(parts, group, offer);
                }
            }
        });
    }

    private static void loosen(Parts parts, Node.Group guard, Consumer<Proposal> offer) {
        Stretch body = parts.inside(guard.body());
        if (!guard.kind().isLookbehind()) {
            offer.accept(Proposal.of("anchor.forbidWhole", body.surround("", "$"), body.text()));
            offer.accept(Proposal.of("anchor.forbidWord", body.surround("", "\\b"), body.text()));
        }
        parts.rows().stream()
                .filter(row -> row.isAlternative()
                        && guard.span().contains(parts.all(row).span()))
                .flatMap(row -> row.owner().stream())
                .distinct()
                .flatMap(choice -> choice.children().stream())
                .forEach(alternative -> offer.accept(Proposal.of(
                        "remove.forbidden",
                        parts.outline().remove(alternative),
                        parts.outline().text(alternative))));
    }
}
