package io.regmend.ui.replace;

import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.Replacement;
import io.regmend.syntax.literal.ReplacementException;
import io.regmend.term.Expression;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Listing;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.ShownMatches;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The replacement, its faults and its result. During an error the last preview stays, but cannot be copied or saved.
 */
public final class ReplaceViewModel {
    private static final Messages WORDS = Messages.of("work");

    private final Editor editor;
    private final Analysis analysis;
    private final ShownMatches matches;
    private final ObservableValue<Boolean> visible;
    private final FileJobs fileJobs;
    private final Consumer<Sentence> say;
    private final JobLane lane;
    private final ObservableValue<Boolean> ready;
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Remarks> remarks = new SimpleObjectProperty<>(new Remarks("", List.of(), false));
    private final BooleanProperty allLines = new SimpleBooleanProperty();

    /** The traps in a replacement. If it is {@code refused}, the only trap is the reason for that. */
    public record Remarks(String source, List<Replacement.Trap> traps, boolean refused) {}

    private record Result(Remarks remarks, Optional<Preview> preview) {}

    public ReplaceViewModel(
            Editor editor,
            Analysis analysis,
            ShownMatches matches,
            ObservableValue<Boolean> visible,
            FileJobs fileJobs,
            Consumer<Sentence> say) {
        this.editor = editor;
        this.analysis = analysis;
        this.matches = matches;
        this.visible = visible;
        this.fileJobs = fileJobs;
        this.say = say;
        lane = new JobLane(fileJobs.threads());
        ready = Bindings.createBooleanBinding(
                () -> preview.get().isPresent()
                        && !remarks.get().refused()
                        && !lane.busy().get()
                        && !analysis.broken().getValue()
                        && matches.isCurrent(),
                preview,
                remarks,
                lane.busy(),
                analysis.reading(),
                editor.state(),
                matches.listing());
        Stream.of(replacement(), matches.listing(), analysis.reading(), visible)
                .forEach(cause -> cause.subscribe((before, now) -> update()));
        update();
    }

    public ObservableValue<String> replacement() {
        return editor.state().map(state -> state.document().replacement());
    }

    /** The prompt in the empty field, which shows how the flavor writes a group. */
    public ObservableValue<String> prompt() {
        return editor.state().map(state -> {
            CodeWriter writer =
                    Flavors.hostFor(state.document().dialect().flavor()).writer();
            return WORDS.text(
                    "replace.prompt",
                    writer.replacementPart(new Replacement.Captured(1), false).orElse(""),
                    writer.replacementPart(new Replacement.Captured(0), false).orElse(""));
        });
    }

    public ObservableValue<Optional<Preview>> preview() {
        return preview;
    }

    public ObservableValue<Remarks> remarks() {
        return remarks;
    }

    public ShownMatches matches() {
        return matches;
    }

    /** Whether the lines that do not change are shown too. */
    public BooleanProperty allLines() {
        return allLines;
    }

    /** Whether the preview is that of the pattern, the text and the replacement as they are now. */
    public ObservableValue<Boolean> isReady() {
        return ready;
    }

    public void type(String replacement) {
        editor.typeReplacement(replacement);
    }

    /** Changes the replacement as the first trap advises, as one undo step. */
    public void mend() {
        Remarks now = remarks.get();
        now.traps().stream()
                .findFirst()
                .filter(any -> now.source().equals(replacement().getValue()))
                .ifPresent(trap -> trap.instead()
                        .ifPresent(instead -> editor.change(
                                editor.document()
                                        .withReplacement(new TextEdit(trap.span(), instead).applyTo(now.source())),
                                editor.selected())));
    }

    public void copy(Consumer<String> clipboard) {
        ready().ifPresent(result -> {
            clipboard.accept(result.text());
            say.accept(WORDS.sentence("replace.copied"));
        });
    }

    public void save() {
        ready().ifPresent(result -> fileJobs.write(
                new Prompts.Kind("kind.text", List.of()),
                WORDS.text("replace.file"),
                () -> result.text().getBytes(StandardCharsets.UTF_8),
                name -> say.accept(Messages.of("ui").sentence("export.saved", name))));
    }

    private Optional<Preview> ready() {
        return preview.get().filter(any -> isReady().getValue());
    }

    private void update() {
        lane.cancel();
        String source = replacement().getValue();
        Optional<Listing> listing = matches.listing().getValue();
        if (!visible.getValue()) {
            preview.set(Optional.empty());
            return;
        }
        analysis.expression()
                .filter(expression ->
                        listing.map(all -> all.expression().equals(expression)).orElse(true))
                .ifPresent(expression ->
                        lane.run(budget -> replace(source, expression, listing, budget), this::show, reason -> {
                            preview.set(Optional.empty());
                            remarks.set(new Remarks(
                                    source,
                                    List.of(new Replacement.Trap(
                                            Span.at(0), WORDS.sentence("replace.refused", reason), Optional.empty())),
                                    true));
                        }));
    }

    private static Result replace(String source, Expression expression, Optional<Listing> listing, Budget budget) {
        try {
            Replacement read = Flavors.replacement(source, expression.syntax());
            return new Result(
                    new Remarks(source, read.traps(), false), listing.map(all -> Preview.of(all, read, budget)));
        } catch (ReplacementException refused) {
            return new Result(new Remarks(source, List.of(refused.fault()), true), Optional.empty());
        }
    }

    private void show(Result result) {
        remarks.set(result.remarks);
        if (!result.remarks.refused()) {
            preview.set(result.preview);
        }
    }
}
