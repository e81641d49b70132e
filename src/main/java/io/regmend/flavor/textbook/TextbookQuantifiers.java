package io.regmend.flavor.textbook;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what may follow an operand: the star, and in course notation {@code ^2}, {@code ²}, {@code ^*} and {@code ^+}. */
final class TextbookQuantifiers {
    static final String STAR = "*∗";
    private static final int LARGEST = 100_000;

    /** A quantifier, and where it was typed. */
    record Typed(Span span, Quantifier quantifier) {}

    private final TextbookCursor cursor;
    private final SymbolSet alphabet;
    private @Nullable TextbookPowers spelling;

    TextbookQuantifiers(TextbookCursor cursor, Dialect dialect) {
        this.cursor = cursor;
        alphabet = SymbolSet.of(dialect.course().orElse(""));
    }

    /** The style of the first count that was read. */
    Optional<TextbookPowers> spelling() {
        return Optional.ofNullable(spelling);
    }

    /** Reads a quantifier, if one is next. Several stars in a row count as one, since (r*)* = r*. */
    Optional<Typed> next() {
        if (cursor.nextIsOneOf(STAR)) {
            Span stars = cursor.take();
            while (cursor.nextIsOneOf(STAR)) {
                stars = stars.through(cursor.take());
            }
            return Optional.of(new Typed(stars, Quantifier.STAR));
        }
        if (cursor.nextIsCourseSign('^')) {
            return spelled(TextbookPowers.CARET, afterCaret(cursor.take()));
        }
        if (cursor.nextIsCourseSign('⁺')) {
            return spelled(TextbookPowers.RAISED, new Typed(cursor.take(), Quantifier.PLUS));
        }
        return cursor.isCourseSign(cursor.peek()) && TextbookPowers.RAISED.valueOf(cursor.peek()) >= 0
                ? spelled(TextbookPowers.RAISED, count(TextbookPowers.RAISED, false))
                : Optional.empty();
    }

    private Optional<Typed> spelled(TextbookPowers powers, Typed typed) {
        spelling = spelling().orElse(powers);
        return Optional.of(typed);
    }

    private Typed afterCaret(Span caret) {
        boolean enclosed = cursor.nextIsOneOf("{(");
        String closer = cursor.peek() == '{' ? "}" : ")";
        if (enclosed) {
            cursor.take();
        }
        Typed exponent;
        if (cursor.nextIsOneOf(STAR + "+")) {
            Quantifier loop = cursor.peek() == '+' ? Quantifier.PLUS : Quantifier.STAR;
            exponent = new Typed(cursor.take(), loop);
        } else if (TextbookPowers.CARET.valueOf(cursor.peek()) >= 0) {
            exponent = count(TextbookPowers.CARET, enclosed);
        } else {
            throw PatternException.syntax(caret, "course.exponent");
        }
        if (enclosed && !cursor.nextIsOneOf(closer)) {
            throw PatternException.syntax(caret.through(exponent.span), "course.exponent");
        }
        return new Typed(caret.through(enclosed ? cursor.take() : exponent.span), exponent.quantifier);
    }

    /**
     * Reads the digits of a count. Over the alphabet of 0 and 1, the pattern {@code 0^21^3} is 0²1³: without braces, a
     * digit of the alphabet ends the count. But {@code ^10} is still ten, because nobody writes a count of one.
     */
    private Typed count(TextbookPowers powers, boolean enclosed) {
        int count = powers.valueOf(cursor.peek());
        Span digits = cursor.take();
        while (powers.valueOf(cursor.adjacent()) >= 0
                && (enclosed || count == 1 || !alphabet.contains(cursor.adjacent()))) {
            count = 10 * count + powers.valueOf(cursor.adjacent());
            digits = digits.through(cursor.take());
            if (count > LARGEST) {
                throw PatternException.syntax(digits, "course.large", LARGEST);
            }
        }
        return new Typed(digits, Quantifier.greedy(count, count));
    }
}
