package io.regmend.syntax;

/** How often something repeats, and in which order the counts are tried. */
public record Quantifier(int min, int max, Greed greed) {
    public static final int UNBOUNDED = Integer.MAX_VALUE;
    public static final Quantifier OPTIONAL = greedy(0, 1);
    public static final Quantifier STAR = greedy(0, UNBOUNDED);
    public static final Quantifier PLUS = greedy(1, UNBOUNDED);

    /** Greedy tries the most rounds first, and lazy the fewest. Possessive takes the most and gives none back. */
    public enum Greed {
        GREEDY,
        LAZY,
        POSSESSIVE
    }

    public static Quantifier greedy(int min, int max) {
        return new Quantifier(min, max, Greed.GREEDY);
    }

    public boolean isUnbounded() {
        return max == UNBOUNDED;
    }

    public boolean isOptional() {
        return min == 0 && max == 1;
    }

    /** What is left after some rounds: {@code {2,5}} after one is {@code {1,4}}. */
    public Quantifier after(int rounds) {
        return new Quantifier(Math.max(0, min - rounds), isUnbounded() ? max : max - rounds, greed);
    }

    public Quantifier withCounts(int newMin, int newMax) {
        return new Quantifier(newMin, newMax, greed);
    }

    public Quantifier withGreed(Greed other) {
        return new Quantifier(min, max, other);
    }
}
