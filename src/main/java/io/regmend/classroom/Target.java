package io.regmend.classroom;

import io.regmend.automata.CompleteDfa;

/** The language that an exercise asks for. */
public sealed interface Target {
    /** The pattern as the teacher wrote it. */
    record Written(String pattern) implements Target {}

    /** Only the pattern's DFA, so that a student cannot read the pattern in the file. */
    record Sealed(CompleteDfa dfa) implements Target {}
}
