package io.regmend.translate;

import io.regmend.syntax.Notation;

/** Some text of the translation. {@code isAtom} says that a quantifier may follow it as it is. */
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
