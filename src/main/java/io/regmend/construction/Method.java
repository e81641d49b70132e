package io.regmend.construction;

/** The constructions, in the order of a lecture. Each works on the result of the one before. */
public enum Method {
    NFA,
    SUBSETS,
    MINIMISATION,
    ELIMINATION;

    public String title() {
        return Slide.WORDS.text("method." + name());
    }
}
