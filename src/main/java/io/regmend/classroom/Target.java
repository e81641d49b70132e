package io.regmend.classroom;

import io.regmend.automata.CompleteDfa;

/** The language that an exercise asks for. */
public sealed interface Target {
    /** As the teacher wrote it. */
    record Written(String pattern) implements Target {}

    /** Without its text. */
    record Sealed(CompleteDfa dfa) implements Target {}
}
