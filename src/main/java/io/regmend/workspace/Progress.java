package io.regmend.workspace;

import io.regmend.classroom.Exercise;
import io.regmend.exchange.JsonFile;
import java.util.List;
import java.util.stream.Stream;

/** A student's latest answers, and which exercises they have solved. Each item is {@code solved KEY ANSWER} or {@code tried KEY ANSWER}. */
public record Progress(List<String> items) {
    private static final String SOLVED = "solved ";
    private static final String TRIED = "tried ";

    public static StoredList in(Folders folders) {
        return new StoredList(folders.state().resolve("progress.json"), new JsonFile("regmend-progress", 1));
    }

    public boolean isSolved(Exercise exercise) {
        String start = SOLVED + exercise.key();
        return items.stream().anyMatch(item -> item.startsWith(start));
    }

    /** Empty for an exercise that has not been tried. */
    public String answerTo(Exercise exercise) {
        String key = exercise.key() + " ";
        return items.stream()
                .filter(item -> isAbout(item, key))
                .map(item -> item.substring(item.indexOf(key) + key.length()))
                .findFirst()
                .orElse("");
    }

    /** What was once solved stays so. */
    public Progress with(Exercise exercise, String answer, boolean correct) {
        String key = exercise.key() + " ";
        String item = (correct || isSolved(exercise) ? SOLVED : TRIED) + key + answer;
        return new Progress(Stream.concat(items.stream().filter(old -> !isAbout(old, key)), Stream.of(item))
                .toList());
    }

    private static boolean isAbout(String item, String key) {
        return item.startsWith(SOLVED + key) || item.startsWith(TRIED + key);
    }
}
