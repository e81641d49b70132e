package io.regmend.ui;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.either;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.compare.CompareView;
import io.regmend.ui.diagnosis.DiagnosisView;
import io.regmend.ui.explain.PitfallBar;
import io.regmend.ui.explain.UnwrapView;
import io.regmend.ui.files.NoticeView;
import io.regmend.ui.homework.HandInView;
import io.regmend.ui.keys.Keymap;
import io.regmend.ui.lesson.LessonView;
import io.regmend.ui.lesson.LessonViewModel;
import io.regmend.ui.lesson.QuestionFigureView;
import io.regmend.ui.menus.MenusView;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.parts.ClipEdges;
import io.regmend.ui.parts.OnDemand;
import io.regmend.ui.parts.Segments;
import io.regmend.ui.parts.Zoomed;
import io.regmend.ui.pattern.PatternView;
import io.regmend.ui.present.PredictView;
import io.regmend.ui.present.PresentationView;
import io.regmend.ui.status.StatusView;
import io.regmend.ui.toolbar.ToolbarView;
import io.regmend.ui.translate.TranslateView;
import io.regmend.ui.wiring.Classroom;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.OperatingSystem;
import java.io.File;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;

/**
 * The frame: menus, the pattern across the top, the panes of a layout, and the status bar. It opens with only the
 * pattern, the diagnosis and the fixes, since those matter most. {@link #complete} then fills the room that was kept
 * for the other parts.
 */
final class WindowView {

    private static final double LEAST_WIDTH = 1024;
    private static final double LEAST_HEIGHT = 600;

    private final Stage stage;
    private final WindowViewModel model;
    private final Keymap keymap;
    private final PatternView pattern;
    private final PanesView panes;
    private final VBox head;
    private final HBox desk;

    /** The status, and beside it a notice. There a notice moves nothing that the user is looking at. */
    private final HBox foot;

    private final VBox content;
    private final VBox frame;

    WindowView(Stage stage, WindowViewModel model, OperatingSystem system) {
        this.stage = stage;
        this.model = model;
        keymap = Keymap.of(system);
        Theme.loadFonts();
        pattern = new PatternView(
                model.pattern(),
                model.appearance().labelNumbers,
                model.arrangement().is(Arrangement.Kind.WORK));
        pattern.onRefusal(model.files()::sayUntilEdited);
        panes = new PanesView(model, keymap, pattern);
        Node diagnosis = shownWhen(
                not(either(
                        model.predict().asking(),
                        both(
                                model.arrangement().building(),
                                not(model.analysis().broken())))),
                new DiagnosisView(model.diagnosis().line(), model.pointer(), "diagnosis"));
        head = styled(new VBox(styled(new Region(), "toolbar-room"), pattern, diagnosis), "head");
        head.setMinHeight(VBox.USE_PREF_SIZE);
        VBox debugger = stretched(new VBox(head, panes.node()));
        debugger.setMinSize(0, 0);
        debugger.setPrefWidth(0);
        desk = new HBox(debugger);
        desk.setMinHeight(0);
        VBox.setVgrow(desk, Priority.ALWAYS);
        StatusView status =
                new StatusView(model.status(), model.files().confirmation(), keymap.shown("menu.view.alone"));
        status.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setHgrow(status, Priority.SOMETIMES);
        foot = new HBox(shownWhen(atDesk(model), status));
        foot.setMinHeight(Region.USE_PREF_SIZE);
        content = styled(new VBox(desk, foot), "content");
        VBox.setVgrow(panes.node(), Priority.ALWAYS);
        model.arrangement()
                .is(Arrangement.Kind.WORK)
                .subscribe(work -> content.pseudoClassStateChanged(PseudoClass.getPseudoClass("work"), work));
        Zoomed zoomed = new Zoomed(content, model.presentation().scale(), atDesk(model));
        VBox.setVgrow(zoomed, Priority.ALWAYS);
        frame = new VBox(system == OperatingSystem.MACOS ? new Region() : styled(new Region(), "menu-room"), zoomed);
    }

    void show() {
        Scene scene = new Scene(frame);
        ClipEdges.guard(scene);
        model.appearance().dark.subscribe(dark -> Theme.apply(scene, dark));
        stage.titleProperty().bind(model.files().title());
        stage.setOnCloseRequest(event -> {
            event.consume();
            model.files().close(stage::hide);
        });
        stage.setScene(scene);
        open(stage, model.appearance());
        pattern.requestFocus();
    }

    /** Adds the menus, the toolbar and the other panes. */
    void complete() {
        stage.getIcons().setAll(Theme.icons());
        takeDroppedFiles(stage.getScene(), model);
        PresentationView.attach(model.presentation(), stage);
        Classroom classroom = model.classroom();
        LessonViewModel lesson = classroom.lesson();
        ToolbarView toolbar = new ToolbarView(
                model.toolbar(),
                model.arrangement().use(),
                pattern::insert,
                pattern::requestFocus,
                new PitfallBar(model.pitfalls(), model.pointer()),
                shownWhen(
                        not(lesson.isOpen()),
                        Segments.of(
                                List.of(Arrangement.Kind.values()),
                                ToolbarView::nameOf,
                                model.arrangement().kind(),
                                model.arrangement()::choose)),
                shownWhen(not(lesson.isOpen()), CompareView.toolbarButton(model.compare())));
        head.getChildren().set(0, shownWhen(atDesk(model), toolbar));
        head.getChildren()
                .addAll(
                        2,
                        List.of(
                                new UnwrapView(model.pitfalls().unwrap(), model.pointer(), pattern),
                                OnDemand.of(
                                        model.translate().offer().map(Optional::isPresent),
                                        () -> new TranslateView(model.translate(), model.pointer(), pattern)),
                                OnDemand.of(
                                        model.compare().open(),
                                        () -> new CompareView(model.compare(), model.pointer())),
                                OnDemand.of(
                                        model.predict().on(),
                                        () -> new PredictView(
                                                model.predict(),
                                                model.pointer(),
                                                not(model.arrangement().building())))));
        head.getChildren()
                .add(
                        1,
                        OnDemand.of(
                                QuestionFigureView.isNeeded(lesson),
                                () -> new QuestionFigureView(lesson, classroom.threads(), model.appearance().dark)));
        desk.getChildren()
                .add(
                        0,
                        OnDemand.of(
                                lesson.isOpen(),
                                () -> new LessonView(
                                        lesson,
                                        classroom.answer(),
                                        classroom.hints(),
                                        model.pointer(),
                                        () -> HandInView.show(classroom.handIn(), stage.getScene()))));
        either(model.predict().asking(), lesson.asking())
                .subscribe(asking -> content.pseudoClassStateChanged(PseudoClass.getPseudoClass("predicting"), asking));
        foot.getChildren().add(new NoticeView(model.files()));
        content.getChildren()
                .add(OnDemand.of(
                        model.presentation().presenting(),
                        () -> new PresentationView(model.presentation(), model.predict(), model.appearance())));
        MenusView menus = new MenusView(model, pattern, panes.complete(stage.getScene()));
        frame.getChildren().set(0, shownWhen(atDesk(model), menus));
        menus.installShortcuts(stage.getScene(), keymap);
    }

    private static ObservableValue<Boolean> atDesk(WindowViewModel model) {
        return model.presentation().presenting().map(on -> !on);
    }

    /** Opens dropped files after the drop has ended, or the program they came from would wait on our dialogs. */
    private static void takeDroppedFiles(Scene scene, WindowViewModel model) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            List<File> files =
                    event.getDragboard().hasFiles() ? event.getDragboard().getFiles() : List.of();
            files.forEach(file -> Platform.runLater(() -> take(file, model)));
            event.setDropCompleted(!files.isEmpty());
        });
    }

    /** Opens a file. While the Text tab is open, a file that would be imported as examples becomes the text. */
    private static void take(File file, WindowViewModel model) {
        if (model.arrangement().onText().getValue()) {
            model.exchange().take(file.toPath(), model.text()::open);
        } else {
            model.exchange().take(file.toPath());
        }
    }

    /** Shows the stage. Some window managers ignore a size that was set before that, so it is changed again after. */
    private static void open(Stage stage, Appearance appearance) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(Math.max(LEAST_WIDTH, appearance.width.get()), screen.getWidth());
        double height = Math.min(Math.max(LEAST_HEIGHT, appearance.height.get()), screen.getHeight());
        stage.setMinWidth(Math.min(width, LEAST_WIDTH));
        stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
        stage.setWidth(width - 1);
        stage.setHeight(height - 1);
        stage.show();
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMaximized(appearance.maximized.get());
        stage.setOnHiding(event -> {
            appearance.maximized.set(stage.isMaximized());
            if (!stage.isMaximized() && stage.getHeight() < screen.getHeight()) {
                appearance.width.set(stage.getWidth());
                appearance.height.set(stage.getHeight());
            }
        });
    }
}
