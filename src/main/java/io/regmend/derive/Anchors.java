package io.regmend.derive;

import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.JavaScriptClasses;
import io.regmend.syntax.PythonClasses;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Decides the anchors and word boundaries of a text. */
final class Anchors {
    /** The kind of a symbol that says nothing to an anchor on its own. */
    static final int UNKNOWN = 0;

    /** How many values {@link #kindOf} has. */
    static final int KINDS = 8;

    private final String text;
    private int previousMatchEnd;

    // The last run of combining marks that was looked through, so that a long one is walked only once.
    private int marksFrom;
    private int marksTo;

    Anchors(String text) {
        this.text = text;
    }

    void setPreviousMatchEnd(int position) {
        previousMatchEnd = position;
    }

    boolean holds(AnchorKind kind, int at) {
        int left = text.length() - at;
        return switch (kind) {
            case TEXT_START -> at == 0;
            case TEXT_END -> left == 0;
            case PREVIOUS_MATCH_END -> at == previousMatchEnd;
            case LINE_START -> left > 0 && (at == 0 || (isTerminator(at - 1) && !splitsPair(at)));
            case LINE_END -> endsLine(at);
            case LAST_LINE_END -> endsLine(at) && (left < 2 || (left == 2 && splitsPair(at + 1)));
            case UNIX_LINE_START -> left > 0 && (at == 0 || text.charAt(at - 1) == '\n');
            case UNIX_LINE_END -> left == 0 || text.charAt(at) == '\n';
            case UNIX_LAST_LINE_END -> left == 0 || (left == 1 && text.charAt(at) == '\n');
            case WORD_BOUNDARY -> isBoundary(at, false);
            case NOT_WORD_BOUNDARY -> !isBoundary(at, false);
            case UNICODE_WORD_BOUNDARY -> isBoundary(at, true);
            case NOT_UNICODE_WORD_BOUNDARY -> !isBoundary(at, true);
            case AFTER_LINE_FEED -> at == 0 || text.charAt(at - 1) == '\n';
            case AFTER_TERMINATOR -> at == 0 || JavaScriptClasses.LINE_TERMINATORS.contains(text.charAt(at - 1));
            case BEFORE_TERMINATOR -> left == 0 || JavaScriptClasses.LINE_TERMINATORS.contains(text.charAt(at));
            case ASCII_WORD_BOUNDARY, FOLDED_WORD_BOUNDARY, ALPHANUMERIC_BOUNDARY -> isEdgeOf(seenBy(kind), at);
            case NOT_ASCII_WORD_BOUNDARY, NOT_FOLDED_WORD_BOUNDARY -> !isEdgeOf(seenBy(kind), at);
            case NOT_ASCII_BOUNDARY_IN_TEXT, NOT_ALPHANUMERIC_BOUNDARY ->
                !text.isEmpty() && !isEdgeOf(seenBy(kind), at);
        };
    }

    /** The sets of symbols that an anchor tells apart. */
    static List<SymbolSet> distinctions(AnchorKind kind) {
        if (!seenBy(kind).isEmpty()) {
            return List.of(seenBy(kind));
        }
        return switch (kind) {
            case TEXT_START, TEXT_END, PREVIOUS_MATCH_END -> List.of();
            case WORD_BOUNDARY, NOT_WORD_BOUNDARY -> List.of(Words.SYMBOLS);
            case UNICODE_WORD_BOUNDARY, NOT_UNICODE_WORD_BOUNDARY -> List.of(JavaClasses.unicodeWord());
            default -> List.of(SymbolSet.of('\n'), SymbolSet.of('\r'), JavaClasses.LINE_TERMINATORS);
        };
    }

    /** The set of an anchor that asks only whether its neighbours are in one. Empty for the anchors of Java. */
    static SymbolSet seenBy(AnchorKind kind) {
        return switch (kind) {
            case AFTER_LINE_FEED -> SymbolSet.of('\n');
            case AFTER_TERMINATOR, BEFORE_TERMINATOR -> JavaScriptClasses.LINE_TERMINATORS;
            case ASCII_WORD_BOUNDARY, NOT_ASCII_WORD_BOUNDARY, NOT_ASCII_BOUNDARY_IN_TEXT -> JavaClasses.WORD;
            case FOLDED_WORD_BOUNDARY, NOT_FOLDED_WORD_BOUNDARY -> JavaScriptClasses.FOLDED_WORD;
            case ALPHANUMERIC_BOUNDARY, NOT_ALPHANUMERIC_BOUNDARY -> PythonClasses.word();
            default -> SymbolSet.NONE;
        };
    }

    /** {@link #kindOf} for a term with anchors; for any other, all symbols are of one kind. */
    static IntUnaryOperator kindsFor(Term term) {
        List<AnchorKind> anchors = Expression.subterms(term).stream()
                .flatMap(inner -> inner instanceof Term.Anchor anchor ? Stream.of(anchor.kind()) : Stream.empty())
                .toList();
        List<SymbolSet> seen = anchors.stream()
                .distinct()
                .map(Anchors::seenBy)
                .filter(set -> !set.isEmpty())
                .toList();
        if (!seen.isEmpty()) {
            return symbol -> kindAmong(seen, symbol);
        }
        boolean unicode = anchors.contains(AnchorKind.UNICODE_WORD_BOUNDARY)
                || anchors.contains(AnchorKind.NOT_UNICODE_WORD_BOUNDARY);
        return anchors.isEmpty() ? symbol -> UNKNOWN : symbol -> kindOf(symbol, unicode);
    }

    /** Whether the kinds of the symbols before and after a position decide the anchor there. */
    static boolean isSettled(AnchorKind anchor, int next) {
        return switch (anchor) {
            case PREVIOUS_MATCH_END -> false;
            case LAST_LINE_END, UNIX_LAST_LINE_END -> !JavaClasses.LINE_TERMINATORS.contains(next);
            default -> next == Place.END || !isMark(next);
        };
    }

    /** Symbols of one kind are alike to every anchor: a line feed, a return, another line break, a word symbol… */
    private static int kindOf(int symbol, boolean unicode) {
        if (symbol == Place.END || isMark(symbol)) {
            return UNKNOWN;
        }
        if (JavaClasses.LINE_TERMINATORS.contains(symbol)) {
            return symbol == '\n' ? 1 : symbol == '\r' ? 2 : 3;
        }
        return 4
                + (isWordSymbol(symbol) ? 1 : 0)
                + (unicode && JavaClasses.unicodeWord().contains(symbol) ? 2 : 0);
    }

    /** The same for anchors with {@link #seenBy sets}. Every set of word symbols holds those of ASCII. */
    private static int kindAmong(List<SymbolSet> seen, int symbol) {
        if (symbol == Place.END) {
            return UNKNOWN;
        }
        if (JavaScriptClasses.LINE_TERMINATORS.contains(symbol)) {
            return symbol == '\n' ? 1 : 2;
        }
        return JavaClasses.WORD.contains(symbol) ? 3 : seen.stream().anyMatch(set -> set.contains(symbol)) ? 4 : 5;
    }

    private boolean isEdgeOf(SymbolSet word, int at) {
        return (at > 0 && word.contains(text.codePointBefore(at)))
                != (at < text.length() && word.contains(text.codePointAt(at)));
    }

    private boolean endsLine(int at) {
        return at == text.length() || (isTerminator(at) && !splitsPair(at));
    }

    private boolean isTerminator(int at) {
        return JavaClasses.LINE_TERMINATORS.contains(text.charAt(at));
    }

    private boolean splitsPair(int at) {
        return text.startsWith("\r\n", at - 1);
    }

    private boolean isBoundary(int at, boolean unicode) {
        boolean before = at > 0 && isInWord(at - Character.charCount(text.codePointBefore(at)), unicode);
        return before != (at < text.length() && isInWord(at, unicode));
    }

    /** A combining mark is part of a word when the symbol that it sits on is a letter or a digit. */
    private boolean isInWord(int at, boolean unicode) {
        int symbol = text.codePointAt(at);
        if (unicode) {
            return JavaClasses.unicodeWord().contains(symbol);
        }
        if (!isMark(symbol)) {
            return isWordSymbol(symbol);
        }
        int from = at;
        while (from > 0 && isMark(text.codePointBefore(from))) {
            from = from > marksFrom && from <= marksTo ? marksFrom : text.offsetByCodePoints(from, -1);
        }
        marksFrom = from;
        marksTo = at;
        return from > 0 && Character.isLetterOrDigit(text.codePointBefore(from));
    }

    /** For JDK 17, {@code \b} knows all letters and digits, though {@code \w} knows only those of ASCII. */
    private static boolean isWordSymbol(int symbol) {
        return symbol == '_' || Character.isLetterOrDigit(symbol);
    }

    private static boolean isMark(int symbol) {
        return Character.getType(symbol) == Character.NON_SPACING_MARK;
    }

    private static final class Words {
        static final SymbolSet SYMBOLS = SymbolSet.where(Anchors::isWordSymbol);
    }
}
