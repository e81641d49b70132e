package io.regmend.trace;

import io.regmend.derive.Path;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the part of θ that matters to a path.
 *
 * <p>A group matters if a backreference or a conditional ahead of the path will read it, as group 1 does in
 * {@code (a+)b\1}. A named group also matters while it is open. Other brackets are mostly there only to group, so they
 * are left to the full list of groups.
 */
public final class ThetaWriter {
    private static final Messages WORDS = Messages.of("trace");
    private static final int LONGEST_VALUE = 16;
    private static final int MOST_GROUPS = 4;

    private final Trace trace;
    private final boolean matters;
    private final int longestValue;
    private final int mostGroups;

    /** For steps inside a backreference, how many symbols of it the chosen path has read. */
    private final Map<Integer, Integer> progress = new HashMap<>();

    private ThetaWriter(Trace trace, int longestValue, int mostGroups) {
        this.trace = trace;
        this.longestValue = longestValue;
        this.mostGroups = mostGroups;
        matters = trace.expression().hasBackreferences()
                || trace.expression().syntax().groupNames().stream().anyMatch(name -> !name.isEmpty());
    }

    /** For a row of a table: the first few groups, each cut short. */
    public static ThetaWriter brief(Trace trace) {
        return new ThetaWriter(trace, LONGEST_VALUE, MOST_GROUPS);
    }

    public static ThetaWriter whole(Trace trace) {
        return new ThetaWriter(trace, trace.text().length(), Integer.MAX_VALUE);
    }

    /** Writes θ of a path. The sentence is empty if no group matters. */
    public Sentence write(Step step, Path path) {
        if (!matters) {
            return Sentence.EMPTY;
        }
        Set<Integer> read = readAhead(path);
        List<GroupValue> theta = trace.groups(step, path);
        List<Sentence> entries = theta.stream()
                .filter(value -> read.contains(value.number())
                        || (value.open() && !value.name().isEmpty()))
                .limit(mostGroups)
                .map(this::entry)
                .toList();
        return entries.isEmpty()
                ? Sentence.EMPTY
                : WORDS.sentence("theta", Sentence.join(", ", entries)).then(stillExpected(step, path, theta));
    }

    private static Set<Integer> readAhead(Path path) {
        return path.rest()
                .subterms()
                .flatMap(term -> Expression.subterms(term).stream())
                .flatMap(term -> term instanceof Term.Backreference reference
                        ? reference.groups().stream()
                        : term instanceof Term.Conditional conditional
                                        && conditional.test().readsCaptures()
                                ? conditional.groups().stream()
                                : Stream.empty())
                .collect(Collectors.toSet());
    }

    private Sentence entry(GroupValue value) {
        return WORDS.sentence(
                value.open() ? "theta.open" : "theta.closed",
                value.name().isEmpty() ? value.number() : value.name(),
                quote(value.span(), 0));
    }

    /**
     * For a path inside a backreference, says what text that still expects. This works only for the chosen path,
     * because only that one can be followed back to where the backreference began.
     */
    private Sentence stillExpected(Step step, Path path, List<GroupValue> theta) {
        return inProgress(path)
                .filter(reference -> trace.chosenPath(step.index()).equals(Optional.of(path)))
                .flatMap(reference -> theta.stream()
                        .filter(value -> value.number() == reference.group() && !value.open())
                        .findFirst()
                        .map(value -> WORDS.sentence(
                                "theta.stillExpects",
                                trace.expression().spelling(reference.label()),
                                quote(value.span(), symbolsRead(step.index())))))
                .orElse(Sentence.EMPTY);
    }

    private int symbolsRead(int step) {
        int before = step - 1;
        while (!progress.containsKey(before)
                && trace.chosenPath(before).flatMap(ThetaWriter::inProgress).isPresent()) {
            before--;
        }
        int read = progress.getOrDefault(before, 0) + step - before;
        progress.put(step, read);
        return read;
    }

    /** The backreference that took the path's last symbol, if it is still at the head of what is left. */
    private static Optional<Term.Backreference> inProgress(Path path) {
        return path.rest()
                .subterms()
                .findFirst()
                .filter(Term.Backreference.class::isInstance)
                .map(Term.Backreference.class::cast)
                .filter(reference -> path.label().equals(Optional.of(reference.label())));
    }

    private Sentence quote(Span span, int skipped) {
        int from = trace.expression().unit().advance(trace.text(), span.start(), skipped);
        return Sentence.code(from >= span.end() ? "ε" : Visible.head(trace.text(), from, span.end(), longestValue));
    }
}
