package io.regmend.flavor.java;

import io.regmend.symbols.Ascii;
import io.regmend.syntax.Quantifier;

/** Reads {@code ?}, {@code *}, {@code +} and counts, each with its lazy or possessive suffix. */
final class JavaQuantifiers {
    private static final int DECIMAL = 10;

    private final JavaCursor in;

    JavaQuantifiers(JavaCursor in) {
        this.in = in;
    }

    boolean isNext() {
        return in.peek() == '?' || in.peek() == '*' || in.peek() == '+' || in.peek() == '{';
    }

    Quantifier read() {
        int start = in.start();
        Quantifier counts = switch (in.next()) {
            case '?' -> Quantifier.OPTIONAL;
            case '*' -> Quantifier.STAR;
            case '+' -> Quantifier.PLUS;
            default -> counts(start);
        };
        if (in.skip('?')) {
            return counts.withGreed(Quantifier.Greed.LAZY);
        }
        return in.skip('+') ? counts.withGreed(Quantifier.Greed.POSSESSIVE) : counts;
    }

    private Quantifier counts(int start) {
        if (!Ascii.DIGIT.contains(in.peekRaw(0))) {
            throw in.error(start, in.peekRaw(0) == ',' ? "count.noMinimum" : "count.missing");
        }
        int min = number(start);
        int max = min;
        if (in.skip(',')) {
            max = Ascii.DIGIT.contains(in.peek()) ? number(start) : Quantifier.UNBOUNDED;
        }
        if (in.skip(' ')) {
            throw in.error(start, "count.space");
        }
        if (!in.skip('}')) {
            throw in.error(start, "count.unclosed");
        }
        if (max < min) {
            throw in.error(start, "count.backwards", "{" + max + "," + min + "}");
        }
        return Quantifier.greedy(min, max);
    }

    private int number(int start) {
        long value = 0;
        while (Ascii.DIGIT.contains(in.peek())) {
            value = value * DECIMAL + Ascii.digit(in.next(), DECIMAL);
            if (value > Integer.MAX_VALUE) {
                throw in.error(start, "count.tooBig", Integer.MAX_VALUE);
            }
        }
        return (int) value;
    }
}
