package io.regmend.classroom;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.exchange.Fields;
import io.regmend.exchange.JsonFile;
import io.regmend.exchange.TextFile;
import io.regmend.limits.LimitException;
import io.regmend.repair.Problem;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What a teacher hands out as one file. The built-in lessons are two such files. */
public record ExerciseSet(String title, List<Lesson> lessons) {
    public static final String SUFFIX = ".regset";
    private static final JsonFile FILE = new JsonFile("regmend-exercises", 1);

    public static boolean names(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(SUFFIX);
    }

    /** The practical track and the theory track. */
    public static List<ExerciseSet> builtIn() {
        return Stream.of("practice", "theory")
                .map(name -> read(TextFile.read(
                        Objects.requireNonNull(ExerciseSet.class.getResourceAsStream("/lessons/" + name + SUFFIX)),
                        name)))
                .toList();
    }

    /**
     * The set in a file.
     *
     * @throws UnreadableException for a file that is damaged, of another kind, or from a later version
     */
    public static ExerciseSet read(TextFile file) {
        Fields fields = FILE.read(file);
        ExerciseSet set = new ExerciseSet(
                fields.text("title"),
                fields.objects("lessons").stream().map(ExerciseSet::lesson).toList());
        if (set.exercises().isEmpty()) {
            throw fields.refusal("lessons", Messages.of("classroom").text("set.empty"));
        }
        return set;
    }

    public List<Exercise> exercises() {
        return lessons.stream().flatMap(lesson -> lesson.exercises().stream()).toList();
    }

    public ExerciseSet with(Lesson lesson) {
        return new ExerciseSet(
                title, Stream.concat(lessons.stream(), Stream.of(lesson)).toList());
    }

    public byte[] bytes() {
        ObjectNode content = FILE.blank().put("title", title);
        ArrayNode all = content.putArray("lessons");
        for (Lesson lesson : lessons) {
            ObjectNode object = all.addObject().put("title", lesson.title()).put("explanation", lesson.explanation());
            lesson.example()
                    .ifPresent(example -> Fields.put(
                            object.putObject("example").put("pattern", example.pattern()),
                            example.setting(),
                            example.accept(),
                            example.reject()));
            ArrayNode exercises = object.putArray("exercises");
            for (Exercise exercise : lesson.exercises()) {
                Fields.put(
                                exercises.addObject().put("statement", exercise.statement()),
                                exercise.setting(),
                                exercise.accept(),
                                exercise.reject())
                        .put("target", exercise.target());
            }
        }
        return JsonFile.bytes(content);
    }

    private static Lesson lesson(Fields fields) {
        return new Lesson(
                fields.text("title"),
                fields.text("explanation", ""),
                fields.has("example") ? Optional.of(fields.object("example").problem("pattern")) : Optional.empty(),
                fields.objects("exercises").stream().map(ExerciseSet::exercise).toList());
    }

    /** The reason is left out, since it would quote the target. */
    private static Exercise exercise(Fields fields) {
        Problem target = fields.problem("target");
        Exercise exercise = new Exercise(
                fields.text("statement"), target.setting(), target.accept(), target.reject(), target.pattern());
        try {
            Expression.parse(target.pattern(), exercise.answerSetting().dialect());
        } catch (PatternException | LimitException unusable) {
            throw fields.refusal("target", Messages.of("classroom").text("set.target"));
        }
        return exercise;
    }
}
