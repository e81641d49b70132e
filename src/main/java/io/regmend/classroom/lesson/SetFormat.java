package io.regmend.classroom.lesson;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Prose;
import io.regmend.exchange.Fields;
import io.regmend.exchange.JsonFile;
import io.regmend.limits.Limit;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A set as JSON. In version 1 a lesson is one explanation and some exercises; version 2 has pages. A set is written in
 * the lowest version that can hold it.
 */
final class SetFormat {
    static final JsonFile FILE = new JsonFile("regmend-exercises", 2);

    private SetFormat() {}

    static ExerciseSet read(Fields fields) {
        ExerciseSet set = new ExerciseSet(
                fields.text("title"),
                fields.offsetIfAny("hints"),
                fields.objects("lessons").stream()
                        .map(SetFormat::lesson)
                        .filter(lesson -> !lesson.pages().isEmpty())
                        .toList());
        if (set.lessons().isEmpty()) {
            throw fields.refusal("lessons", Messages.of("classroom").text("set.empty"));
        }
        return set;
    }

    static ObjectNode tree(ExerciseSet set) {
        boolean first = set.hints().isEmpty() && set.lessons().stream().allMatch(SetFormat::fitsVersion1);
        ObjectNode content = new JsonFile(FILE.format(), first ? 1 : 2).blank().put("title", set.title());
        set.hints().ifPresent(allowed -> content.put("hints", allowed));
        ArrayNode lessons = content.putArray("lessons");
        for (Lesson lesson : set.lessons()) {
            ObjectNode object = lessons.addObject().put("title", lesson.title());
            if (first) {
                putVersion1(object, lesson);
            } else {
                ArrayNode pages = object.putArray("pages");
                lesson.pages().forEach(page -> put(pages.addObject(), page));
            }
        }
        return content;
    }

    private static Lesson lesson(Fields fields) {
        List<Page> pages = new ArrayList<>();
        if (!fields.text("explanation", "").isEmpty() || fields.has("example")) {
            pages.add(new Page.Reading(
                    "",
                    Prose.plain(fields.text("explanation", "")),
                    part(fields, "example", LiveExample::read),
                    Optional.empty()));
        }
        fields.objects("pages").forEach(page -> pages.add(page(page)));
        fields.objects("exercises")
                .forEach(task ->
                        pages.add(new Page.Task("", ExerciseFormat.read(task, Prose.plain(task.text("statement"))))));
        return new Lesson(fields.text("title"), pages);
    }

    private static Page page(Fields fields) {
        Prose text = new Prose(fields.text("text", ""), fields.isOn("markdown"));
        if (text.markdown() && text.source().length() > Limit.PAGE.value()) {
            throw fields.refusal("text", String.valueOf(Limit.PAGE.exceeded().getMessage()));
        }
        String title = fields.text("title", "");
        return fields.has("exercise")
                ? new Page.Task(title, ExerciseFormat.read(fields.object("exercise"), text))
                : new Page.Reading(
                        title,
                        text,
                        part(fields, "example", LiveExample::read),
                        part(fields, "predict", Prediction::read));
    }

    private static <T> Optional<T> part(Fields fields, String name, Function<Fields, T> read) {
        return Optional.of(name).filter(fields::has).map(fields::object).map(read);
    }

    private static void put(ObjectNode object, Page page) {
        object.put("title", page.title())
                .put("text", page.text().source())
                .put("markdown", page.text().markdown());
        if (page instanceof Page.Reading reading) {
            reading.example().ifPresent(example -> example.put(object.putObject("example")));
            reading.prediction().ifPresent(prediction -> prediction.put(object.putObject("predict")));
        } else if (page instanceof Page.Task task) {
            ExerciseFormat.put(object.putObject("exercise"), task.exercise());
        }
    }

    private static void putVersion1(ObjectNode object, Lesson lesson) {
        object.put("explanation", "");
        if (lesson.pages().get(0) instanceof Page.Reading reading) {
            object.put("explanation", reading.text().source());
            reading.example().ifPresent(example -> example.put(object.putObject("example")));
        }
        ArrayNode exercises = object.putArray("exercises");
        lesson.exercises()
                .forEach(exercise -> ExerciseFormat.put(
                        exercises
                                .addObject()
                                .put("statement", exercise.statement().source()),
                        exercise));
    }

    private static boolean fitsVersion1(Lesson lesson) {
        return IntStream.range(0, lesson.pages().size()).allMatch(index -> {
            Page page = lesson.pages().get(index);
            return page.title().isEmpty()
                    && !page.text().markdown()
                    && (page instanceof Page.Reading reading
                            ? index == 0
                                    && reading.prediction().isEmpty()
                                    && reading.example().stream()
                                            .allMatch(example -> example.text().isEmpty()
                                                    && example.sight().equals(Sight.USUAL))
                            : page instanceof Page.Task task
                                    && task.exercise().pattern().isPresent()
                                    && task.exercise().extras().equals(Exercise.Extras.NONE));
        });
    }
}
