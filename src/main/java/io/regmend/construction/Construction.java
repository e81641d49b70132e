package io.regmend.construction;

import io.regmend.automata.Automaton;
import io.regmend.words.Sentence;
import java.util.List;

/** The steps of one construction. A step is put together when it is asked for. */
public interface Construction {
    int size();

    /** From 0 on. */
    Slide slide(int index);

    /** Of the rows that the slides have for a printed table. */
    List<String> headings();

    /** The automaton that it ends with. */
    Automaton result();

    /** Names the states that take no part, if there are any. */
    default Sentence leftOut() {
        return Sentence.EMPTY;
    }
}
