package io.regmend.rewrite.prefix;

import io.regmend.rewrite.Form;
import io.regmend.rewrite.FormWriter;
import io.regmend.rewrite.FormWriter.Room;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Span;
import java.util.List;
import java.util.function.BiPredicate;

/** A node of P's derivation: a rule applied to a part of the pattern. Its texts are written on demand. */
public final class PrefixStep {
    private final PrefixRule rule;
    private final Form part;
    private final List<PrefixStep> premises;
    private final Notation notation;
    final Form result;

    PrefixStep(PrefixRule rule, Form part, Form result, List<PrefixStep> premises, Notation notation) {
        this.rule = rule;
        this.part = part;
        this.result = result;
        this.premises = premises;
        this.notation = notation;
    }

    public PrefixRule rule() {
        return rule;
    }

    /** The rule in general form. */
    public String law() {
        return rule.law(notation);
    }

    /** Where the part is in the pattern. */
    public Span place() {
        return part.origin().span();
    }

    /** The uses of P that the rule needs, from left to right in the pattern. */
    public List<PrefixStep> premises() {
        return premises;
    }

    /** The part, cut after {@code most} characters. */
    public String before(int most) {
        return FormWriter.step(part, Room.CHOICE, notation, most);
    }

    /** P of the part, cut after {@code most} characters. */
    public String after(int most) {
        return FormWriter.step(result, Room.CHOICE, notation, most);
    }

    /**
     * Visits this step, and then its premises if {@code visit} returns true. {@code visit} also gets each step's depth.
     */
    public void walk(BiPredicate<PrefixStep, Integer> visit) {
        walk(visit, 0);
    }

    private void walk(BiPredicate<PrefixStep, Integer> visit, int depth) {
        if (visit.test(this, depth)) {
            premises.forEach(premise -> premise.walk(visit, depth + 1));
        }
    }
}
