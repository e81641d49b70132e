package io.regmend.ui.lesson;

import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.Automaton;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.ui.figure.FigureView;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Threads;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;

/** The automaton that an exercise asks about, above the pattern. */
public final class QuestionFigureView extends StackPane {
    private final FigureView figure = new FigureView(new Pointer(), this::drag);
    private Optional<Map.Entry<Automaton, Drawing>> shown = Optional.empty();

    public QuestionFigureView(LessonViewModel model, Threads threads, ObservableValue<Boolean> dark) {
        JobLane lane = new JobLane(threads);
        dark.subscribe(figure::setDark);
        named("question-figure", figure);
        shownWhen(isNeeded(model), styled(this, "question-figure"))
                .getChildren()
                .add(figure);
        model.page().subscribe(now -> {
            lane.cancel();
            figure.setVisible(false);
            now.flatMap(QuestionFigureView::drawnIn)
                    .ifPresent(drawn -> lane.run(
                            budget -> {
                                Automaton automaton = drawn.automaton();
                                return Map.entry(automaton, Drawing.of(automaton, Set.of(), budget));
                            },
                            laidOut -> show(laidOut.getKey(), laidOut.getValue()),
                            reason -> setAccessibleText(reason.text())));
        });
    }

    public static ObservableValue<Boolean> isNeeded(LessonViewModel model) {
        return model.page().map(now -> now.flatMap(QuestionFigureView::drawnIn).isPresent());
    }

    private static Optional<DrawnAutomaton> drawnIn(Bookmark page) {
        return page.exercise().flatMap(task -> task.extras().figure());
    }

    private void show(Automaton automaton, Drawing drawing) {
        shown = Optional.of(Map.entry(automaton, drawing));
        figure.show(automaton, drawing);
        figure.setVisible(true);
    }

    private void drag(int state, Point to) {
        shown.ifPresent(now -> show(now.getKey(), now.getValue().moved(state, to)));
    }
}
