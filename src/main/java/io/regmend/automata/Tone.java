package io.regmend.automata;

/** How a state or an edge is shown at the current step. Each tone is a class in the figure's style sheets. */
public enum Tone {
    PLAIN,
    /** The construction has not come to it yet. */
    UNBUILT,
    /** Not built yet, and hidden, because seeing it would give a step away. */
    WITHHELD,
    /** The run has been here before this step. */
    VISITED,
    /** A live state or an edge just taken; in the construction, what the step adds. */
    CURRENT,
    FAILED
}
