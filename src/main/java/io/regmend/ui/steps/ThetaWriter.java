package io.regmend.ui.steps;

import io.regmend.derive.GroupValue;
import io.regmend.derive.Path;
import io.regmend.derive.Step;
import io.regmend.derive.Trace;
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

/**
 * Writes the part of θ that matters to a path: the groups that a backreference ahead of it will read, and named groups
 * while they are open. Other brackets are mostly there to group, and are left to the Groups panel.
 */
final class ThetaWriter {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LONGEST_VALUE = 16;
    private static final int MOST_GROUPS = 4;

    private final Trace trace;
    private final boolean matters;

    /** For steps inside a backreference, how many symbols of it the chosen path has read. */
    private final Map<Integer, Integer> progress = new HashMap<>();

    ThetaWriter(Trace trace) {
        this.trace = trace;
        matters = trace.expression().hasBackreferences()
                || trace.expression().syntax().groupNames().stream().anyMatch(name -> !name.isEmpty());
    }

    Sentence write(Step step, Path path) {
        if (!matters) {
            return Sentence.EMPTY;
        }
        Set<Integer> read = readAhead(path);
        List<GroupValue> theta = trace.groups(step, path);
        List<Sentence> entries = theta.stream()
                .filter(value -> read.contains(value.number())
                        || (value.open() && !value.name().isEmpty()))
                .limit(MOST_GROUPS)
                .map(this::entry)
                .toList();
        return entries.isEmpty()
                ? Sentence.EMPTY
                : WORDS.sentence("steps.theta", Sentence.join(", ", entries)).then(stillExpected(step, path, theta));
    }

    private static Set<Integer> readAhead(Path path) {
        return path.rest()
                .subterms()
                .flatMap(term -> Expression.subterms(term).stream())
                .filter(Term.Backreference.class::isInstance)
                .map(term -> ((Term.Backreference) term).group())
                .collect(Collectors.toSet());
    }

    private Sentence entry(GroupValue value) {
        return WORDS.sentence(
                value.open() ? "steps.theta.open" : "steps.theta.closed",
                value.name().isEmpty() ? value.number() : value.name(),
                quote(value.span(), 0));
    }

    /** Only the chosen path can be followed back to where its backreference began. */
    private Sentence stillExpected(Step step, Path path, List<GroupValue> theta) {
        return inProgress(path)
                .filter(reference -> trace.chosenPath(step.index()).equals(Optional.of(path)))
                .flatMap(reference -> theta.stream()
                        .filter(value -> value.number() == reference.group() && !value.open())
                        .findFirst()
                        .map(value -> WORDS.sentence(
                                "steps.stillExpects",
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
        return Sentence.code(from >= span.end() ? "ε" : Visible.head(trace.text(), from, span.end(), LONGEST_VALUE));
    }
}
