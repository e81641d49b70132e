package io.regmend.repair.idiom;

import io.regmend.repair.Features;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Quantifier;
import java.util.List;
import java.util.function.Consumer;

/** Allows a second spelling of a word, as in {@code colou?r}, {@code jpe?g}, {@code gr[ae]y} or {@code analy[sz]e}. */
public final class SecondSpelling implements Widening {
    private static final List<String> ALIKE = List.of("aeiouy", "sz", "cs", "ck");

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        Stretch word = stretch.isEmpty() && !stretch.row().cutsWord(stretch.from())
                ? stretch.before()
                        .filter(part -> part.isAll(NodeRole.LETTER))
                        .or(stretch::after)
                        .orElse(stretch)
                : stretch.wholeParts();
        String typed = stretch.literal().orElse("?");
        String other = hole.first().text();
        if (hole.texts().size() > 1
                || !word.isAll(NodeRole.LETTER)
                || word.to() - word.from() < "the".length()
                || !hole.parts().takes("[A-Za-z]?", typed)
                || !hole.isAlways("[A-Za-z]?")) {
            return;
        }
        Features fit = Features.NONE
                .with("spelling.length", Math.log(word.to() - word.from()))
                .with(
                        "spelling.pluralInList",
                        other.equals("s") && stretch.row().isAlternative())
                .with("spelling.atStart", stretch.from() <= word.from() && word.to() - word.from() <= "four".length())
                .with("spelling.atEnd", stretch.to() == word.to() && !(typed + other).equals("s"));
        if (typed.isEmpty()) {
            offer.accept(Proposal.of("spelling.longer", stretch.surround(other + "?", ""), other, word.text())
                    .with(fit));
        } else if (other.isEmpty()) {
            offer.accept(Proposal.of("spelling.shorter", stretch.quantify(Quantifier.OPTIONAL), typed, word.text())
                    .with(fit));
        } else if (ALIKE.stream().anyMatch(letters -> letters.contains(typed) && letters.contains(other))) {
            offer.accept(Proposal.of(
                            "spelling.other",
                            stretch.replace(new Style(hole.parts()).anyOf(SymbolSet.of(typed + other))),
                            other,
                            typed)
                    .with(fit));
        }
    }
}
