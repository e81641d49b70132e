package io.regmend.classroom.homework;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.Fields;
import io.regmend.exchange.JsonFile;
import io.regmend.exchange.TextFile;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One student's answers to a set, as the file that they hand in. */
public record HandIn(String set, String name, List<Entry> answers) {
    public static final String SUFFIX = ".reganswers";
    private static final JsonFile FILE = new JsonFile("regmend-answers", 1);

    /**
     * One answer.
     *
     * @param exercise its {@linkplain Exercise#key key}
     * @param hints how many the student took
     */
    public record Entry(String exercise, String answer, int hints) {}

    /** Whether a file name is that of a hand-in. Mail programs and browsers often add an ending of their own. */
    public static boolean names(String file) {
        return Stream.of("", ".json", ".txt")
                .anyMatch(added -> file.toLowerCase(Locale.ROOT).endsWith(SUFFIX + added));
    }

    /** Throws an {@link UnreadableException} for a file that is damaged, of another kind, or from a later version. */
    public static HandIn read(TextFile file) {
        Fields fields = FILE.read(file);
        return new HandIn(
                fields.text("set"),
                fields.text("name"),
                fields.objects("answers").stream()
                        .map(one -> new Entry(one.text("exercise"), one.text("answer"), one.offset("hints")))
                        .toList());
    }

    public byte[] bytes() {
        ObjectNode content = FILE.blank().put("set", set).put("name", name);
        ArrayNode all = content.putArray("answers");
        answers.forEach(one -> all.addObject()
                .put("exercise", one.exercise)
                .put("answer", one.answer)
                .put("hints", one.hints));
        return JsonFile.bytes(content);
    }

    /**
     * The answer to each exercise of a set, found by its key. An exercise that was reworded has a new key. Its answer
     * is found by position, if the set still has the same title and number of exercises.
     */
    public List<Optional<Entry>> to(ExerciseSet marked) {
        List<Exercise> exercises = marked.exercises();
        Set<String> keys = exercises.stream().map(Exercise::key).collect(Collectors.toSet());
        boolean sameShape = marked.title().equals(set) && exercises.size() == answers.size();
        return IntStream.range(0, exercises.size())
                .mapToObj(index -> answers.stream()
                        .filter(one -> one.exercise.equals(exercises.get(index).key()))
                        .findFirst()
                        .or(() -> Optional.of(index)
                                .filter(any -> sameShape)
                                .map(answers::get)
                                .filter(one -> !keys.contains(one.exercise))))
                .toList();
    }
}
