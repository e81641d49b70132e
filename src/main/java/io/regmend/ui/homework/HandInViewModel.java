package io.regmend.ui.homework;

import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.homework.HandIn;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.limits.Budget;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.lesson.LessonViewModel;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Progress;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Saves a student's answers to the open set as one file. */
public final class HandInViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Prompts.Kind ANSWERS = new Prompts.Kind("kind.handIn", List.of(HandIn.SUFFIX));

    private final LessonViewModel lesson;
    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private final StringProperty name = new SimpleStringProperty("");

    public HandInViewModel(LessonViewModel lesson, FilesViewModel files, FileJobs fileJobs) {
        this.lesson = lesson;
        this.files = files;
        this.fileJobs = fileJobs;
    }

    public ObservableValue<Boolean> isPossible() {
        return lesson.ownSet()
                .map(set -> set.filter(own -> !own.exercises().isEmpty()).isPresent());
    }

    public StringProperty name() {
        return name;
    }

    /** Tells which exercises are still open. Answers are judged afresh, as one may have changed after it was solved. */
    public void start(Consumer<Sentence> ready) {
        Progress progress = lesson.progress().get();
        lesson.ownSet()
                .getValue()
                .map(ExerciseSet::exercises)
                .ifPresent(all -> fileJobs.run(
                        "export.failed",
                        () -> {
                            List<Sentence> open = IntStream.range(0, all.size())
                                    .filter(index -> !(Judge.of(
                                                    all.get(index),
                                                    progress.answerTo(all.get(index)),
                                                    Budget.unlimited())
                                            instanceof Judgement.Correct))
                                    .mapToObj(index -> Sentence.plain(String.valueOf(index + 1)))
                                    .toList();
                            return WORDS.sentence(
                                    "handIn.open." + Math.min(2, open.size()),
                                    all.size() - open.size(),
                                    all.size(),
                                    Messages.of("hints").list("and", open));
                        },
                        ready));
    }

    public void save(Runnable done) {
        lesson.ownSet().getValue().ifPresent(set -> {
            HandIn answers = lesson.progress().get().handIn(set, name.get().strip());
            String suggested = (set.title() + " " + answers.name()).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
            fileJobs.write(ANSWERS, suggested + HandIn.SUFFIX, answers::bytes, file -> {
                files.say(WORDS.sentence("handIn.saved", file));
                done.run();
            });
        });
    }
}
