package io.regmend.ui.model;

import io.regmend.derive.Failure;
import io.regmend.derive.Matcher;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.term.Expression;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * How every example of a document fares. Results are looked up by text, so they stay with their examples when the
 * lists are edited while the pattern is broken.
 */
public final class Verdicts {
    private final Document document;
    private final Map<String, Result> results = new HashMap<>();
    private final Map<Side, Integer> passing = new EnumMap<>(Side.class);
    private final List<Slot> failing = new ArrayList<>();

    /** Where a text fails, if that was asked: it costs more than a yes or no. */
    private record Result(boolean matches, OptionalInt failure) {}

    private Verdicts(Document document) {
        this.document = document;
    }

    static Verdicts none(Document document) {
        return new Verdicts(document);
    }

    static Verdicts of(Expression expression, Document document, Budget budget) {
        Verdicts verdicts = new Verdicts(document);
        Matcher matcher = new Matcher(expression, document.mode(), budget);
        for (Side side : Side.values()) {
            for (int index = 0; index < side.of(document).size(); index++) {
                verdicts.judge(new Slot(side, index), matcher);
            }
        }
        return verdicts;
    }

    public Document document() {
        return document;
    }

    public int size() {
        return document.accept().size() + document.reject().size();
    }

    public int passing(Side side) {
        return passing.getOrDefault(side, 0);
    }

    /** From the top of the lists down. */
    public List<Slot> failing() {
        return Collections.unmodifiableList(failing);
    }

    public Outcome outcome(Side side, String text) {
        Result result = results.get(text);
        return result == null ? Outcome.UNKNOWN : side.outcome(result.matches());
    }

    /** The offset at which a text that should match fails. */
    public OptionalInt failure(String text) {
        Result result = results.get(text);
        return result == null ? OptionalInt.empty() : result.failure();
    }

    private void judge(Slot slot, Matcher matcher) {
        String text = slot.textIn(document);
        try {
            results.computeIfAbsent(text, same -> match(matcher, text, slot.side()));
        } catch (LimitException e) {
            // One text past a limit stays unknown and does not cost the others their verdicts. Selecting it says why.
            return;
        }
        if (outcome(slot.side(), text) == Outcome.PASSES) {
            passing.merge(slot.side(), 1, Integer::sum);
        } else {
            failing.add(slot);
        }
    }

    private static Result match(Matcher matcher, String text, Side side) {
        if (side == Side.REJECT) {
            return new Result(matcher.matches(text), OptionalInt.empty());
        }
        OptionalInt failure =
                matcher.failure(text).stream().mapToInt(Failure::at).findFirst();
        return new Result(failure.isEmpty(), failure);
    }
}
