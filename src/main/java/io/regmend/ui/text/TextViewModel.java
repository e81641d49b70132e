package io.regmend.ui.text;

import io.regmend.claim.Breach;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.marks.MarksViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.DiagnosedExample;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.Listing;
import io.regmend.ui.model.MarkVerdicts;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.ShownMark;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.TextAnalysis;
import io.regmend.ui.model.TextFocus;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The document's text, what is marked in it, and what can be done with a place of it. */
public final class TextViewModel {
    private static final Messages WORDS = Messages.of("work");
    private static final Prompts.Kind TEXT = new Prompts.Kind("kind.text", List.of());

    /** The most highlights drawn at once. It is more than fit on a screen. */
    private static final int MOST_HIGHLIGHTS = 20_000;

    private final Editor editor;
    private final Analysis analysis;
    private final TextAnalysis matches;
    private final Arrangement arrangement;
    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private IntConsumer reveal = offset -> {};
    private final StringProperty remark = new SimpleStringProperty("");
    private final MarksViewModel marks;
    private final FixPreview preview;

    public TextViewModel(
            Editor editor,
            Analysis analysis,
            TextAnalysis matches,
            Arrangement arrangement,
            FilesViewModel files,
            FileJobs fileJobs,
            MarksViewModel marks,
            FixPreview preview) {
        this.marks = marks;
        this.preview = preview;
        this.editor = editor;
        this.analysis = analysis;
        this.matches = matches;
        this.arrangement = arrangement;
        this.files = files;
        this.fileJobs = fileJobs;
        editor.state().subscribe((before, now) -> remark.set(""));
        matches.focus().subscribe((before, now) -> remark.set(""));
    }

    public ObservableValue<String> text() {
        return editor.state().map(state -> state.document().text());
    }

    /** Whether there is a text in view to act on. */
    public ObservableValue<Boolean> isShown() {
        return arrangement.onText().flatMap(on -> text().map(text -> on && !text.isEmpty()));
    }

    /** What has just been done, or else how many matches there are. */
    public ObservableValue<String> caption() {
        return Bindings.createStringBinding(
                this::describe, remark, matches.count(), analysis.verdicts(), preview.shown());
    }

    /** Why the search stopped early; empty if it did not. */
    public ObservableValue<Sentence> stop() {
        return matches.listing()
                .map(all -> all.flatMap(listing -> listing.found()
                                .stop()
                                .map(why -> WORDS.sentence("text.stopped", lastLine(listing), why.getMessage())))
                        .orElse(Sentence.EMPTY));
    }

    public ObservableValue<Boolean> busy() {
        return matches.busy();
    }

    /** Calls back whenever the result of {@link #highlights} may have changed. */
    public void onHighlights(Runnable changed) {
        Stream.of(matches.listing(), analysis.inspection(), analysis.verdicts(), preview.shown())
                .forEach(cause -> cause.subscribe((before, now) -> changed.run()));
    }

    /** Calls back with the offset of each match that is chosen in another pane. */
    public void onChoice(IntConsumer revealing) {
        reveal = revealing;
        matches.focus().subscribe((before, now) -> {
            if (now.aim() == TextFocus.Aim.MATCH
                    && text().getValue().length() >= now.place().start()) {
                reveal.accept(now.place().start());
            }
        });
    }

    /**
     * The highlights in the part that is in view. After an edit, the old ones move with the text until new ones come.
     */
    public List<Highlight> highlights(Span part) {
        matches.setInViewUpTo(part.end());
        if (preview.shown().getValue().isPresent()) {
            return preview.shown()
                    .getValue()
                    .get()
                    .highlights(part)
                    .limit(MOST_HIGHLIGHTS)
                    .toList();
        }
        Stream<Highlight> found = matches.listing().getValue().stream()
                .flatMap(all -> all
                        .matches()
                        .subList(
                                all.found().firstEndingFrom(matches.listed(part.start())),
                                all.matches().size())
                        .stream()
                        .takeWhile(match -> matches.now(match.span())
                                .map(span -> span.start() <= part.end())
                                .orElse(true))
                        .flatMap(Highlight::of));
        return Stream.concat(
                        Stream.concat(stepped(), found.limit(MOST_HIGHLIGHTS))
                                .flatMap(mark -> matches.now(mark.span()).map(mark::at).stream()),
                        marksIn(part).stream().flatMap(ShownMark::highlights))
                .toList();
    }

    /** Edits the text. If it would get too long, tells the user why and returns false. */
    public boolean edit(TextEdit edit) {
        try {
            editor.typeText(edit);
            return true;
        } catch (LimitException tooLong) {
            files.sayUntilEdited(Sentence.plain(tooLong.getMessage()));
            return false;
        }
    }

    public MarksViewModel marks() {
        return marks;
    }

    /** The marks that touch a part of the text. */
    public List<ShownMark> marksIn(Span part) {
        return preview.shown().getValue().isPresent()
                ? List.of()
                : analysis
                        .verdicts()
                        .getValue()
                        .marks()
                        .ofText(editor.document().claims().inText())
                        .stream()
                        .filter(mark -> mark.claim().span().overlaps(part))
                        .toList();
    }

    /** Goes on from the mark that is diagnosed to the next that is not met. */
    public void showNextUnmet() {
        List<Breach> unmet = analysis.verdicts().getValue().marks().inText();
        int from = analysis.inspection()
                .getValue()
                .flatMap(DiagnosedExample::mark)
                .map(why -> why.claim().span().end())
                .orElse(0);
        unmet.stream()
                .filter(breach -> breach.claim().span().end() > from)
                .findFirst()
                .or(() -> unmet.stream().findFirst())
                .ifPresent(breach -> {
                    arrangement.show(Arrangement.Upper.TEXT);
                    matches.showMarkFrom(Math.max(
                            breach.claim().span().start(), breach.claim().span().end() - 1));
                    reveal.accept(breach.claim().span().start());
                });
    }

    public ObservableValue<Boolean> hasUnmet() {
        return analysis.verdicts().map(verdicts -> !verdicts.marks().inText().isEmpty());
    }

    /** A click on a match or a mark steps it. */
    public void click(int offset) {
        if (!marksIn(new Span(offset, offset + 1)).isEmpty()
                || matches.listing()
                        .getValue()
                        .filter(all -> all.found().indexAt(offset).isPresent())
                        .isPresent()) {
            matches.stepAt(offset);
        }
    }

    public void askWhyNot() {
        matches.askWhyNot(marks.textSelection());
    }

    /** Adds each line that the selection touches to one list, unless it is there, and removes it from the other. */
    public void sendLines(Side side) {
        Document document = editor.document();
        Span selected = marks.textSelection();
        Span touched = new Span(selected.start(), selected.isEmpty() ? selected.end() : selected.end() - 1);
        Set<String> lines = new LinkedHashSet<>(LineStarts.around(document.text(), touched, Integer.MAX_VALUE)
                .of(document.text())
                .lines()
                .filter(line -> !line.isEmpty())
                .toList());
        List<String> others = side.other().of(document).stream()
                .filter(example -> !lines.contains(example))
                .toList();
        side.of(document).forEach(lines::remove);
        try {
            editor.change(
                    side.with(
                            side.other().with(document, others),
                            Stream.concat(side.of(document).stream(), lines.stream())
                                    .toList()),
                    Optional.empty());
            String sent = WORDS.text(
                    "text.sent." + Math.min(lines.size(), 2),
                    lines.size(),
                    Messages.of("ui").text(side == Side.ACCEPT ? "examples.accept" : "examples.reject"));
            remark.set(document.mode() == Mode.SEARCH || lines.isEmpty() ? sent : WORDS.text("text.sent.whole", sent));
        } catch (LimitException tooMany) {
            files.sayUntilEdited(Sentence.plain(tooMany.getMessage()));
        }
    }

    public void open() {
        fileJobs.prompts().fileToOpen(TEXT).ifPresent(this::open);
    }

    /** Replaces the text with a file's content, as one undo step. */
    public void open(Path path) {
        fileJobs.run(
                "files.openFailed",
                () -> {
                    String text = files.read(path).text();
                    Limit.TEXT_TO_EDIT.checkLength(text);
                    return text;
                },
                text -> {
                    arrangement.show(Arrangement.Upper.TEXT);
                    edit(new TextEdit(new Span(0, editor.document().text().length()), text));
                    matches.stepAt(0);
                });
    }

    private String describe() {
        String count = matches.count().getValue();
        MarkVerdicts verdicts = analysis.verdicts().getValue().marks();
        int all = verdicts.document().claims().inText().size();
        int unmet = verdicts.inText().size();
        String ofMarks = WORDS.text(
                unmet > 0 ? "marks.unmet." + Math.min(unmet, 2) : "marks.met." + Math.max(1, Math.min(all, 2)),
                count,
                unmet > 0 ? unmet : all);
        return preview.shown()
                .getValue()
                .map(shown -> WORDS.text(
                        "marks.preview",
                        shown.found().matches().size(),
                        shown.changes().changed().size()))
                .orElse(!remark.get().isEmpty() ? remark.get() : all == 0 || count.isEmpty() ? count : ofMarks);
    }

    private Stream<Highlight> stepped() {
        Optional<MatchesInText> listed = matches.listing().getValue().map(Listing::found);
        return analysis.inspection().getValue().flatMap(DiagnosedExample::inText).stream()
                .filter(in -> listed.filter(all -> all.text().equals(in.found().text()))
                        .isPresent())
                .filter(in -> in.mark().isEmpty() || in.attempt().match().isEmpty())
                .map(DiagnosedExample.InText::attempt)
                .flatMap(attempt -> attempt.diagnosis().verdict() == Verdict.MATCH
                        ? Stream.of(Highlight.of(attempt.diagnosis().place(), Highlight.Kind.CURRENT))
                        : Stream.of(
                                Highlight.of(
                                        new Span(
                                                attempt.start(),
                                                attempt.diagnosis().place().start()),
                                        Highlight.Kind.CURRENT),
                                Highlight.of(attempt.diagnosis().place(), Highlight.Kind.FAULT)));
    }

    private static int lastLine(Listing listing) {
        return listing.matches().isEmpty()
                ? 1
                : listing.lines()
                                .lineOf(listing.matches()
                                        .get(listing.matches().size() - 1)
                                        .span()
                                        .end())
                        + 1;
    }
}
