package io.regmend.derive;

import io.regmend.term.Label;
import io.regmend.term.Term;

/**
 * One derivative step while it is under way. The rules in {@link Deriver} and {@link Extensions} act through it.
 *
 * <p>A rule can do three things with a list. It can go on with another list ({@link #goOn}), take the symbol
 * ({@link #take}), or record a fault ({@link #fault}). The lists to go on with wait on a stack, so the last one given
 * is tried first.
 */
final class Walk {
    final Place place;
    final DerivativeTable table;
    final StepResult found;

    private final Agenda agenda;
    private final StepResult.Aim aim;

    /** The index of the path that is being derived, among those of the step. */
    private int parent;

    Walk(Place place, StepResult.Aim aim, DerivativeTable table, Agenda agenda) {
        this.place = place;
        this.aim = aim;
        this.table = table;
        this.agenda = agenda;
        this.found = new StepResult(aim);
    }

    boolean isOver() {
        return aim.firstMatchOnly() && found.nullable() != null;
    }

    void begin(Path path, int index) {
        parent = index;
        goOn(table.current(path.rest(), place.position()), path.captures());
    }

    void goOn(Derivative list, Captures theta) {
        agenda.push(list, theta);
    }

    /** Goes on with each child of the head, in their order, in front of what follows it. */
    void goInto(Derivative list, Captures theta) {
        agenda.pushAll(table.unfold(list), theta);
    }

    /** The walk has got to the empty list, so the path is nullable. Only the first such path is kept. */
    void end(Path origin, Derivative empty, Captures theta) {
        if (found.nullable() == null) {
            found.setNullable(new Path(empty, theta, origin.label().orElse(null), parent));
        }
    }

    /**
     * Records a sound derivative. Groups that end with this symbol close at once, so that θ shows them in this step.
     */
    void take(Label label, Derivative tail, Captures theta) {
        Derivative rest = table.afterSymbol(tail);
        Captures after = theta;
        while (rest.stage instanceof Stage.GroupEnd && rest.head instanceof Term.Capture capture) {
            after = after.close(capture.group(), place.next());
            rest = rest.tail;
        }
        Path path = new Path(rest, after, label, parent);
        if (aim.explained()) {
            found.takers().add(path);
        }
        // Each ε keeps the label that it came from, so two finished paths are never duplicates.
        if (rest.isEnd() || agenda.isFirstToReach(rest, after)) {
            found.sound().add(path);
        }
    }

    /** A faulty derivative: the head of the list clashes with the text. */
    void fault(Fault.Kind kind, Label label, Derivative list, Captures theta) {
        if (aim.explained()) {
            found.faulty().add(new Fault(kind, label, list, theta));
        }
    }

    void tested(Term.Guard guard, Captures theta, boolean held) {
        if (aim.explained()) {
            found.tests().add(new GuardTest(guard, place.position(), theta, held));
        }
    }
}
