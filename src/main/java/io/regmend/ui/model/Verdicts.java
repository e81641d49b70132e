package io.regmend.ui.model;

import io.regmend.diagnose.FailurePlaces;
import io.regmend.explain.OtherFlavors;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Failure;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The verdict on every example of a document. Results are looked up by text, so they stay with their examples when the
 * lists are edited while the pattern is broken.
 */
public final class Verdicts {
    /** The most matches kept for one example. It is more than a row of the list has room for. */
    private static final int MOST_IN_A_ROW = 200;

    private static final int LONGEST_COLOURED = 10_000;

    private final Document document;
    private final MarkVerdicts marks;
    private final Map<String, Result> results = new HashMap<>();
    private final Map<Side, Integer> passing = new EnumMap<>(Side.class);
    private final List<ExampleSlot> failing = new ArrayList<>();

    /** The result for one text. Finding {@code failures} costs more than a yes or no, so it is done only if needed. */
    private record Result(boolean matches, List<FailurePlaces.Spot> failures, List<Match> found) {}

    /** A place in the pattern at which examples fail, and the name of its group, which may be empty. */
    public record Place(Span span, String code, String group, int examples) {}

    private final List<Place> places = new ArrayList<>();
    private static final int MOST_PLACES = 12;
    private static final int QUOTED_SYMBOLS = 20;

    /** Other flavors are tried on at most this many examples, each of at most this many characters. */
    private static final int MOST_COMPARED = 1_000;

    private final Map<String, Sentence> elsewhere = new HashMap<>();

    private Verdicts(Document document, MarkVerdicts marks) {
        this.marks = marks;
        this.document = document;
    }

    static Verdicts none(Document document) {
        return new Verdicts(document, MarkVerdicts.none(document));
    }

    static Verdicts of(Expression expression, Document document, Budget budget) {
        Matcher matcher = new Matcher(expression, document.mode(), budget);
        Verdicts verdicts = new Verdicts(document, MarkVerdicts.of(matcher, document));
        FailurePlaces places = new FailurePlaces(expression.syntax());
        for (Side side : Side.values()) {
            for (int index = 0; index < side.of(document).size(); index++) {
                verdicts.judge(new ExampleSlot(side, index), matcher, places);
            }
        }
        verdicts.count(places);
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

    public MarkVerdicts marks() {
        return marks;
    }

    /** Whether an example fails, or a mark is not met. */
    public boolean needFixing() {
        return !failing.isEmpty() || marks.unmet() > 0;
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

    /** The failing examples, from the top of the lists down. */
    public List<ExampleSlot> failing() {
        return Collections.unmodifiableList(failing);
    }

    public Outcome outcome(Side side, String text) {
        Result result = results.get(text);
        if (side == Side.ACCEPT && !marks.in(text).isEmpty()) {
            return Outcome.FAILS;
        }
        return result == null ? Outcome.UNKNOWN : side.outcome(result.matches());
    }

    /** Says that another flavor would judge a text differently, and why. Empty if none would. */
    public Sentence elsewhere(String text) {
        return elsewhere.getOrDefault(text, Sentence.EMPTY);
    }

    /** Where a text that should match fails, from left to right. */
    public List<FailurePlaces.Spot> failures(String text) {
        Result result = results.get(text);
        return result == null ? List.of() : result.failures();
    }

    /** The same verdicts, with the further places at which some texts fail. */
    Verdicts with(Map<String, List<FailurePlaces.Spot>> later, FailurePlaces names) {
        Verdicts more = new Verdicts(document, marks);
        more.results.putAll(results);
        more.passing.putAll(passing);
        more.failing.addAll(failing);
        more.elsewhere.putAll(elsewhere);
        later.forEach((text, spots) -> more.results.put(
                text,
                new Result(
                        false,
                        Stream.concat(failures(text).stream(), spots.stream())
                                .distinct()
                                .toList(),
                        List.of())));
        more.count(names);
        return more;
    }

    /** The places at which most examples fail, from left to right. */
    public List<Place> places() {
        return Collections.unmodifiableList(places);
    }

    /** The matches in a text, with their groups. */
    public List<Match> found(String text) {
        Result result = results.get(text);
        return result == null ? List.of() : result.found();
    }

    private void count(FailurePlaces names) {
        Map<Span, Integer> counts = new HashMap<>();
        document.accept().forEach(text -> failures(text).forEach(spot -> counts.merge(spot.place(), 1, Integer::sum)));
        counts.entrySet().stream()
                .sorted(Map.Entry.<Span, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(entry -> entry.getKey().start()))
                .limit(MOST_PLACES)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparingInt(Span::start))
                .forEach(span -> places.add(new Place(
                        span,
                        Visible.head(document.pattern(), span.start(), span.end(), QUOTED_SYMBOLS),
                        names.groupAround(span),
                        counts.getOrDefault(span, 0))));
    }

    private void judge(ExampleSlot slot, Matcher matcher, FailurePlaces names) {
        String text = slot.textIn(document);
        try {
            results.computeIfAbsent(text, same -> match(matcher, text, slot.side(), names));
        } catch (LimitException e) {
            // A text past a limit stays unknown, and the others still get their verdicts. Selecting it says why.
            return;
        }
        if (outcome(slot.side(), text) == Outcome.PASSES) {
            passing.merge(slot.side(), 1, Integer::sum);
        } else {
            failing.add(slot);
        }
    }

    private static Result match(Matcher matcher, String text, Side side, FailurePlaces names) {
        if (matcher.matches(text)) {
            return new Result(true, List.of(), matches(matcher, text));
        }
        Optional<Failure> failure = side == Side.REJECT ? Optional.empty() : matcher.tellingFailure(text);
        return new Result(false, failure.map(names::of).stream().toList(), List.of());
    }

    /** The matches to colour. A long whole text gets none: its groups are slow to find, and a row would show few. */
    private static List<Match> matches(Matcher matcher, String text) {
        if (matcher.mode() == Mode.SEARCH) {
            return SearchMatches.in(text, matcher, MOST_IN_A_ROW).matches();
        }
        return text.length() > LONGEST_COLOURED || matcher.expression().syntax().groupCount() == 0
                ? List.of()
                : matcher.findAll(text, 1);
    }
}
