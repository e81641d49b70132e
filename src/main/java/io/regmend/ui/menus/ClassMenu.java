package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.enabledWhen;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.listedWhen;
import static io.regmend.ui.menus.Items.menu;
import static io.regmend.ui.parts.Controls.both;

import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Lesson;
import io.regmend.ui.homework.AuthorView;
import io.regmend.ui.homework.HandInView;
import io.regmend.ui.homework.HandOutView;
import io.regmend.ui.lesson.LessonViewModel;
import io.regmend.ui.marking.MarkingView;
import io.regmend.ui.marking.MarkingViewModel;
import io.regmend.ui.wiring.Classroom;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.words.Messages;
import io.regmend.workspace.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The lessons, and what a teacher does with exercises. */
final class ClassMenu {
    private static final Messages WORDS = Messages.of("ui");

    private ClassMenu() {}

    static Menu of(WindowViewModel model, Node pattern) {
        Classroom classroom = model.classroom();
        LessonViewModel lesson = classroom.lesson();
        ObservableValue<Boolean> hasTarget =
                lesson.inExercise().flatMap(on -> model.analysis().broken().map(broken -> on || !broken));
        ObservableValue<Boolean> canAuthor =
                lesson.inExercise().flatMap(on -> model.analysis().broken().map(broken -> !on && !broken));
        List<MarkingView> made = new ArrayList<>();
        Runnable showMarks = () -> {
            if (made.isEmpty()) {
                made.add(new MarkingView(classroom.marking(), pattern.getScene()));
            }
            made.get(0).show();
        };
        MarkingViewModel marking = classroom.marking();
        Menu menu = menu(
                "menu.class",
                item("menu.class.open", model.exchange()::openSet),
                listedWhen(
                        lesson.isOpen(),
                        menu(
                                "menu.class.page",
                                enabledWhen(lesson.canTurn(1), item("menu.class.next", () -> lesson.turn(1))),
                                enabledWhen(lesson.canTurn(-1), item("lesson.back", () -> lesson.turn(-1))),
                                enabledWhen(
                                        classroom.hints().hasMore(), item("menu.class.hint", classroom.hints()::next)),
                                enabledWhen(
                                        classroom.hints().canApply(), item("hints.apply", classroom.hints()::apply)),
                                enabledWhen(
                                        classroom.answer().isWrong(),
                                        item("hints.step", classroom.answer()::stepCounterexample)))),
                listedWhen(
                        classroom.handIn().isPossible(),
                        item("menu.class.handIn", () -> HandInView.show(classroom.handIn(), pattern.getScene()))),
                listedWhen(lesson.isOpen(), item("lesson.leave", lesson::leave)),
                new SeparatorMenuItem(),
                enabledWhen(canAuthor, item("menu.class.make", () -> {
                    model.editor().finishTyping();
                    AuthorView.show(classroom.author(), pattern.getScene());
                })),
                listedWhen(
                        both(lesson.isOpen(), lesson.ownSet().map(Optional::isEmpty)),
                        item("menu.class.copy", lesson::saveCopy)),
                item(
                        "menu.class.handOut",
                        () -> classroom
                                .handOut()
                                .start(() ->
                                        HandOutView.show(classroom.handOut(), classroom.set(), pattern.getScene()))),
                menu(
                        "menu.class.marking",
                        item("menu.class.mark.folder", () -> marking.markSetFromFolder(showMarks)),
                        item("menu.class.mark.table", () -> marking.markSetFromTable(showMarks)),
                        new SeparatorMenuItem(),
                        enabledWhen(hasTarget, item("menu.class.mark", () -> marking.markTable(showMarks))),
                        enabledWhen(hasTarget, item("menu.class.mark.automata", () -> marking.markAutomata(showMarks))),
                        new SeparatorMenuItem(),
                        enabledWhen(marking.isDone(), item("menu.class.marks", showMarks))));
        lesson.builtIn()
                .subscribe(sets -> menu.getItems()
                        .addAll(0, sets.stream().map(set -> track(set, lesson)).toList()));
        lesson.page().subscribe((before, now) -> pattern.requestFocus());
        return menu;
    }

    private static Menu track(ExerciseSet set, LessonViewModel model) {
        Menu menu = new Menu(set.title());
        menu.setMnemonicParsing(false);
        for (Lesson lesson : set.lessons()) {
            int number = menu.getItems().size() + 1;
            MenuItem item = new MenuItem();
            item.setMnemonicParsing(false);
            item.textProperty()
                    .bind(model.progress()
                            .value()
                            .map(progress -> WORDS.text(
                                    isDone(lesson, progress) ? "menu.class.lesson.done" : "menu.class.lesson",
                                    number,
                                    lesson.title())));
            item.setOnAction(event -> model.open(set, lesson));
            menu.getItems().add(item);
        }
        return menu;
    }

    private static boolean isDone(Lesson lesson, Progress progress) {
        return lesson.exercises().stream().allMatch(progress::isSolved);
    }
}
