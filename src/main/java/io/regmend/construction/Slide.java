package io.regmend.construction;

import io.regmend.automata.Automaton;
import io.regmend.automata.Coats;
import io.regmend.automata.Tones;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * One step of a construction.
 *
 * @param question what a class is asked before it sees the step
 * @param pictures one automaton, or two side by side
 * @param facts the lists that the construction keeps, as they are after the step
 * @param log the step's rows in the printed table
 * @param part the part of the pattern that the step is about, if there is one
 */
public record Slide(
        Sentence sentence,
        Sentence question,
        List<Picture> pictures,
        List<Fact> facts,
        Worksheet table,
        List<List<String>> log,
        Optional<Span> part) {
    static final Messages WORDS = Messages.of("construction");

    /** An automaton under a title. */
    public record Picture(String title, Automaton automaton, Tones tones) {}

    /** A named value, such as "To do: B, C". {@code meaning} explains the notation, and may be empty. */
    public record Fact(String name, Sentence value, Sentence meaning) {
        static Fact of(String key, String value) {
            return new Fact(WORDS.text(key), Sentence.code(value), Sentence.EMPTY);
        }
    }

    static List<String> headings(String key) {
        return List.of(WORDS.text(key).split("\\|", -1));
    }

    /** This step as a question to the class. It shows the pictures and the table of the step before, if any. */
    public Slide asked(Optional<Slide> before) {
        List<Picture> blank = pictures.stream()
                .map(picture -> new Picture(
                        picture.title, picture.automaton, new Coats().tones(picture.tones.rest(), List.of(0))))
                .toList();
        return new Slide(
                question,
                question,
                before.map(Slide::pictures).orElse(blank),
                before.map(Slide::facts).orElse(List.of()),
                before.map(Slide::table).orElse(Worksheet.NONE),
                List.of(),
                part);
    }
}
