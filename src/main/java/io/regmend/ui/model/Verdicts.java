package io.regmend.ui.model;

import io.regmend.explain.OtherFlavors;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Failure;
import io.regmend.match.Matcher;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * How every example of a document fares. Results are looked up by text, so they stay with their examples when the
 * lists are edited while the pattern is broken.
 */
public final class Verdicts {
    /** More than a row of the list has room for. */
    private static final int MOST_IN_A_ROW = 200;

    private final Document document;
    private final Map<String, Result> results = new HashMap<>();
    private final Map<Side, Integer> passing = new EnumMap<>(Side.class);
    private final List<ExampleSlot> failing = new ArrayList<>();

    /** Where a text fails, if that was asked: it costs more than a yes or no. */
    private record Result(boolean matches, OptionalInt failure, List<Span> found) {}

    /** Other flavors are asked about this many examples, if they are no longer than this. */
    private static final int MOST_COMPARED = 1_000;

    private final Map<String, Sentence> elsewhere = new HashMap<>();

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
                verdicts.judge(new ExampleSlot(side, index), matcher);
            }
        }
        OtherFlavors others = new OtherFlavors(matcher, budget);
        try {
            Stream.concat(document.accept().stream(), document.reject().stream())
                    .limit(MOST_COMPARED)
                    .filter(text -> text.length() <= MOST_COMPARED && verdicts.results.containsKey(text))
                    .forEach(text -> verdicts.elsewhere.put(text, others.on(text)));
        } catch (LimitException tooMuch) {
            budget.check();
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

    /** How many examples have no verdict, because matching them was given up. */
    public int unchecked() {
        return size() - failing.size() - passing(Side.ACCEPT) - passing(Side.REJECT);
    }

    /** From the top of the lists down. */
    public List<ExampleSlot> failing() {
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

    /** How another flavor would judge a text otherwise, and why; empty if none would. */
    public Sentence elsewhere(String text) {
        return elsewhere.getOrDefault(text, Sentence.EMPTY);
    }

    /** Where a search finds the pattern in a text. */
    public List<Span> found(String text) {
        Result result = results.get(text);
        return result == null ? List.of() : result.found();
    }

    private void judge(ExampleSlot slot, Matcher matcher) {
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
        OptionalInt failure = side == Side.REJECT
                ? OptionalInt.empty()
                : matcher.failure(text).stream().mapToInt(Failure::at).findFirst();
        boolean matches = side == Side.REJECT ? matcher.matches(text) : failure.isEmpty();
        return new Result(
                matches,
                failure,
                matches ? SearchMatches.in(text, matcher, MOST_IN_A_ROW).spans() : List.of());
    }
}
