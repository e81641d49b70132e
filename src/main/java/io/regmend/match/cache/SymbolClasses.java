package io.regmend.match.cache;

import io.regmend.derive.Place;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts symbols into numbered classes, so that the symbols of one class can share a transition. The pattern
 * {@code [a-z]+\d} needs three: small letters, digits and all the rest.
 *
 * <p>A symbol is classified when it first turns up. That costs one test for each distinct set in the term.
 */
final class SymbolClasses {
    private static final int PAGE_BITS = 8;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;

    /** The class of the end of the text. In the pages, the same number means "not classified yet". */
    private static final int END_CLASS = 0;

    private record Likeness(BitSet memberships, AnchorView.Sight sight) {}

    private final List<SymbolSet> sets;
    private final Map<Likeness, Integer> numbers = new HashMap<>();
    private final int[] firstPage = new int[PAGE_SIZE];
    private int @Nullable [][] pages;

    private final AnchorView anchors;

    SymbolClasses(Term term, AnchorView anchors) {
        this.anchors = anchors;
        sets = Expression.subterms(term).stream()
                .flatMap(t -> t instanceof Term.Symbol symbol ? Stream.of(symbol.symbols()) : Stream.empty())
                .distinct()
                .toList();
    }

    int of(int symbol) {
        if (symbol >= 0 && symbol < PAGE_SIZE && firstPage[symbol] != END_CLASS) {
            return firstPage[symbol];
        }
        return symbol == Place.END ? END_CLASS : lookUp(symbol);
    }

    /** How many classes have turned up so far. */
    int count() {
        return numbers.size() + 1;
    }

    private int lookUp(int symbol) {
        int[] page = symbol < PAGE_SIZE ? firstPage : page(symbol >> PAGE_BITS);
        int index = symbol & (PAGE_SIZE - 1);
        if (page[index] == END_CLASS) {
            BitSet memberships = new BitSet();
            for (int i = 0; i < sets.size(); i++) {
                memberships.set(i, sets.get(i).contains(symbol));
            }
            Likeness likeness = new Likeness(memberships, anchors.of(symbol));
            numbers.putIfAbsent(likeness, count());
            page[index] = numbers.getOrDefault(likeness, END_CLASS);
        }
        return page[index];
    }

    private int[] page(int number) {
        if (pages == null) {
            pages = new int[(Character.MAX_CODE_POINT >> PAGE_BITS) + 1][];
        }
        if (pages[number] == null) {
            pages[number] = new int[PAGE_SIZE];
        }
        return pages[number];
    }
}
