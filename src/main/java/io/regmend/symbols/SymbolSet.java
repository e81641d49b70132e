package io.regmend.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points, held as sorted ranges. Set operations are linear in the number of ranges. */
public final class SymbolSet {
    private static final int BEYOND = Character.MAX_CODE_POINT + 1;

    public static final SymbolSet NONE = new SymbolSet(new int[0]);
    public static final SymbolSet ALL = range(0, Character.MAX_CODE_POINT);

    /**
     * The code points at which membership flips. {@code [a-cx]} is held as a, d, x, y: even entries start a range, and
     * odd entries are one past its end.
     */
    private final int[] bounds;

    /** An inclusive range of code points. */
    public record Range(int first, int last) {}

    private SymbolSet(int[] bounds) {
        this.bounds = bounds;
    }

    public static SymbolSet of(int symbol) {
        return range(symbol, symbol);
    }

    /** The symbols of a string. */
    public static SymbolSet of(String symbols) {
        return ofRanges(symbols.codePoints().mapToObj(s -> new Range(s, s)).toList());
    }

    public static SymbolSet range(int first, int last) {
        return new SymbolSet(new int[] {first, last + 1});
    }

    /** The union of ranges, which may overlap and come in any order. */
    public static SymbolSet ofRanges(Collection<Range> ranges) {
        List<Range> sorted = new ArrayList<>(ranges);
        sorted.sort(Comparator.comparingInt(Range::first));
        int[] bounds = new int[2 * sorted.size()];
        int size = 0;
        for (Range range : sorted) {
            if (size > 0 && range.first <= bounds[size - 1]) {
                bounds[size - 1] = Math.max(bounds[size - 1], range.last + 1);
            } else {
                bounds[size++] = range.first;
                bounds[size++] = range.last + 1;
            }
        }
        return new SymbolSet(Arrays.copyOf(bounds, size));
    }

    /** Tests every code point, which takes some milliseconds. */
    public static SymbolSet where(IntPredicate member) {
        IntStream.Builder bounds = IntStream.builder();
        boolean inside = false;
        for (int symbol = 0; symbol <= BEYOND; symbol++) {
            if (inside != (symbol < BEYOND && member.test(symbol))) {
                bounds.add(symbol);
                inside = !inside;
            }
        }
        return new SymbolSet(bounds.build().toArray());
    }

    /**
     * Splits all code points into the classes that the sets tell apart. The sets {@code [a-c]} and {@code [b-d]} give
     * four: a, b to c, d, and all the rest. The classes are ordered by their lowest members.
     */
    public static List<SymbolSet> partition(Collection<SymbolSet> sets) {
        TreeMap<Integer, List<Integer>> flips = new TreeMap<>(Map.of(0, new ArrayList<>()));
        int number = 0;
        for (SymbolSet set : new LinkedHashSet<>(sets)) {
            for (int bound : set.bounds) {
                flips.computeIfAbsent(bound, b -> new ArrayList<>()).add(number);
            }
            number++;
        }
        Map<BitSet, List<Range>> classes = new LinkedHashMap<>();
        BitSet inside = new BitSet();
        flips.headMap(BEYOND).forEach((first, flipped) -> {
            flipped.forEach(inside::flip);
            int last = Objects.requireNonNullElse(flips.higherKey(first), BEYOND) - 1;
            classes.computeIfAbsent((BitSet) inside.clone(), key -> new ArrayList<>())
                    .add(new Range(first, last));
        });
        return classes.values().stream().map(SymbolSet::ofRanges).toList();
    }

    /** False for any negative number, so the end of a text is in no set. */
    public boolean contains(int symbol) {
        if (bounds.length == 2) {
            return bounds[0] <= symbol && symbol < bounds[1];
        }
        int found = Arrays.binarySearch(bounds, symbol);
        return (found >= 0 ? found : -found) % 2 == 0;
    }

    public boolean containsAll(SymbolSet other) {
        return other.minus(this).isEmpty();
    }

    public boolean overlaps(SymbolSet other) {
        return !intersection(other).isEmpty();
    }

    public boolean isEmpty() {
        return bounds.length == 0;
    }

    public int size() {
        int size = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            size += bounds[i + 1] - bounds[i];
        }
        return size;
    }

    /** The lowest member of a set that is not empty. */
    public int first() {
        return bounds[0];
    }

    public List<Range> ranges() {
        return IntStream.range(0, bounds.length / 2)
                .mapToObj(i -> new Range(bounds[2 * i], bounds[2 * i + 1] - 1))
                .toList();
    }

    public IntStream symbols() {
        return ranges().stream().flatMapToInt(range -> IntStream.rangeClosed(range.first, range.last));
    }

    public SymbolSet union(SymbolSet other) {
        return merge(other, (mine, theirs) -> mine || theirs);
    }

    public SymbolSet intersection(SymbolSet other) {
        return merge(other, (mine, theirs) -> mine && theirs);
    }

    public SymbolSet minus(SymbolSet other) {
        return merge(other, (mine, theirs) -> mine && !theirs);
    }

    public SymbolSet complement() {
        return ALL.minus(this);
    }

    private SymbolSet merge(SymbolSet other, BiPredicate<Boolean, Boolean> member) {
        int[] merged = new int[bounds.length + other.bounds.length];
        int size = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < bounds.length || theirs < other.bounds.length) {
            int next = Math.min(bound(mine), other.bound(theirs));
            mine += bound(mine) == next ? 1 : 0;
            theirs += other.bound(theirs) == next ? 1 : 0;
            if (member.test(mine % 2 == 1, theirs % 2 == 1) != (size % 2 == 1)) {
                merged[size++] = next;
            }
        }
        return new SymbolSet(Arrays.copyOf(merged, size));
    }

    private int bound(int index) {
        return index < bounds.length ? bounds[index] : Integer.MAX_VALUE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SymbolSet set && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    @Override
    public String toString() {
        return ranges().toString();
    }
}
