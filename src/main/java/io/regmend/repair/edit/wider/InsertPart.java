package io.regmend.repair.edit.wider;

import io.regmend.repair.Features;
import io.regmend.repair.edit.Evidence;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Shape;
import io.regmend.repair.edit.Shapes;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.Quantifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Inserts a part that the texts have and the pattern lacks. For "12:30", {@code \d+} becomes {@code \d+(?::\d+)?}. */
public final class InsertPart implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        if (!hole.isExtra()) {
            return;
        }
        Parts parts = hole.parts();
        Style style = new Style(parts);
        Features place = hole.features().and(fitOf(hole));
        Shapes shapes = new Shapes(parts);
        boolean inWord = hole.stretch().row().cutsWord(hole.stretch().from())
                && !hole.stretch().wholeParts().isNumber();
        for (Shape shape : inWord ? List.of(shapes.literal(hole.fillings())) : shapes.of(hole.fillings())) {
            String pattern = shape.pattern(parts);
            Features both = place.and(shape.features());
            offer.accept(insert("insert.optional", hole, style.optional(pattern), pattern)
                    .with(both));
            offer.accept(insert("insert.required", hole, shape.inARow(parts), pattern)
                    .with(both)
                    .with(Evidence.ofLoss(hole)));
        }
        List<String> units = hole.fillings().stream()
                .flatMap(text -> unitsOf(text, parts).stream())
                .toList();
        boolean repeats = units.size() > hole.fillings().size();
        for (Shape shape : inWord
                ? List.of(shapes.literal(units.stream().distinct().toList()))
                : shapes.of(units.stream().distinct().toList())) {
            String pattern = shape.pattern(parts);
            offer.accept(insert("insert.any", hole, style.repeat(pattern, Quantifier.STAR), pattern)
                    .with(place.and(shape.features()))
                    .with("insert.any.unshown", !repeats));
        }
    }

    private static Proposal insert(String kind, Hole hole, String text, String shown) {
        Proposal proposal = Proposal.of(kind, hole.stretch().surround(text, ""), shown);
        return hole.stretch()
                .before()
                .filter(part -> part.isNumber() || (part.isAll(NodeRole.SEPARATOR) && !part.takes(" ")))
                .map(proposal::at)
                .orElse(proposal);
    }

    /**
     * The features of the inserted text. A whole field brings a separator at one end, but a prefix or suffix does not.
     */
    private static Features fitOf(Hole hole) {
        String text = hole.first().text();
        boolean leads = !TextToken.lead(text).isEmpty();
        boolean trails = !TextToken.trail(text).isEmpty();
        boolean signs = TextToken.lead(text).equals(text);
        return Features.NONE
                .with("insert.signs", signs)
                .with("insert.blank", text.isBlank())
                .with(
                        "insert.blankOrNot",
                        hole.fillings().stream().map(String::isBlank).distinct().count() > 1)
                .with("insert.leading", leads && !trails)
                .with("insert.trailing", trails && !leads)
                .with(
                        "insert.plural",
                        List.of("s", "es").contains(text)
                                && !hole.first().before().isBlank())
                .with("insert.unbalanced", !Evidence.isBalanced(text));
    }

    /** Splits a text into the rounds of a repetition. "/a/b", "a/b/" and "--" have two rounds each. */
    private static List<String> unitsOf(String text, Parts parts) {
        int period = (text + text).indexOf(text, 1);
        if (period < text.length()
                && (parts.setting().isFormal() || !TextToken.lead(text).isEmpty())) {
            return Collections.nCopies(text.length() / period, text.substring(0, period));
        }
        boolean leads = !TextToken.lead(text).isEmpty();
        String sign = leads ? TextToken.lead(text) : TextToken.trail(text);
        List<String> units = new ArrayList<>();
        int start = 0;
        for (int at = sign.isEmpty() ? -1 : text.indexOf(sign, 1);
                at > 0;
                at = text.indexOf(sign, at + sign.length())) {
            int cut = leads ? at : at + sign.length();
            units.add(text.substring(start, cut));
            start = cut;
        }
        units.add(text.substring(start));
        return units.stream().filter(unit -> !unit.isEmpty()).toList();
    }
}
