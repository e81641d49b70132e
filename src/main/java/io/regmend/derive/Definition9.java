package io.regmend.derive;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Definitions 2 and 9 of Sulzmann and Lu, case by case as the paper has them.
 *
 * <p>By the symbol a, the expression {@code ab + c} has two derivatives. One is {@code b}, which is sound. The other is
 * a {@link Mismatch} at {@code c}, which is faulty.
 *
 * <p>The program does not match with this class, because it is slow and knows only five operators. A test checks that
 * {@link Deriver} gives the same results.
 */
public final class Definition9 {
    /** An expression of the paper. */
    public sealed interface Regex {}

    /** ε with its label. */
    public record Epsilon(int label) implements Regex {}

    /** A symbol with its label. */
    public record Symbol(int symbol, int label) implements Regex {}

    /** r + s. */
    public record Choice(Regex r, Regex s) implements Regex {}

    /** r · s. */
    public record Concatenation(Regex r, Regex s) implements Regex {}

    /** r*. */
    public record Star(Regex r) implements Regex {}

    /** (x | y̸) or (x | ε̸): the text has x where the pattern has a symbol or ε. */
    public record Mismatch(int x, Regex found) implements Regex {}

    private Definition9() {}

    /** ∂x: the partial derivatives, sound and faulty, of an expression that is not itself faulty. */
    public static Set<Regex> derive(int x, Regex regex) {
        if (regex instanceof Epsilon epsilon) {
            return Set.of(new Mismatch(x, epsilon));
        } else if (regex instanceof Symbol y) {
            return Set.of(y.symbol == x ? new Epsilon(y.label) : new Mismatch(x, y));
        } else if (regex instanceof Choice choice) {
            return union(derive(x, choice.r), derive(x, choice.s));
        } else if (regex instanceof Concatenation both) {
            Set<Regex> first = concatenate(derive(x, both.r), both.s);
            return isNullable(both.r) ? union(first, derive(x, both.s)) : first;
        } else if (regex instanceof Star star) {
            return concatenate(derive(x, star.r), star);
        }
        throw new IllegalArgumentException("a faulty expression has no derivatives");
    }

    /** ν: whether an expression matches the empty word. */
    public static boolean isNullable(Regex regex) {
        if (regex instanceof Choice choice) {
            return isNullable(choice.r) || isNullable(choice.s);
        } else if (regex instanceof Concatenation both) {
            return isNullable(both.r) && isNullable(both.s);
        }
        return regex instanceof Epsilon || regex instanceof Star;
    }

    /** R ⊙ s: puts s after each member of R. An ε on either side is left out, so ε ⊙ s is just s. */
    private static Set<Regex> concatenate(Set<Regex> all, Regex s) {
        return all.stream()
                .map(r -> r instanceof Epsilon ? s : s instanceof Epsilon ? r : new Concatenation(r, s))
                .collect(Collectors.toSet());
    }

    private static Set<Regex> union(Set<Regex> some, Set<Regex> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
    }
}
