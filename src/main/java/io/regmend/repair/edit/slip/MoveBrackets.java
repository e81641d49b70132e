package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Adds brackets where an operator reaches too far, or not far enough. {@code ^a|b$} becomes {@code ^(?:a|b)$}, and
 * {@code ab+} becomes {@code (?:ab)+}.
 */
public final class MoveBrackets implements Respelling {
    /** Bounds the places that are tried on each side of an operator. */
    private static final int MOST_PLACES = 12;

    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        symptoms.singles().forEach(single -> {
            single.only(Node.Choice.class).ifPresent(choice -> confine(single.parts(), choice, offer));
            single.only(Node.Repeat.class).ifPresent(repeat -> extend(single, repeat, symptoms, offer));
        });
    }

    /** Brackets a choice, so that the start of its first alternative and the end of its last apply to all of them. */
    private static void confine(Parts parts, Node.Choice choice, Consumer<Proposal> offer) {
        Stretch head = parts.inside(choice.children().get(0));
        Stretch tail = parts.inside(choice.children().get(choice.children().size() - 1));
        for (int start : gapsOf(head, 0, head.to() - 1)) {
            for (int end : gapsOf(tail, 1, tail.to())) {
                if (start > 0 || end < tail.to()) {
                    Stretch first = head.between(start, head.to());
                    Stretch last = tail.between(0, end);
                    offer.accept(bracket("brackets.choice", first.span().through(last.span()), parts)
                            .with("brackets.uneven", Math.log(1.0 + Math.abs(first.partCount() - last.partCount())))
                            .with("requires", true)
                            .with("brackets.keepsAnchor", first.has(NodeRole.GUARD) || last.has(NodeRole.GUARD))
                            .with("brackets.nested", !head.isFirst() || !tail.isLast()));
                }
            }
        }
    }

    private static List<Integer> gapsOf(Stretch stretch, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .filter(gap ->
                        stretch.parts().setting().isFormal() || !stretch.row().cutsWord(gap))
                .limit(MOST_PLACES)
                .boxed()
                .toList();
    }

    /** Extends a quantifier over more than the last symbol. */
    private static void extend(Stretch single, Node.Repeat repeat, Symptoms symptoms, Consumer<Proposal> offer) {
        boolean formal = symptoms.setting().isFormal();
        for (int start = single.from() - 1;
                start >= Math.max(0, single.from() - MOST_PLACES) && (formal || repeat.body() instanceof Node.Literal);
                start--) {
            Stretch before = single.between(start, single.from());
            if (formal || (before.literal().isPresent() && !single.row().cutsWord(start))) {
                offer.accept(bracket(
                        "brackets.repeat", before.span().through(repeat.body().span()), single.parts()));
            }
        }
    }

    private static Proposal bracket(String kind, Span inner, Parts parts) {
        List<TextEdit> edits =
                List.of(TextEdit.insert(inner.start(), parts.notation().open()), TextEdit.insert(inner.end(), ")"));
        return Proposal.of(kind, edits, parts.outline().tree().text(inner));
    }
}
