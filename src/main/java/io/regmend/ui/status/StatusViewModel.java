package io.regmend.ui.status;

import io.regmend.ui.automaton.AutomatonViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.TextAnalysis;
import io.regmend.ui.model.Verdicts;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.words.Messages;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** The state of the document in a few words, for the status bar. */
public final class StatusViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Analysis analysis;
    private final TextAnalysis text;
    private final Arrangement arrangement;
    private final ObservableValue<String> summary;
    private final ObservableValue<String> states;
    private final ObservableValue<Boolean> busy;

    public StatusViewModel(
            Analysis analysis,
            TextAnalysis text,
            StepsViewModel steps,
            AutomatonViewModel automaton,
            Arrangement arrangement) {
        this.text = text;
        this.arrangement = arrangement;
        states = automaton.size();
        this.analysis = analysis;
        summary = Bindings.createStringBinding(this::summarise, analysis.reading(), analysis.verdicts(), text.count());
        busy = Bindings.createBooleanBinding(
                () -> analysis.busy().getValue() || steps.busy().getValue(), analysis.busy(), steps.busy());
    }

    public ObservableValue<String> summary() {
        return summary;
    }

    public ObservableValue<String> size() {
        return states.flatMap(counted -> analysis.reading().map(reading -> {
            int labels = reading.labels().size();
            return reading instanceof ParseResult.Valid && !reading.pattern().isEmpty()
                    ? WORDS.text(labels == 1 ? "status.label" : "status.labels", labels)
                            + (counted.isEmpty() ? "" : " · " + counted)
                    : "";
        }));
    }

    public ObservableValue<Boolean> busy() {
        return busy;
    }

    /** Whether one pane has all the room. */
    public ObservableValue<Boolean> isEnlarged() {
        return arrangement.alone().map(Optional::isPresent);
    }

    private String summarise() {
        return withMarks(Optional.of(text.count().getValue())
                .filter(count -> !count.isEmpty() && !analysis.broken().getValue())
                .map(matches -> analysis.verdicts().getValue().size() == 0 ? matches : matches + " · " + ofExamples())
                .orElseGet(this::ofExamples));
    }

    private String withMarks(String summary) {
        int unmet = analysis.broken().getValue()
                ? 0
                : analysis.verdicts().getValue().marks().unmet();
        return unmet == 0 ? summary : Messages.of("work").text("marks.unmet." + Math.min(unmet, 2), summary, unmet);
    }

    private String ofExamples() {
        Verdicts verdicts = analysis.verdicts().getValue();
        int all = verdicts.size();
        int failing = verdicts.failing().size();
        int unknown = verdicts.unchecked();
        if (analysis.broken().getValue()) {
            return WORDS.text("status.broken");
        } else if (analysis.reading().getValue() instanceof ParseResult.Pending) {
            return "";
        } else if (all == 0) {
            return WORDS.text("status.noExamples");
        } else if (failing == 0 && unknown > 0) {
            return WORDS.text("status.unknown", unknown, all);
        } else if (all == 1) {
            return WORDS.text(failing == 0 ? "status.onlyPasses" : "status.onlyFails");
        } else if (failing == 0) {
            return WORDS.text("status.allPass", all);
        }
        return WORDS.text(failing == 1 ? "status.oneFails" : "status.someFail", failing, all);
    }
}
