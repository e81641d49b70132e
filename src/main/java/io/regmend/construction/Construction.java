package io.regmend.construction;

import io.regmend.automata.Automaton;
import io.regmend.words.Sentence;
import java.util.List;

/** The steps of one construction. A step is put together when it is asked for. */
public interface Construction {
    int size();

    /** The slide of a step. Steps count from 0. */
    Slide slide(int index);

    /** The column headings of the printed table, whose rows come from {@link Slide#log}. */
    List<String> headings();

    /** The automaton that it ends with. */
    Automaton result();

    /** Names the states that take no part, if there are any. */
    default Sentence leftOut() {
        return Sentence.EMPTY;
    }
}
