package io.regmend.syntax.literal;

/** How much of a text a call asks the pattern to match. */
public enum CallReach {
    WHOLE_TEXT,
    /** Some beginning of the text, as with {@code re.match}. */
    START,
    ANYWHERE,
    /** The call only compiles the pattern. */
    COMPILES_ONLY
}
