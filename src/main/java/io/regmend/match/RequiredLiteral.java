package io.regmend.match;

import io.regmend.derive.Subject;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.SymbolUnit;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A string that every match must contain, which lets a search skip most of a text.
 *
 * <p>Every match of {@code \w+@gmail} contains "@gmail", and only word symbols come before it. So a search finds the
 * next "@gmail", goes back over the word symbols, and starts matching there. A literal that is long enough is found by
 * Horspool's method.
 */
final class RequiredLiteral {
    private static final int LONGEST = 32;
    private static final int WORTH_SKIPPING = 4;
    private static final int LOW_BYTE = 0xFF;

    private final String literal;
    private final SymbolSet before;

    /** Horspool's table: how far the literal can move on, given the text's character under its last place. */
    private final byte[] shifts = new byte[LOW_BYTE + 1];

    private RequiredLiteral(String literal, SymbolSet before) {
        this.literal = literal;
        this.before = before;
        Arrays.fill(shifts, (byte) literal.length());
        for (int i = 0; i < literal.length() - 1; i++) {
            shifts[literal.charAt(i) & LOW_BYTE] = (byte) (literal.length() - 1 - i);
        }
    }

    /** Picks the best literal among those that the term spells out in a row. It is empty if there is none. */
    static RequiredLiteral of(Term term) {
        Finder finder = new Finder();
        finder.visit(term);
        finder.endRun();
        return finder.best;
    }

    boolean isEmpty() {
        return literal.isEmpty();
    }

    int indexIn(String text, int from) {
        int last = literal.length() - 1;
        if (literal.length() < WORTH_SKIPPING) {
            return last == 0 ? text.indexOf(literal.charAt(0), from) : text.indexOf(literal, from);
        }
        char wanted = literal.charAt(last);
        int end = from + last;
        while (end < text.length()) {
            char found = text.charAt(end);
            if (found == wanted && text.startsWith(literal, end - last)) {
                return end - last;
            }
            end += shifts[found & LOW_BYTE];
        }
        return -1;
    }

    /**
     * The earliest position at which a match can start, given the first occurrence of the literal after {@code from}.
     */
    int earliestStart(Subject subject, int from, int occurrence) {
        String text = subject.text();
        SymbolUnit unit = subject.unit();
        int start = occurrence;
        while (start > from && before.contains(unit.before(text, start))) {
            start -= Character.charCount(unit.before(text, start));
        }
        return start;
    }

    /** How good a literal is to search for: its length, where all but small letters and spaces count twice as rarer. */
    private static long worth(String literal) {
        return literal.length()
                + literal.chars()
                        .filter(symbol -> symbol != ' ' && !Ascii.LOWER.contains(symbol))
                        .count();
    }

    private static final class Finder {
        private RequiredLiteral best = new RequiredLiteral("", SymbolSet.NONE);
        private final List<SymbolSet.Range> passed = new ArrayList<>();
        private final StringBuilder run = new StringBuilder();

        void visit(Term term) {
            if (term instanceof Term.Symbol symbol && isOneCharacter(symbol.symbols()) && run.length() < LONGEST) {
                run.appendCodePoint(symbol.symbols().first());
            } else if (term instanceof Term.Sequence || term instanceof Term.Capture || term instanceof Term.Atomic) {
                term.children().forEach(this::visit);
            } else if (!(term instanceof Term.Guard)) {
                if (term instanceof Term.Repeat repeat && repeat.quantifier().min() > 0) {
                    visit(repeat.body());
                }
                endRun();
                for (Term inner : Expression.subterms(term)) {
                    if (inner instanceof Term.Symbol symbol) {
                        passed.addAll(symbol.symbols().ranges());
                    }
                }
            }
        }

        void endRun() {
            String literal = run.toString();
            if (worth(literal) > worth(best.literal)) {
                best = new RequiredLiteral(literal, SymbolSet.ofRanges(passed));
            }
            passed.addAll(SymbolSet.of(literal).ranges());
            run.setLength(0);
        }

        private static boolean isOneCharacter(SymbolSet symbols) {
            return symbols.size() == 1
                    && !(symbols.first() <= Character.MAX_VALUE && Character.isSurrogate((char) symbols.first()));
        }
    }
}
