package io.regmend.repair.idiom;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Allows more forms of a whole number: a sign (-5), a fraction (1.5), an exponent (1e5), separators between thousands
 * (1,000) or hexadecimal digits (0xFF).
 */
public final class NumberParts implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        Style style = new Style(hole.parts());
        if (!hole.isExtra()) {
            thousands(hole, style, offer);
            hexadecimal(hole, offer);
            return;
        }
        SymbolSet signs = hole.symbols().minus(Kinds.ALPHANUMERIC);
        if (hole.isAlways("[-+−]")
                && hole.parts().takes("[0-9.]", hole.first().after())
                && stretch.after().filter(NumberParts::isNumber).isPresent()) {
            boolean afterWord = !hole.first().before().isEmpty()
                    && Character.isLetterOrDigit(hole.first().before().charAt(0));
            offer.accept(Proposal.of(
                            "number.sign",
                            stretch.surround(style.optional(style.anyOf(signs)), ""),
                            Phrases.symbols(signs))
                    .at(stretch.after().orElseThrow())
                    .with("number.sign.afterWord", afterWord));
        }
        stretch.before()
                .filter(number -> hole.isAlways("[.,][0-9]+") && isNumber(number))
                .ifPresent(number -> {
                    offer.accept(Proposal.of(
                                    "number.fraction",
                                    stretch.surround(style.optional(style.anyOf(signs) + style.digits()), ""))
                            .at(number)
                            .with(
                                    "number.fraction.again",
                                    number.before()
                                            .filter(part -> part.text().equals("\\."))
                                            .isPresent())
                            .with("number.fraction.comma", !signs.contains('.'))
                            .with(
                                    "number.fraction.goesOn",
                                    signs.overlaps(SymbolSet.of(hole.first().after()))));
                });
        if (hole.isAlways("[eE][-+]?[0-9]+")
                && stretch.before()
                        .filter(part -> part.takes("1") || part.takes(".1"))
                        .isPresent()) {
            // An exponent comes after the fraction, even where the text has none.
            Optional<Stretch> fraction = stretch.after()
                    .filter(part -> part.takes(".5") || part.text().equals("\\."));
            String exponent = style.optional("[eE][+-]?" + style.digits());
            if (fraction.isEmpty()) {
                offer.accept(Proposal.of("number.exponent", stretch.surround(exponent, "")));
            } else if (fraction.get().takes(".5")) {
                offer.accept(Proposal.of("number.exponent", fraction.get().surround("", exponent)));
            }
        }
    }

    private static void thousands(Hole hole, Style style, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        SymbolSet signs = hole.symbols().minus(Ascii.DIGIT);
        if (stretch.isNumber() && signs.size() == 1 && hole.isAlways("[1-9][0-9]{0,2}(?:[,.' _][0-9]{3})+")) {
            String grouped = style.digit() + "{1,3}" + style.group(style.anyOf(signs) + style.digit() + "{3}") + "+";
            offer.accept(Proposal.of(
                            "number.thousands",
                            stretch.replaceByChoice(List.of(grouped, stretch.text())),
                            Phrases.symbols(signs))
                    .at(stretch)
                    .with("number.thousands.mayBeFraction", hole.isAlways("[0-9]+\\.[0-9]+")));
        }
    }

    private static boolean isNumber(Stretch part) {
        return part.isNumber()
                || (part.only(Node.Group.class)
                                .filter(group -> group.body() instanceof Node.Choice)
                                .isPresent()
                        && part.takes("1")
                        && !part.takes("a"));
    }

    private static void hexadecimal(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        if (hole.isAlways("0[xX][0-9a-fA-F]+") && stretch.takes("1")) {
            String prefix = hole.symbols().contains('X') ? "0[xX]" : "0x";
            offer.accept(Proposal.of(
                            "number.hexadecimal",
                            stretch.replaceByChoice(List.of(prefix + "[0-9A-Fa-f]+", stretch.text())))
                    .at(stretch));
        }
    }
}
