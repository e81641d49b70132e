package io.regmend.ui.homework;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.ui.model.FileJobs;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The list of a set's exercises, which the teacher can correct, reorder and remove. */
public final class SetViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final int SHOWN_SYMBOLS = 44;

    /** One exercise in the list. The {@code target} is empty if it is sealed. */
    public record Row(int index, String title, String target, boolean last) {}

    private final OwnSet own;
    private final FileJobs fileJobs;

    /** The set before its last removal, until another change is made. */
    private final ObjectProperty<Optional<ExerciseSet>> beforeRemoval = new SimpleObjectProperty<>(Optional.empty());

    public SetViewModel(OwnSet own, FileJobs fileJobs) {
        this.own = own;
        this.fileJobs = fileJobs;
        own.saved().subscribe((before, now) -> beforeRemoval.set(Optional.empty()));
    }

    public ObservableValue<String> title() {
        return own.saved().map(now -> now.map(saved -> saved.set().title()).orElse(""));
    }

    public ObservableValue<Boolean> isLocked() {
        return own.saved().map(now -> now.flatMap(OwnSet.Saved::lock).isPresent());
    }

    /** Says which file the changes go to, or why the set cannot be changed. */
    public ObservableValue<String> note() {
        return own.saved()
                .map(now -> now.map(saved -> saved.lock().orElse(WORDS.text("set.kept", saved.name())))
                        .orElse(""));
    }

    public ObservableValue<List<Row>> rows() {
        return own.saved().map(now -> now.map(saved -> rowsOf(saved.set())).orElse(List.of()));
    }

    public void rename(String title) {
        if (!title.isBlank() && !title.strip().equals(title().getValue())) {
            own.change(set -> set.withTitle(title.strip()), any -> {});
        }
    }

    /** Swaps an exercise with the next one. Titles such as "Exercise 2" follow their new numbers. */
    public void moveDown(int index) {
        own.change(
                set -> index + 1 < set.exercises().size() ? renumbered(set.swapped(index, index + 1)) : set, any -> {});
    }

    /** Removes an exercise, unless it is the only one. */
    public void remove(int index) {
        own.whenSaved(before -> {
            int count = before.set().exercises().size();
            if (count > 1 && index < count) {
                own.change(set -> renumbered(set.without(index)), any -> beforeRemoval.set(Optional.of(before.set())));
            }
        });
    }

    public ObservableValue<Boolean> canRestore() {
        return beforeRemoval.map(Optional::isPresent);
    }

    public void restore() {
        beforeRemoval.get().ifPresent(before -> own.change(set -> before, any -> {}));
    }

    public ExerciseForm formOf(int index) {
        ExerciseSet set = own.saved().getValue().orElseThrow().set();
        return ExerciseForm.of(set.titles().get(index), set.exercises().get(index));
    }

    /** Runs {@code done} once the corrected exercise is in the file. */
    public void correct(int index, ExerciseForm form, Runnable done) {
        String title = form.title.get().strip();
        fileJobs.run(
                "author.failed",
                form.read(),
                exercise -> own.change(
                        set -> set.withExercise(index, title.isEmpty() ? untitled(index) : title, exercise),
                        any -> done.run()));
    }

    private static List<Row> rowsOf(ExerciseSet set) {
        List<String> titles = set.titles();
        List<Exercise> exercises = set.exercises();
        return IntStream.range(0, titles.size())
                .mapToObj(index -> new Row(
                        index,
                        List.of("", untitled(index)).contains(titles.get(index))
                                ? untitled(index)
                                : WORDS.text("marking.titled", index + 1, titles.get(index)),
                        exercises
                                .get(index)
                                .pattern()
                                .map(target -> Visible.head(target, 0, target.length(), SHOWN_SYMBOLS))
                                .orElse(""),
                        index == titles.size() - 1))
                .toList();
    }

    private static ExerciseSet renumbered(ExerciseSet set) {
        List<String> titles = set.titles();
        List<String> numbered = IntStream.rangeClosed(0, titles.size())
                .mapToObj(SetViewModel::untitled)
                .toList();
        ExerciseSet result = set;
        for (int index = 0; index < titles.size(); index++) {
            if (numbered.contains(titles.get(index))) {
                result = result.withExercise(
                        index, untitled(index), result.exercises().get(index));
            }
        }
        return result;
    }

    private static String untitled(int index) {
        return WORDS.text("author.untitled", index + 1);
    }
}
