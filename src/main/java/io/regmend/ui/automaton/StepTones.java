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
final class StepTones {
    private final Map<Integer, Tone> states = new HashMap<>();
    private final Map<Link, Tone> edges = new HashMap<>();

    private StepTones() {}

    static Tones ofRun(Automaton automaton, AutomatonRun run, int step, Budget budget) {
        Moment now = run.at(step, budget);
        boolean ended = now.live().isEmpty() && step > 0;
        Set<Integer> last = ended ? run.at(step - 1, budget).live() : now.live();
        // A fragment's vertex holds the symbol that was wanted. In the other automata the fault is where the run stuck.
        boolean blameTargets =
                automaton.kind() == AutomatonKind.FRAGMENTS && !now.failed().isEmpty();
        StepTones tones = new StepTones();
        tones.coat(Tone.VISITED, now.visited(), now.travelled());
        tones.coat(ended && !blameTargets ? Tone.FAILED : Tone.CURRENT, last, Set.of());
        tones.coat(
                Tone.FAILED, blameTargets ? now.failed().stream().map(Link::to).toList() : List.of(), now.failed());
        tones.coat(Tone.CURRENT, now.live(), now.taken());
        now.live().stream()
                .filter(state -> automaton.state(state).role() == Automaton.Role.TRAP)
                .forEach(trap -> tones.coat(Tone.FAILED, Set.of(trap), now.taken()));
        return tones.tones(Tone.PLAIN, last);
    }

    static Tones ofConstruction(List<BuildStep> steps, int index) {
        StepTones tones = new StepTones();
        steps.subList(0, index).forEach(earlier -> tones.coat(Tone.PLAIN, earlier.states(), earlier.edges()));
        BuildStep step = steps.get(index);
        tones.coat(Tone.CURRENT, step.states(), step.edges());
        Set<Integer> focus = new HashSet<>(step.states());
        step.edges().forEach(edge -> focus.add(edge.to()));
        return tones.tones(Tone.UNBUILT, focus);
    }

    private void coat(Tone tone, Collection<Integer> someStates, Collection<Link> someEdges) {
        someStates.forEach(state -> states.put(state, tone));
        someEdges.forEach(edge -> edges.put(edge, tone));
    }

    private Tones tones(Tone rest, Set<Integer> focus) {
        return new Tones(states, edges, rest, focus.stream().sorted().toList());
    }
}
