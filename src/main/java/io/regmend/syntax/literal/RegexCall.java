package io.regmend.syntax.literal;

/**
 * A call whose first argument is a pattern.
 *
 * @param owner what stands before the name, as {@code re} in {@code re.sub}; empty if that does not matter
 * @param flagsAt the place of the flags among the arguments, counted from 0, or {@link #NO_FLAGS}
 */
public record RegexCall(Form form, String owner, String name, CallReach reach, int flagsAt) {
    public static final int NO_FLAGS = -1;

    /** How a call is told apart from other calls with the same name. */
    public enum Form {
        /** A library call, known by its owner, as in {@code re.sub}, or by a name that nothing else has. */
        LIBRARY,
        /** A method of a text, such as {@code s.split("a")}. Other languages have methods of the same name. */
        METHOD,
        /** A method that takes a string as plain text, and only a regex literal as a pattern. */
        METHOD_FOR_SLASHES
    }

    public static RegexCall library(String owner, String name, CallReach reach, int flagsAt) {
        return new RegexCall(Form.LIBRARY, owner, name, reach, flagsAt);
    }

    public static RegexCall method(Form form, String name, CallReach reach) {
        return new RegexCall(form, "", name, reach, NO_FLAGS);
    }
}
