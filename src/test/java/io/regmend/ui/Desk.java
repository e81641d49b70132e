package io.regmend.ui;

import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Span;
import io.regmend.testing.Dialects;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.pattern.Mark;
import io.regmend.ui.pattern.PatternPicture;
import io.regmend.ui.wiring.Surroundings;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.Document;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/** All the view models on one document, with no window and with threads that the test moves. */
public record Desk(WindowViewModel model, ManualThreads threads, Answers answers) {
    public static Desk on(Document document) {
        Folders folders = scratch();
        return on(Work.untitled(document), Recovery.in(folders), folders);
    }

    public static Desk on(Work work, Recovery recovery, Folders folders) {
        ManualThreads threads = new ManualThreads();
        Answers answers = new Answers();
        WindowViewModel model = WindowViewModel.of(
                work, recovery, new Surroundings(Desk.inTheory(), folders, threads.threads(), answers));
        threads.settle();
        return new Desk(model, threads, answers);
    }

    /** Folders of their own, inside the build's. */
    /** The settings of a user who last chose the Theory layout. */
    public static Appearance inTheory() {
        Appearance appearance = new Appearance();
        appearance.theory.set(true);
        return appearance;
    }

    public static Folders scratch() {
        Path folder = Path.of("target", "test-folders", UUID.randomUUID().toString());
        return new Folders(folder, folder);
    }

    public static Desk on(String pattern, String... accept) {
        return on(new Document(pattern, Dialects.JAVA, Mode.WHOLE_TEXT, List.of(accept), List.of()));
    }

    /** Does something, and lets all the work that follows from it finish. */
    public void act(Consumer<WindowViewModel> action) {
        action.accept(model);
        threads.settle();
    }

    public void type(String pattern) {
        act(window -> window.pattern().type(pattern));
    }

    public Document document() {
        return model.editor().document();
    }

    public String diagnosis() {
        return model.diagnosis().line().getValue().sentence().text();
    }

    public String status() {
        return model.status().summary().getValue();
    }

    /** The parts of the pattern that carry a kind of mark. */
    public List<String> marked(Mark.Kind kind) {
        PatternPicture picture = model.pattern().picture().getValue();
        return picture.marks().stream()
                .filter(mark -> mark.kind() == kind)
                .map(mark -> mark.span().of(picture.text()))
                .toList();
    }

    public static Desk onText(Dialect dialect, String pattern, String text) {
        return on(new Document(pattern, dialect, Mode.SEARCH, List.of(), List.of()).withText(text));
    }

    /** The parts of the document's text that carry a kind of highlight. */
    public List<String> highlighted(Highlight.Kind kind) {
        String text = document().text();
        return model.text().highlights(new Span(0, text.length())).stream()
                .filter(mark -> mark.kind() == kind)
                .map(mark -> mark.span().of(text))
                .toList();
    }
}
