package io.regmend.classroom.lesson;

import io.regmend.exchange.TextFile;
import io.regmend.words.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The built-in lessons. Each track is a folder of Markdown files, and its {@code order.txt} lists them. */
public final class Course {
    private Course() {}

    /** Each track as one set. */
    public static List<ExerciseSet> tracks() {
        return Stream.of("practice", "theory")
                .map(track -> new ExerciseSet(
                        Messages.of("classroom").text("track." + track),
                        OptionalInt.empty(),
                        files(track).stream()
                                .flatMap(file -> ExerciseSet.read(file).lessons().stream())
                                .toList()))
                .toList();
    }

    /** The files of all tracks. Each holds one lesson. */
    public static List<TextFile> files() {
        return Stream.of("practice", "theory")
                .flatMap(track -> files(track).stream())
                .toList();
    }

    /** The file that a built-in lesson is written in. */
    public static Optional<TextFile> fileOf(Lesson lesson) {
        return files().stream()
                .filter(file -> ExerciseSet.read(file).lessons().get(0).title().equals(lesson.title()))
                .findFirst();
    }

    private static List<TextFile> files(String track) {
        return read(track, "order.txt")
                .text()
                .lines()
                .map(name -> read(track, name))
                .toList();
    }

    private static TextFile read(String track, String name) {
        try (InputStream in =
                Objects.requireNonNull(Course.class.getResourceAsStream("/lessons/" + track + "/" + name))) {
            return TextFile.read(in, name);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
