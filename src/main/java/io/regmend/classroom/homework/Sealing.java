package io.regmend.classroom.homework;

import io.regmend.automata.language.InexactException;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;

/**
 * A set whose targets are DFAs.
 *
 * @param leftOpen a line for each exercise that has no DFA, and so keeps its target as text
 */
public record Sealing(ExerciseSet set, List<Sentence> leftOpen) {
    private static final Messages WORDS = Messages.of("classroom");

    public static Sealing of(ExerciseSet open, Budget budget) {
        List<Sentence> leftOpen = new ArrayList<>();
        ExerciseSet sealed = open.withEach(exercise -> {
            try {
                return exercise.sealed(budget);
            } catch (InexactException | LimitException noDfa) {
                budget.check();
                leftOpen.add(WORDS.sentence(
                        noDfa instanceof InexactException ? "seal.inexact" : "seal.large",
                        open.exercises().indexOf(exercise) + 1,
                        Visible.head(
                                exercise.statement().words(),
                                0,
                                exercise.statement().words().length(),
                                50)));
                return exercise;
            }
        });
        return new Sealing(sealed, leftOpen);
    }

    /** What a teacher should know before relying on a sealed set. */
    public static Sentence caveat() {
        return WORDS.sentence("seal.caveat");
    }
}
