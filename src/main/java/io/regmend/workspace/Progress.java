package io.regmend.workspace;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.homework.HandIn;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.JsonFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A student's latest answers, and which exercises they have solved. Each item is one of these:
 *
 * <ul>
 *   <li>{@code solved KEY ANSWER} or {@code tried KEY ANSWER}: the latest answer
 *   <li>{@code hints KEY COUNT}: how many hints were taken in all
 *   <li>{@code shown KEY COUNT ANSWER}: the answer that the latest hints were about, and how many it got
 * </ul>
 */
public record Progress(List<String> items) {
    private static final String SOLVED = "solved ";
    private static final String TRIED = "tried ";
    private static final String HINTS = "hints ";
    private static final String SHOWN = "shown ";

    /** The first {@code count} hints on an answer. They can be worked out again from these two. */
    public record ShownHints(String answer, int count) {}

    public static StoredList in(Folders folders) {
        return new StoredList(folders.state().resolve("progress.json"), new JsonFile("regmend-progress", 1));
    }

    public boolean isSolved(Exercise exercise) {
        String start = SOLVED + exercise.key();
        return items.stream().anyMatch(item -> item.startsWith(start));
    }

    /** The latest answer, or the empty string if the exercise has not been tried. */
    public String answerTo(Exercise exercise) {
        String key = exercise.key() + " ";
        return items.stream()
                .filter(item -> isAbout(item, key))
                .map(item -> item.substring(item.indexOf(key) + key.length()))
                .findFirst()
                .orElse("");
    }

    /** Records an answer. An exercise that was solved once stays solved. */
    public Progress with(Exercise exercise, String answer, boolean correct) {
        String key = exercise.key() + " ";
        String item = (correct || isSolved(exercise) ? SOLVED : TRIED) + key + answer;
        return new Progress(Stream.concat(items.stream().filter(old -> !isAbout(old, key)), Stream.of(item))
                .toList());
    }

    /** How many hints were taken before the exercise was solved. */
    public int hintsTaken(Exercise exercise) {
        String start = HINTS + exercise.key() + " ";
        return items.stream()
                .filter(item -> item.startsWith(start))
                .map(item -> item.substring(start.length()))
                .filter(count -> count.matches("[0-9]{1,9}"))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    /** With one more hint taken, unless the exercise is solved already. */
    public Progress withHint(Exercise exercise) {
        String start = HINTS + exercise.key() + " ";
        return isSolved(exercise)
                ? this
                : new Progress(Stream.concat(
                                items.stream().filter(old -> !old.startsWith(start)),
                                Stream.of(start + (hintsTaken(exercise) + 1)))
                        .toList());
    }

    public Optional<ShownHints> shownHints(Exercise exercise) {
        String start = SHOWN + exercise.key() + " ";
        return items.stream()
                .filter(item -> item.startsWith(start))
                .map(item -> item.substring(start.length()).split(" ", 2))
                .filter(parts -> parts.length == 2 && parts[0].matches("[0-9]{1,9}"))
                .map(parts -> new ShownHints(parts[1], Integer.parseInt(parts[0])))
                .findFirst();
    }

    public Progress withShown(Exercise exercise, ShownHints shown) {
        String start = SHOWN + exercise.key() + " ";
        return new Progress(Stream.concat(
                        items.stream().filter(old -> !old.startsWith(start)),
                        Stream.of(start + shown.count + " " + shown.answer))
                .toList());
    }

    /** The latest answers to a set. */
    public HandIn handIn(ExerciseSet set, String name) {
        return new HandIn(
                set.title(),
                name,
                set.exercises().stream()
                        .map(exercise -> new HandIn.Entry(exercise.key(), answerTo(exercise), hintsTaken(exercise)))
                        .toList());
    }

    private static boolean isAbout(String item, String key) {
        return item.startsWith(SOLVED + key) || item.startsWith(TRIED + key);
    }
}
