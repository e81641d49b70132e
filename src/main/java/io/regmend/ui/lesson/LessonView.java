package io.regmend.ui.lesson;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.lesson.Page;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The column on the left, with the open page. */
public final class LessonView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    /** With more pages than this, a count such as "3 of 12" replaces the numbered buttons. */
    private static final int MOST_NUMBERED = 9;

    private final LessonViewModel model;
    private final HintsView hints;
    private final Label title = named("lesson-title", styled(new Label(), "note"));
    private final HBox numbers = styled(new HBox(), "page-numbers");
    private final VBox body = styled(new VBox(), "page");
    private final VBox question = new VBox();
    private final ScrollPane scroller = scrolling(body);

    public LessonView(
            LessonViewModel model, AnswerViewModel answer, HintsViewModel hinting, Pointer pointer, Runnable handIn) {
        this.model = model;
        hints = new HintsView(hinting, answer, pointer);
        Button back = button(Feather.CHEVRON_LEFT, WORDS.text("lesson.back"), () -> model.turn(-1));
        Button next = named("next-page", button(WORDS.text("lesson.next"), () -> model.turn(1)));
        back.disableProperty().bind(not(model.canTurn(-1)));
        next.disableProperty().bind(not(model.canTurn(1)));
        Button leave = styled(button(Feather.X, WORDS.text("lesson.leave"), model::leave), Styles.FLAT);
        Button give = named("hand-in", button(WORDS.text("handIn.short"), handIn));
        Label solved = named("solved", styled(new Label(), "solved"));
        solved.textProperty().bind(model.solved());
        solved.setWrapText(true);
        solved.setMinHeight(USE_PREF_SIZE);
        title.setMinWidth(0);
        setVgrow(scroller, Priority.ALWAYS);
        shownWhen(model.isOpen(), styled(this, "lesson"))
                .getChildren()
                .addAll(
                        styled(new HBox(title, spacer(), numbers, leave), "row", "top"),
                        scroller,
                        styled(
                                new HBox(
                                        shownWhen(
                                                model.ownSet()
                                                        .map(set -> set.filter(own -> !own.exercises()
                                                                        .isEmpty())
                                                                .isPresent()),
                                                give),
                                        solved,
                                        spacer(),
                                        joined(back, next)),
                                "row",
                                "foot"));
        model.page().subscribe(now -> now.ifPresent(this::show));
        model.choice().subscribe((before, now) -> model.page().getValue().ifPresent(this::showQuestion));
        model.progress()
                .value()
                .subscribe((before, now) -> model.page().getValue().ifPresent(this::showNumbers));
        // Scroll to the foot of the page, where a new hint or the reason for an answer appears.
        body.heightProperty()
                .subscribe((before, now) -> scroller.setVvalue(
                        model.choice().getValue().isPresent()
                                        || !hinting.shown().getValue().isEmpty()
                                ? 1
                                : 0));
    }

    private void show(Bookmark open) {
        title.setText(open.isInPlainList() ? open.set().title() : open.lesson().title());
        Label heading = named("page-title", styled(new Label(titleOf(open)), "page-title"));
        heading.setWrapText(true);
        heading.setMinHeight(USE_PREF_SIZE);
        body.getChildren()
                .setAll(heading, named("lesson-text", new ProseView(open.page().text())));
        open.exercise()
                .ifPresentOrElse(
                        task -> body.getChildren().addAll(terms(task), hints),
                        () -> body.getChildren().add(question));
        showQuestion(open);
        showNumbers(open);
        scroller.setVvalue(0);
    }

    private static Node terms(Exercise task) {
        Sentence terms = Sentence.join(" ", List.of(task.extras().form().inWords(), task.alphabetInWords()));
        return named("terms", new SentenceView(new Pointer(), "terms").follow(new SimpleObjectProperty<>(terms)));
    }

    private void showQuestion(Bookmark open) {
        question.getChildren()
                .setAll(
                        open
                                .prediction()
                                .map(asked ->
                                        new PredictionView(asked, model.choice().getValue(), model::choose))
                                .stream()
                                .toList());
    }

    private void showNumbers(Bookmark open) {
        List<Bookmark> all = open.siblings();
        numbers.setMinWidth(USE_PREF_SIZE);
        if (all.size() > MOST_NUMBERED) {
            numbers.getChildren()
                    .setAll(styled(new Label(WORDS.text("lesson.at", all.indexOf(open) + 1, all.size())), "note"));
        } else {
            numbers.getChildren()
                    .setAll(IntStream.range(0, all.size())
                            .mapToObj(index -> number(all.get(index), index + 1, open))
                            .toList());
        }
    }

    private Button number(Bookmark page, int number, Bookmark open) {
        boolean solved =
                page.exercise().filter(model.progress().get()::isSolved).isPresent();
        Button button = named(
                "page-" + number,
                styled(
                        button(solved ? "✓" : String.valueOf(number), () -> model.show(page)),
                        page.exercise().isPresent() ? "task" : "reading",
                        page.equals(open) ? "here" : "there"));
        button.setAccessibleText(titleOf(page));
        button.setTooltip(new Tooltip(titleOf(page)));
        button.setFocusTraversable(false);
        return button;
    }

    private static String titleOf(Bookmark page) {
        if (!page.page().title().isEmpty()) {
            return page.page().title();
        }
        long exercises = page.lesson().pages().stream()
                .limit(page.pageIndex() + 1L)
                .filter(Page.Task.class::isInstance)
                .count();
        return page.exercise().isEmpty() || page.isInPlainList()
                ? page.lesson().title()
                : WORDS.text("author.untitled", exercises);
    }
}
