package io.regmend.repair.idiom;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A duration may leave out some of its <em>amounts</em>, each a number with its unit. For "45m", {@code \d+h\d+m} becomes
 * {@code (?:\d+h)?\d+m}. The shorter {@code \d+(?:h\d+)?m} matches the same texts, but parts a number from its unit.
 */
public final class Units implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        List<Stretch> amounts = amountsAt(hole.stretch());
        String text = hole.first().example();
        List<Stretch> lacking = amounts.stream()
                .filter(amount -> !hole.parts().takes(".*" + amount.copy() + ".*", text))
                .toList();
        if (lacking.isEmpty() || lacking.size() == amounts.size()) {
            return;
        }
        int last = amounts.size() - 1;
        for (List<Stretch> optional :
                List.of(lacking, amounts.subList(0, last), amounts.subList(1, last + 1), amounts)) {
            if (optional.containsAll(lacking)) {
                offer.accept(proposal(amounts, optional).with("units.unshown", optional.size() - lacking.size()));
            }
        }
    }

    private static Proposal proposal(List<Stretch> amounts, List<Stretch> optional) {
        Stretch first = amounts.get(0);
        Stretch all =
                first.between(first.from(), amounts.get(amounts.size() - 1).to());
        if (optional.size() == amounts.size()) {
            return Proposal.of("optional.units.all", eachOptional(amounts), all.text());
        }
        // An amount takes with it the separator on the side of the first amount that stays.
        int stays = IntStream.range(0, amounts.size())
                .filter(i -> !optional.contains(amounts.get(i)))
                .findFirst()
                .orElseThrow();
        List<TextEdit> edits = optional.stream()
                .map(amounts::indexOf)
                .map(i -> i < stays
                        ? all.between(amounts.get(i).from(), amounts.get(i + 1).from())
                        : all.between(amounts.get(i - 1).to(), amounts.get(i).to()))
                .flatMap(part -> part.quantify(Quantifier.OPTIONAL).stream())
                .toList();
        return optional.size() == 1
                ? Proposal.of("optional.unit", edits, optional.get(0).text())
                : Proposal.of(
                        "optional.units", edits, all.text(), amounts.get(stays).text());
    }

    /** No amount is sure to stay, so the separators become optional too, and a lookahead rules out the empty text. */
    private static List<TextEdit> eachOptional(List<Stretch> amounts) {
        Stretch first = amounts.get(0);
        Notation notation = first.parts().notation();
        List<TextEdit> edits = new ArrayList<>();
        if (notation.has(Notation.Construct.LOOKAROUND)) {
            edits.add(TextEdit.insert(first.span().start(), "(?=\\d)"));
        }
        for (int i = 0; i < amounts.size(); i++) {
            Stretch amount = amounts.get(i);
            Stretch separator = amount.between(
                    amount.to(), i + 1 < amounts.size() ? amounts.get(i + 1).from() : amount.to());
            Stretch both = amount.between(amount.from(), separator.to());
            edits.add(TextEdit.insert(both.span().start(), notation.open()));
            if (!separator.isEmpty() && !separator.takes("")) {
                edits.addAll(separator.quantify(Quantifier.OPTIONAL));
            }
            edits.add(TextEdit.insert(both.span().end(), ")?"));
        }
        return edits;
    }

    /** The run of two or more amounts that touches a place. Only separators may stand between two amounts. */
    private static List<Stretch> amountsAt(Stretch place) {
        List<Stretch> run = new ArrayList<>();
        for (int gap = 0; gap < place.row().size(); gap++) {
            Optional<Stretch> amount = amountFrom(place.between(gap, gap));
            if (amount.isPresent()) {
                if (!run.isEmpty() && !follows(run.get(run.size() - 1), amount.get())) {
                    if (run.get(run.size() - 1).to() >= place.from()) {
                        break;
                    }
                    run.clear();
                }
                run.add(amount.get());
            }
        }
        boolean touches = run.size() > 1
                && run.get(0).from() <= place.to()
                && run.get(run.size() - 1).to() >= place.from();
        return touches ? run : List.of();
    }

    private static boolean follows(Stretch earlier, Stretch later) {
        Stretch between = earlier.between(earlier.to(), later.from());
        return between.isEmpty() || between.isAll(NodeRole.SEPARATOR);
    }

    /** The amount that begins at a gap: a number, perhaps captured, and then a word, perhaps after a space. */
    private static Optional<Stretch> amountFrom(Stretch gap) {
        return gap.after()
                .filter(number -> !gap.row().cutsPart(gap.from()) && isNumber(number))
                .flatMap(Stretch::after)
                .flatMap(next -> next.isAll(NodeRole.SEPARATOR) && next.takes(" ") ? next.after() : Optional.of(next))
                .filter(unit -> unit.isAll(NodeRole.LETTER))
                .map(unit -> gap.between(gap.from(), unit.to()));
    }

    private static boolean isNumber(Stretch part) {
        return part.only(Node.Group.class)
                .map(group -> part.parts().inside(group.body()))
                .orElse(part)
                .isAll(NodeRole.DIGITS);
    }
}
