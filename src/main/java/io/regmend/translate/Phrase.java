package io.regmend.translate;

import io.regmend.syntax.Notation;

/** A piece of the translation. {@code isAtom} is true if a quantifier can follow it without brackets. */
record Phrase(String text, boolean isAtom) {
    static Phrase atom(String text) {
        return new Phrase(text, true);
    }

    static Phrase loose(String text) {
        return new Phrase(text, false);
    }

    String asAtom(Notation notation) {
        return isAtom ? text : notation.group(text);
    }
}
