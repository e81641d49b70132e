package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.homework.HandIn;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.syntax.PatternException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class's answers as JFLAP files in a folder. Subfolders count too, since learning platforms make one for each. */
public final class AnswerFolder {
    private static final Messages WORDS = Messages.of("classroom");
    private static final int DEEPEST = 3;
    private static final int MOST_NAMED = 20;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private AnswerFolder() {}

    /** The answers, sorted by file name. An unreadable file is an invalid answer, and does not stop the others. */
    public static List<AnswerSheet.Answer> in(Path folder, Exercise exercise, Budget budget) {
        List<Path> files = files(folder, JflapReader::names);
        if (files.isEmpty()) {
            boolean handedIn = !files(folder, HandIn::names).isEmpty();
            throw new UnreadableException(WORDS.text(handedIn ? "folder.handedIn" : "folder.empty", folder.toString()));
        }
        return files.stream()
                .map(file -> answer(file, nameOf(folder, file), exercise, budget.within(PATIENCE)))
                .toList();
    }

    /** The files whose names pass the test. Hidden files, such as those that macOS adds to an archive, are left out. */
    static List<Path> files(Path folder, Predicate<String> named) {
        try (Stream<Path> all = Files.walk(folder, DEEPEST)) {
            List<Path> found = all.filter(file -> Files.isRegularFile(file)
                            && named.test(file.toString())
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .limit(Limit.ROWS.value() + 1L)
                    .sorted()
                    .toList();
            Limit.ROWS.check(found.size());
            return found;
        } catch (IOException | UncheckedIOException unreadable) {
            throw new UnreadableException(WORDS.text("folder.unreadable", folder.toString()));
        }
    }

    static String nameOf(Path folder, Path file) {
        return folder.relativize(file.resolveSibling(JflapReader.stemOf(file.toString())))
                .toString()
                .replace('\\', '/');
    }

    private static AnswerSheet.Answer answer(Path file, String name, Exercise exercise, Budget budget) {
        try {
            String shown = String.valueOf(file.getFileName());
            JflapReader.Result content = JflapReader.read(TextFile.bytes(file.toString()), shown);
            String pattern = JflapReader.patternOf(
                    content, shown, exercise.answerSetting().dialect(), budget);
            return new AnswerSheet.Answer(name, pattern, content.drawn(), Sentence.join(" ", content.warnings()));
        } catch (UnreadableException | PatternException unreadable) {
            return new AnswerSheet.Answer(
                    name, "", Optional.empty(), Sentence.plain(String.valueOf(unreadable.getMessage())));
        }
    }

    /** Names the files of another kind, so that their students are not overlooked. Empty if there are none. */
    public static Sentence leftOut(Path folder, Predicate<String> named) {
        List<Path> others = files(folder, named.negate());
        return others.isEmpty()
                ? Sentence.EMPTY
                : WORDS.sentence(
                        "folder.leftOut",
                        others.stream()
                                .limit(MOST_NAMED)
                                .map(file -> folder.relativize(file).toString())
                                .collect(Collectors.joining(", ", "", others.size() > MOST_NAMED ? ", …" : "")));
    }
}
