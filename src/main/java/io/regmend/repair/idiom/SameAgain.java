package io.regmend.repair.idiom;

import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.Usage;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Makes two parts that are spelled alike take the same text. So that a string closes with the quote that opened it,
 * {@code ["'].*["']} becomes {@code (["']).*\1}.
 */
public final class SameAgain implements Narrowing {
    private static final int HIGHEST_NUMBER = 9;

    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Map<String, List<Stretch>> alike = excess.parts()
                .singles()
                .filter(single -> single.only(Node.Group.class).isEmpty()
                        && single.literal().isEmpty()
                        && !single.has(NodeRole.GUARD)
                        && excess.isSuspect(single))
                .sorted(Comparator.comparingInt(single -> single.span().start()))
                .collect(Collectors.groupingBy(Stretch::text, LinkedHashMap::new, Collectors.toList()));
        for (List<Stretch> parts : alike.values()) {
            Stretch first = parts.get(0);
            List<Stretch> equal = parts.stream()
                    .skip(1)
                    .filter(later -> textsOf(excess.good(), first).equals(textsOf(excess.good(), later)))
                    .toList();
            if (!equal.isEmpty() && excess.parts().outline().tree().quotes().isEmpty()) {
                refer(first, equal, excess.good().at(first).size(), offer);
            }
        }
    }

    private static void refer(Stretch first, List<Stretch> later, int shown, Consumer<Proposal> offer) {
        Parts parts = first.parts();
        Optional<Node.Group> own = first.row()
                .owner()
                .flatMap(owner -> owner instanceof Node.Group group && group.number() > 0 && first.isWholeRow()
                        ? Optional.of(group)
                        : Optional.empty());
        int number = own.map(Node.Group::number)
                .orElseGet(() -> 1
                        + (int) parts.all(parts.rows().get(0))
                                .groups()
                                .filter(group ->
                                        group.span().start() < first.span().start())
                                .count());
        if (number > HIGHEST_NUMBER || (own.isEmpty() && parts.expression().hasBackreferences())) {
            return;
        }
        List<TextEdit> edits = new ArrayList<>(own.isPresent() ? List.of() : first.replace("(" + first.text() + ")"));
        later.forEach(part -> edits.addAll(part.replace("\\" + number)));
        offer.accept(Proposal.of(own.isPresent() ? "same.group" : "same.newGroup", edits, first.text(), number)
                .regrouping()
                .with("same.signs", first.isAll(NodeRole.SEPARATOR))
                .with("same.unshown", shown == 0)
                .with(
                        "same.renumbers",
                        own.isEmpty() && number <= parts.outline().tree().groupCount()));
    }

    private static List<String> textsOf(Usage usage, Stretch stretch) {
        return usage.at(stretch).stream().map(Usage.Taken::text).toList();
    }
}
