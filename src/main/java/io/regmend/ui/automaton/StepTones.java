package io.regmend.ui.automaton;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Link;
import io.regmend.automata.AutomatonRun;
import io.regmend.automata.AutomatonRun.Moment;
import io.regmend.automata.Coats;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.limits.Budget;
import java.util.List;
import java.util.Set;

/** Turns a step of a run into {@link Tones}.  */
final class StepTones {

    private StepTones() {}

    static Tones ofRun(Automaton automaton, AutomatonRun run, int step, Budget budget) {
        Moment now = run.at(step, budget);
        boolean ended = now.live().isEmpty() && step > 0;
        Set<Integer> last = ended ? run.at(step - 1, budget).live() : now.live();
        // A fragment's vertex holds the wanted symbol, so it is blamed. Other automata blame where the run got stuck.
        boolean blameTargets = !automaton.hasSymbolsOnEdges() && !now.failed().isEmpty();
        Coats tones = new Coats();
        tones.coat(Tone.VISITED, now.visited(), now.travelled());
        tones.coat(ended && !blameTargets ? Tone.FAILED : Tone.CURRENT, last, Set.of());
        tones.coat(
                Tone.FAILED, blameTargets ? now.failed().stream().map(Link::to).toList() : List.of(), now.failed());
        tones.coat(Tone.CURRENT, now.live(), now.taken());
        now.live().stream()
                .filter(state -> automaton.state(state).role() == Automaton.Role.TRAP
                        || (!now.taken().isEmpty() && now.failed().equals(now.taken())))
                .forEach(trap -> tones.coat(Tone.FAILED, Set.of(trap), now.taken()));
        return tones.tones(Tone.PLAIN, last);
    }
}
