package io.regmend.rewrite.prefix;

import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.Completion;
import io.regmend.limits.Budget;
import io.regmend.rewrite.Focus;
import io.regmend.syntax.Dialect;
import io.regmend.term.Expression;
import java.util.Optional;

/**
 * The result of the prefix rewrite P: a pattern for the non-empty beginnings of the texts that another pattern matches.
 * P({@code abc}) matches "a", "ab" and "abc". The result is meant for matching whole texts, and has no capturing
 * groups.
 *
 * @param derivation empty if the focus matches no text, so that P matches none either
 */
public record Prefixes(Focus focus, String pattern, Optional<PrefixStep> derivation) {
    /**
     * The literal form writes {@code abc|ab|a}, and the compact one {@code a(?:bc?)?}.
     *
     * @throws InexactException for a part that prevents an exact P
     * @throws LimitException if the result would pass the limits of a pattern
     */
    public static Prefixes of(Focus focus, boolean compact, Budget budget) {
        RegularPart part = new RegularPart(focus);
        Optional<PrefixStep> derivation =
                part.form().map(new PrefixDerivation(compact, focus.tree().notation(), budget)::of);
        return new Prefixes(focus, part.pattern(derivation.map(step -> step.result)), derivation);
    }

    /** How far a text can go towards a match of the focus; nothing if no text matches it. Throws as {@link #of} does. */
    public static Optional<Completion> complete(Focus focus, String text, Budget budget) {
        RegularPart part = new RegularPart(focus);
        Dialect dialect = Alphabet.pinned(focus.expression());
        return part.form()
                .map(form -> Completion.of(Expression.parse(part.pattern(part.form()), dialect), text, budget));
    }
}
