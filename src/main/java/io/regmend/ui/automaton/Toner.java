package io.regmend.ui.automaton;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Link;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.AutomatonRun;
import io.regmend.automata.AutomatonRun.Moment;
import io.regmend.automata.BuildStep;
import io.regmend.limits.Budget;
import io.regmend.ui.figure.Tone;
import io.regmend.ui.figure.Tones;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a step of a run, or of the construction, into {@link Tones}. A later coat covers an earlier one. */
final class Toner {
    private final Map<Integer, Tone> states = new HashMap<>();
    private final Map<Link, Tone> edges = new HashMap<>();

    private Toner() {}

    static Tones ofRun(Automaton automaton, AutomatonRun run, int step, Budget budget) {
        Moment now = run.at(step, budget);
        boolean ended = now.live().isEmpty() && step > 0;
        Set<Integer> last = ended ? run.at(step - 1, budget).live() : now.live();
        // A fragment's vertex holds the symbol that was wanted. In the other automata the fault is where the run stuck.
        boolean blameTargets =
                automaton.kind() == AutomatonKind.FRAGMENTS && !now.failed().isEmpty();
        Toner toner = new Toner();
        toner.coat(Tone.VISITED, now.visited(), now.travelled());
        toner.coat(ended && !blameTargets ? Tone.FAILED : Tone.CURRENT, last, Set.of());
        toner.coat(
                Tone.FAILED, blameTargets ? now.failed().stream().map(Link::to).toList() : List.of(), now.failed());
        toner.coat(Tone.CURRENT, now.live(), now.taken());
        now.live().stream()
                .filter(state -> automaton.state(state).role() == Automaton.Role.TRAP)
                .forEach(trap -> toner.coat(Tone.FAILED, Set.of(trap), now.taken()));
        return toner.tones(Tone.PLAIN, last);
    }

    static Tones ofConstruction(List<BuildStep> steps, int index) {
        Toner toner = new Toner();
        steps.subList(0, index).forEach(earlier -> toner.coat(Tone.PLAIN, earlier.states(), earlier.edges()));
        BuildStep step = steps.get(index);
        toner.coat(Tone.CURRENT, step.states(), step.edges());
        Set<Integer> focus = new HashSet<>(step.states());
        step.edges().forEach(edge -> focus.add(edge.to()));
        return toner.tones(Tone.UNBUILT, focus);
    }

    private void coat(Tone tone, Collection<Integer> someStates, Collection<Link> someEdges) {
        someStates.forEach(state -> states.put(state, tone));
        someEdges.forEach(edge -> edges.put(edge, tone));
    }

    private Tones tones(Tone rest, Set<Integer> focus) {
        return new Tones(states, edges, rest, focus.stream().sorted().toList());
    }
}
