package io.regmend.ui.examples;

import io.regmend.automata.language.Suggestions;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Offers texts to try, for the user to say whether each should match. */
public final class SuggestViewModel {
    private static final Messages WORDS = Messages.of("compare");
    private static final int OF_EACH_KIND = 4;
    private static final Suggestions NONE = new Suggestions(List.of(), List.of());

    private final Editor editor;
    private final Analysis analysis;
    private final ExamplesViewModel examples;
    private final JobLane lane;
    private final ObjectProperty<Suggestions> suggestions = new SimpleObjectProperty<>(NONE);
    private final StringProperty remark = new SimpleStringProperty("");
    private int round;

    public SuggestViewModel(Editor editor, Analysis analysis, ExamplesViewModel examples, Threads threads) {
        this.editor = editor;
        this.analysis = analysis;
        this.examples = examples;
        this.lane = new JobLane(threads);
        analysis.reading().subscribe((before, now) -> {
            lane.cancel();
            show(NONE, "");
        });
    }

    public ObservableValue<Suggestions> suggestions() {
        return suggestions;
    }

    /** Why there is nothing to offer; empty if there is something. */
    public ObservableValue<String> remark() {
        return remark;
    }

    /** Looks for suggestions. Each call brings other texts. */
    public void suggest() {
        Document document = editor.document();
        int seed = round++;
        remark.set(WORDS.text(analysis.expression().isPresent() ? "suggest.busy" : "suggest.broken"));
        analysis.expression()
                .ifPresent(expression -> lane.run(
                        budget -> Suggestions.of(
                                expression, document.mode(), known(document), OF_EACH_KIND, seed, budget),
                        found -> show(found, found.equals(NONE) ? WORDS.text("suggest.none") : ""),
                        reason -> show(NONE, reason.text())));
    }

    /** Adds a suggestion to the examples, and takes it off the list. */
    public void answer(String text, Side side) {
        examples.include(side, text);
        Suggestions now = suggestions.get();
        suggestions.set(new Suggestions(without(text, now.matching()), without(text, now.nearMisses())));
    }

    private void show(Suggestions found, String why) {
        suggestions.set(found);
        remark.set(why);
    }

    private static Set<String> known(Document document) {
        return Stream.concat(document.accept().stream(), document.reject().stream())
                .collect(Collectors.toSet());
    }

    private static List<String> without(String text, List<String> texts) {
        return texts.stream().filter(other -> !other.equals(text)).toList();
    }
}
