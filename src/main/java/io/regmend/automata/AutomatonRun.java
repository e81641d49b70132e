package io.regmend.automata;

import io.regmend.automata.Automaton.Link;
import io.regmend.derive.GuardTest;
import io.regmend.limits.Budget;
import io.regmend.match.Failure;
import io.regmend.term.Label;
import io.regmend.trace.Trace;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Runs an automaton on the text of a trace, so that its drawing can follow the stepper. It remembers every thousandth
 * step, so that going back is quick. Thread-safe.
 */
public final class AutomatonRun {
    private static final int CHECKPOINT_DISTANCE = 1000;

    /**
     * Where the run stands after a step.
     *
     * @param live the states that it is in, with their ε-closure; none once every path has ended
     * @param visited the states that it has been in, and {@code travelled} the edges that it has taken
     * @param taken the edges of this step
     * @param failed where the match fails at this step: the edges that could not be taken
     */
    public record Moment(
            Set<Integer> live, Set<Integer> visited, Set<Link> travelled, Set<Link> taken, Set<Link> failed) {}

    private final Automaton automaton;
    private final Trace trace;
    private final TreeMap<Integer, Moment> checkpoints = new TreeMap<>();

    /**
     * Whether the trace must say which labels took each symbol. A fragment NFA cannot tell that itself if it is
     * inexact, or if the attempt starts in the middle of the text.
     */
    private final boolean asksTrace;

    public AutomatonRun(Automaton automaton, Trace trace) {
        this.automaton = automaton;
        this.trace = trace;
        this.asksTrace = automaton.kind() == AutomatonKind.FRAGMENTS && (!automaton.exact() || trace.start() > 0);
        Set<Link> first = new HashSet<>();
        Set<Integer> start = automaton.closure(Set.of(0), first);
        checkpoints.put(0, new Moment(start, start, first, first, Set.of()));
    }

    public synchronized Moment at(int step, Budget budget) {
        Map.Entry<Integer, Moment> from = checkpoints.floorEntry(Math.max(0, step - 1));
        Set<Integer> live = from.getValue().live;
        Set<Integer> visited = new HashSet<>(from.getValue().visited);
        Set<Link> travelled = new HashSet<>(from.getValue().travelled);
        Set<Link> taken = from.getValue().taken;
        Set<Integer> before = live;
        int position = trace.position(from.getKey());
        for (int next = from.getKey() + 1; next <= step; next++) {
            int symbol = trace.symbolAt(position);
            position += Character.charCount(symbol);
            before = live;
            taken = read(live, symbol, next);
            budget.spend(1 + taken.size());
            live = automaton.closure(targets(taken, next), taken);
            travelled.addAll(taken);
            taken.forEach(link -> visited.add(link.to()));
            if (next % CHECKPOINT_DISTANCE == 0) {
                checkpoints.putIfAbsent(
                        next, new Moment(live, Set.copyOf(visited), Set.copyOf(travelled), Set.of(), Set.of()));
            }
        }
        Optional<Failure> failure = trace.failure().filter(f -> step == trace.lastStep());
        boolean atSymbol = failure.filter(f -> f.at() < trace.position(step)).isPresent();
        // A drawn automaton may go on where its pattern fails, but only into states that lead to no match.
        boolean trapped = atSymbol && automaton.kind() == AutomatonKind.DRAWN && !live.isEmpty();
        Set<Link> failed = trapped
                ? taken
                : failure.isPresent() ? failed(atSymbol ? before : live, taken, failure.get()) : Set.of();
        return new Moment(live, Set.copyOf(visited), Set.copyOf(travelled), taken, failed);
    }

    private Set<Link> read(Set<Integer> live, int symbol, int step) {
        Set<Integer> takers = asksTrace ? numbers(trace.step(step).takers()) : Set.of();
        Set<Link> taken = new HashSet<>();
        for (int from : asksTrace ? throughGuards(live, step - 1, taken) : live) {
            for (Automaton.Edge edge : automaton.state(from).edges()) {
                Automaton.State to = automaton.state(edge.to());
                boolean reads = to.role() == Automaton.Role.GUARD || edge.on().contains(symbol);
                if (reads && (!asksTrace || !Collections.disjoint(to.labels(), takers))) {
                    taken.add(new Link(from, edge.to()));
                }
            }
            // A backreference reads all its symbols in one vertex.
            if (automaton.state(from).role() == Automaton.Role.GUARD
                    && !Collections.disjoint(automaton.state(from).labels(), takers)) {
                taken.add(new Link(from, from));
            }
        }
        return taken;
    }

    private Set<Integer> targets(Set<Link> taken, int step) {
        Set<Integer> takers = asksTrace ? numbers(trace.step(step).takers()) : Set.of();
        return taken.stream()
                .map(Link::to)
                .filter(to ->
                        !asksTrace || !Collections.disjoint(automaton.state(to).labels(), takers))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The live states, and the guards after them that hold at a step. */
    private Set<Integer> throughGuards(Set<Integer> live, int step, Set<Link> taken) {
        Set<Integer> held = numbers(trace.step(step).tests().stream()
                .filter(GuardTest::held)
                .map(test -> test.guard().label())
                .toList());
        Set<Integer> reached = new HashSet<>(live);
        Deque<Integer> open = new ArrayDeque<>(live);
        while (!open.isEmpty()) {
            int from = open.pop();
            for (Automaton.Edge edge : automaton.state(from).edges()) {
                if (!Collections.disjoint(automaton.state(edge.to()).labels(), held)) {
                    taken.add(new Link(from, edge.to()));
                    if (reached.add(edge.to())) {
                        open.push(edge.to());
                    }
                }
            }
        }
        return reached;
    }

    private Set<Link> failed(Set<Integer> last, Set<Link> taken, Failure failure) {
        Set<Integer> mismatches = numbers(failure.labels());
        Set<Integer> sources = asksTrace ? throughGuards(last, Math.max(0, stepAt(failure)), new HashSet<>()) : last;
        return sources.stream()
                .flatMap(from -> automaton.state(from).edges().stream()
                        .filter(edge -> !edge.epsilon())
                        .map(edge -> new Link(from, edge.to())))
                .filter(link ->
                        !taken.contains(link) && automaton.state(link.to()).role() != Automaton.Role.TRAP)
                .filter(link -> automaton.kind() != AutomatonKind.FRAGMENTS
                        || !Collections.disjoint(automaton.state(link.to()).labels(), mismatches))
                .collect(Collectors.toUnmodifiableSet());
    }

    private int stepAt(Failure failure) {
        return trace.lastStep() - (failure.at() < trace.position(trace.lastStep()) ? 1 : 0);
    }

    private static Set<Integer> numbers(List<Label> labels) {
        return labels.stream().map(Label::number).collect(Collectors.toUnmodifiableSet());
    }
}
