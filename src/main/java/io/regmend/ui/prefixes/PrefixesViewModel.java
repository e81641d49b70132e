package io.regmend.ui.prefixes;

import io.regmend.automata.language.Completion;
import io.regmend.limits.Budget;
import io.regmend.match.Verdict;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.prefix.PrefixStep;
import io.regmend.rewrite.prefix.Prefixes;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.DiagnosedExample;
import io.regmend.ui.model.PanelResult;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** P of the pattern or its selection, its derivation, and how far the selected example and a typed text get. */
public final class PrefixesViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LONGEST_RESULT = 600;
    private static final int QUOTED_SYMBOLS = 30;

    /** The most rows that are shown. A choice with more alternatives is cut short. */
    private static final int MOST_ROWS = 200;

    /** The two spellings of P. */
    public enum Spelling {
        LITERAL,
        COMPACT
    }

    /** A step of the derivation that can be seen. */
    public record Row(PrefixStep step, int depth, boolean unfolded) {}

    private final ObjectProperty<Spelling> spelling = new SimpleObjectProperty<>(Spelling.LITERAL);
    private final StringProperty typed = new SimpleStringProperty("");
    private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());
    private final Set<PrefixStep> toggled = new HashSet<>();
    private final PanelResult<Prefixes> prefixes;
    private final PanelResult<Optional<Completion>> example;
    private final PanelResult<Optional<Completion>> trial;

    public PrefixesViewModel(Analysis analysis, Pointer pointer, Threads threads) {
        prefixes = new PanelResult<>(analysis, pointer, threads, () -> {
            boolean compact = spelling.get() == Spelling.COMPACT;
            return (focus, budget) -> Prefixes.of(focus, compact, budget);
        });
        example = new PanelResult<>(
                analysis,
                pointer,
                threads,
                () -> completing(analysis.inspection().getValue().map(DiagnosedExample::text)));
        trial = new PanelResult<>(
                analysis,
                pointer,
                threads,
                () -> completing(Optional.of(typed.get()).filter(text -> !text.isEmpty())));
        analysis.inspection().subscribe((before, now) -> example.update());
        typed.subscribe((before, now) -> trial.update());
        prefixes.result().subscribe((before, now) -> {
            toggled.clear();
            unfold();
        });
    }

    public void setVisible(boolean visible) {
        Stream.of(prefixes, example, trial).forEach(part -> part.setVisible(visible));
    }

    public ObservableValue<Spelling> spelling() {
        return spelling;
    }

    public void setSpelling(Spelling next) {
        spelling.set(next);
        prefixes.update();
    }

    public ObservableValue<Optional<Prefixes>> result() {
        return prefixes.result();
    }

    /** The whole result, to copy. */
    public String pattern() {
        return result().getValue().map(Prefixes::pattern).orElse("");
    }

    /** The result, cut if it is long. */
    public ObservableValue<Sentence> excerpt() {
        return result().map(now -> now.map(found -> Visible.quoted(found.pattern(), LONGEST_RESULT))
                .orElse(Sentence.EMPTY));
    }

    /** Says whether the result is for the whole pattern or for its selection. */
    public ObservableValue<String> caption() {
        return result().map(now -> now.map(
                        found -> WORDS.text(found.focus().isWhole() ? "prefixes.whole" : "prefixes.part"))
                .orElse(""));
    }

    public ObservableValue<Sentence> refusal() {
        return prefixes.refusal();
    }

    public ObservableValue<Boolean> busy() {
        return prefixes.busy();
    }

    /** The text in the box for trying P. */
    public StringProperty typed() {
        return typed;
    }

    /** The verdict on the typed text. Empty while the box is empty. */
    public ObservableValue<Optional<Verdict>> verdict() {
        return trial.result().map(now -> now.flatMap(found -> found).map(Completion::verdict));
    }

    /** How far the typed text gets or, while there is none, the selected example. */
    public ObservableValue<Sentence> progress() {
        return trial.result()
                .flatMap(tried -> example.result()
                        .map(selected -> tried.flatMap(found -> found)
                                .map(found -> words("prefixes.typed.", found))
                                .or(() -> selected.flatMap(found -> found)
                                        .map(found -> words("prefixes.example.", found)))
                                .orElse(Sentence.EMPTY)));
    }

    public ObservableValue<List<Row>> rows() {
        return rows;
    }

    /** Folds or unfolds a step. */
    public void toggle(PrefixStep step) {
        if (!toggled.remove(step)) {
            toggled.add(step);
        }
        unfold();
    }

    /** Lists the rows that can be seen. At first only the root is unfolded. */
    private void unfold() {
        List<Row> visible = new ArrayList<>();
        result().getValue()
                .flatMap(Prefixes::derivation)
                .ifPresent(root -> root.walk((step, depth) -> {
                    boolean unfolded = toggled.contains(step) != (depth == 0);
                    return visible.size() < MOST_ROWS && visible.add(new Row(step, depth, unfolded)) && unfolded;
                }));
        rows.set(visible);
    }

    private static BiFunction<Focus, Budget, Optional<Completion>> completing(Optional<String> text) {
        return (focus, budget) -> text.flatMap(some -> Prefixes.complete(focus, some, budget));
    }

    private static Sentence words(String prefix, Completion completion) {
        String text = completion.text();
        Sentence beginning = Sentence.code(Visible.tail(text, 0, completion.viable(), QUOTED_SYMBOLS));
        Sentence rest = Sentence.fault(Visible.head(text, completion.viable(), text.length(), QUOTED_SYMBOLS));
        String finish = completion.finish();
        Sentence finished = beginning.then(
                Sentence.of(Visible.head(finish, 0, finish.length(), QUOTED_SYMBOLS), Sentence.Style.CHANGE, 0));
        return WORDS.sentence(
                prefix + completion.verdict().id() + (completion.viable() == 0 && !text.isEmpty() ? ".none" : ""),
                text.isEmpty() ? Visible.quoted(text, 0) : beginning.then(rest),
                beginning,
                finished.runs().isEmpty() ? Visible.quoted("", 0) : finished);
    }
}
