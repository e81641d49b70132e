package io.regmend.automata;

/** How a state or an edge stands at the current step. Each is a class in the figure's style sheets. */
public enum Tone {
    PLAIN,
    /** The construction has not come to it yet. */
    UNBUILT,
    /** The same, where to see it would give a step away. */
    WITHHELD,
    /** On the way so far. */
    VISITED,
    /** A live state or an edge just taken; in the construction, what the step adds. */
    CURRENT,
    FAILED
}
