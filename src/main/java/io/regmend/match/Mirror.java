package io.regmend.match;

import io.regmend.symbols.SymbolUnit;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reverses terms and texts, for lookbehinds that are read from right to left. Matching {@code ab+} backwards on "abb"
 * is the same as matching {@code b+a} forwards on "bba".
 */
final class Mirror {
    private Mirror() {}

    /** Reverses a term. Guards stay as they are, because they are decided on the real text. */
    static Term of(Term term) {
        if (term instanceof Term.Repeat repeat) {
            return new Term.Repeat(of(repeat.body()), repeat.quantifier(), repeat.emptyRound(), repeat.cleared());
        } else if (term instanceof Term.Capture capture) {
            return new Term.Capture(capture.group(), of(capture.body()), capture.reportsEarlyRound());
        } else if (term instanceof Term.Sequence || term instanceof Term.Choice) {
            List<Term> children = new ArrayList<>();
            for (Term child : term.children()) {
                children.add(of(child));
            }
            if (term instanceof Term.Choice) {
                return new Term.Choice(children);
            }
            Collections.reverse(children);
            return new Term.Sequence(children);
        }
        return term;
    }

    static String of(String text, SymbolUnit unit) {
        StringBuilder mirrored = new StringBuilder(text.length());
        while (mirrored.length() < text.length()) {
            mirrored.appendCodePoint(unit.before(text, text.length() - mirrored.length()));
        }
        return mirrored.toString();
    }
}
