package io.regmend.rewrite.choice;

import io.regmend.rewrite.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One rule of {@link ChoiceRules}. Its law, such as {@code X | X → X}, is shown to the user and also parsed to be run,
 * so the two cannot differ.
 *
 * @param leading whether it also applies to the first two alternatives of a longer choice
 */
record Rule(
        String name,
        String law,
        Schema from,
        Schema to,
        Predicate<Bindings> condition,
        boolean leading,
        FirstMatch firstMatch) {
    /** What the rule does to the match that a backtracking engine finds. */
    enum FirstMatch {
        STAYS,
        MAY_CHANGE
    }

    boolean keepsPriority() {
        return firstMatch == FirstMatch.STAYS;
    }

    static Rule of(String name, String law, boolean leading) {
        SchemaParser parser = new SchemaParser(law);
        return new Rule(name, law, parser.side(), parser.side(), parser.condition(), leading, FirstMatch.MAY_CHANGE);
    }

    Rule harmless() {
        return new Rule(name, law, from, to, condition, leading, FirstMatch.STAYS);
    }

    /** What the rule makes of a choice, if it applies there. */
    Optional<Form> apply(Form.Choice choice) {
        Bindings bound = new Bindings(choice.origin());
        if (from.match(choice, bound) && condition.test(bound)) {
            return Optional.of(to.build(bound));
        }
        if (!leading || choice.children().size() == 2) {
            return Optional.empty();
        }
        return apply(new Form.Choice(choice.origin(), choice.children().subList(0, 2)))
                .map(two -> {
                    List<Form> alternatives = new ArrayList<>(Form.alternativesOf(two));
                    alternatives.add(choice.from(2));
                    return choice.with(alternatives);
                });
    }
}
