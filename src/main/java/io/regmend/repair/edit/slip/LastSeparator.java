package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A list has no separator after its last item. For "10.0.0.1", {@code (\d+\.){4}} becomes {@code (\d+\.){3}\d+}. */
public final class LastSeparator implements Respelling {
    private static final int MOST_TEXTS = 8;

    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        if (symptoms.isFromAProgram()) {
            symptoms.singles()
                    .filter(single -> single.isAll(NodeRole.SEPARATOR)
                            && single.from() > 0
                            && single.to() == single.row().size())
                    .flatMap(separator -> withoutLast(separator, symptoms.missed()).stream())
                    .forEach(offer);
        }
    }

    /** The edit, if the separator ends the rounds of a loop and the edit lets in one of the missed texts. */
    private static Optional<Proposal> withoutLast(Stretch separator, List<String> missed) {
        Parts parts = separator.parts();
        return separator
                .outer()
                .flatMap(group -> group.only(Node.Repeat.class))
                .filter(loop -> loop.quantifier().max() > 1 && loop.quantifier().min() > 0)
                .map(loop -> {
                    Quantifier rounds = loop.quantifier();
                    Quantifier fewer = Quantifier.greedy(
                            rounds.min() - 1, rounds.isUnbounded() ? Quantifier.UNBOUNDED : rounds.max() - 1);
                    String item = separator.between(0, separator.from()).copy();
                    String count = fewer.min() == 1 && fewer.max() == 1
                            ? ""
                            : parts.notation().repeat("", fewer);
                    return new TextEdit(loop.quantifierSpan(), count + item);
                })
                .filter(edit -> {
                    String changed = edit.applyTo(parts.source());
                    return missed.stream().limit(MOST_TEXTS).anyMatch(text -> parts.takes(changed, text));
                })
                .map(edit -> Proposal.of("separator.notLast", edit, separator.text()));
    }
}
