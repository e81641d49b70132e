package io.regmend.rewrite.choice;

import io.regmend.limits.Budget;
import io.regmend.rewrite.Form;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first <em>redex</em> for one group of rules, which is a place where a rule applies. Outer choices come
 * before inner ones, and then left before right.
 */
final class RedexSearch {
    /**
     * One use of a rule.
     *
     * @param whole the whole form that was searched, after the rule has been applied
     * @param choice the choice that the rule changed, from its alternative {@code index} on
     */
    record Redex(Rule rule, Form whole, Form.Choice choice, int index, Form result) {}

    /** Records that no rule applies to an alternative while {@code next} follows it. */
    private record Quiet(Form next, boolean last) {}

    private final List<Rule> rules;
    private final Budget budget;
    private final IdentityHashMap<Form, Boolean> holdsChoice = new IdentityHashMap<>();

    /** The pairs of neighbours that no rule applies to. A step changes few pairs, so the rest need no second try. */
    private final IdentityHashMap<Form, Quiet> quiet = new IdentityHashMap<>();

    RedexSearch(List<Rule> rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
    }

    /** The first redex in a form. A choice is tried at each of its alternatives before anything inside them. */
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
        // If the left alternative holds a choice, that could equal all the rest. Then more than the next one matters.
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
