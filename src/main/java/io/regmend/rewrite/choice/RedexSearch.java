package io.regmend.rewrite.choice;

import io.regmend.limits.Budget;
import io.regmend.rewrite.Form;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds where the rules of one group apply first: the outermost choice, then the leftmost. */
final class RedexSearch {
    /**
     * One use of a rule.
     *
     * @param whole the form that was searched, afterwards
     * @param choice the choice in it that changed, from its alternative {@code index} on
     */
    record Redex(Rule rule, Form whole, Form.Choice choice, int index, Form result) {}

    /** No rule applies to some alternative when it stands before this one. */
    private record Quiet(Form next, boolean last) {}

    private final List<Rule> rules;
    private final Budget budget;
    private final IdentityHashMap<Form, Boolean> holdsChoice = new IdentityHashMap<>();

    /** A step leaves most neighbours as they were, so that without this every step would try them all again. */
    private final IdentityHashMap<Form, Quiet> quiet = new IdentityHashMap<>();

    RedexSearch(List<Rule> rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
    }

    /** A choice is tried from each of its alternatives on, before anything inside those. */
    Optional<Redex> in(Form form) {
        List<Form> children = form.children();
        Redex best = null;
        for (int i = 0; best == null && form instanceof Form.Choice choice && i < children.size() - 1; i++) {
            best = at(choice, i);
        }
        for (int i = 0; best == null && i < children.size(); i++) {
            best = inside(form, i);
        }
        return Optional.ofNullable(best);
    }

    private @Nullable Redex inside(Form form, int index) {
        budget.spend(1);
        Form child = form.children().get(index);
        Redex inner = holdsChoice(child) ? in(child).orElse(null) : null;
        if (inner == null) {
            return null;
        }
        List<Form> children = new ArrayList<>(form.children());
        children.set(index, inner.whole);
        return new Redex(inner.rule, form.with(children), inner.choice, inner.index, inner.result);
    }

    private @Nullable Redex at(Form.Choice choice, int index) {
        budget.spend(1);
        List<Form> alternatives = choice.children();
        Form left = alternatives.get(index);
        Quiet here = new Quiet(alternatives.get(index + 1), index + 2 == alternatives.size());
        Quiet known = quiet.get(left);
        if (known != null && known.last == here.last && known.next.equals(here.next)) {
            return null;
        }
        budget.spend(rules.size());
        for (Rule rule : rules) {
            Optional<Form> result = rule.apply((Form.Choice) choice.from(index));
            if (result.isPresent()) {
                List<Form> after = new ArrayList<>(alternatives.subList(0, index));
                after.add(result.get());
                return new Redex(rule, choice.with(after), choice, index, result.get());
            }
        }
        // A choice inside the left alternative could equal all the rest, and not only the next.
        if (!holdsChoice(left)) {
            quiet.put(left, here);
        }
        return null;
    }

    private boolean holdsChoice(Form form) {
        Boolean known = holdsChoice.get(form);
        if (known == null) {
            known = form instanceof Form.Choice || form.children().stream().anyMatch(this::holdsChoice);
            if (!(form instanceof Form.Choice)) {
                holdsChoice.put(form, known);
            }
        }
        return known;
    }
}
