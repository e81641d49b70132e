package io.regmend.construction;

import io.regmend.automata.Automaton;
import io.regmend.automata.Tones;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/** An automaton that a lecture starts from, but that is not built in steps. */
record GivenAutomaton(Automaton result) implements Construction {
    @Override
    public int size() {
        return 1;
    }

    @Override
    public Slide slide(int index) {
        return new Slide(
                Slide.WORDS.sentence("given." + result.kind()),
                Sentence.EMPTY,
                List.of(new Slide.Picture("", result, Tones.NONE)),
                List.of(),
                Worksheet.NONE,
                List.of(),
                Optional.empty());
    }

    @Override
    public List<String> headings() {
        return List.of();
    }
}
