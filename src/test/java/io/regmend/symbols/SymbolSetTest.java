package io.regmend.symbols;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.testing.Seeded;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SymbolSetTest {
    /** Random sets have their edges among these, which include both ends of the code points. */
    private static final int[] SYMBOLS = IntStream.concat(
                    IntStream.range(0, 12),
                    IntStream.rangeClosed(Character.MAX_CODE_POINT - 3, Character.MAX_CODE_POINT))
            .toArray();

    private final Random random = Seeded.random();

    @Test
    void operationsAgreeWithMembership() {
        for (int i = 0; i < Seeded.cases(300); i++) {
            SymbolSet a = randomSet();
            SymbolSet b = randomSet();
            assertMembers(a.union(b), s -> a.contains(s) || b.contains(s));
            assertMembers(a.intersection(b), s -> a.contains(s) && b.contains(s));
            assertMembers(a.minus(b), s -> a.contains(s) && !b.contains(s));
            assertMembers(a.complement(), s -> !a.contains(s));
            assertThat(a.contains(-1)).isFalse();
            assertThat(a.containsAll(b)).isEqualTo(a.union(b).equals(a));
            assertThat(a.size() + a.complement().size()).isEqualTo(Character.MAX_CODE_POINT + 1);
            assertThat(a.union(b).complement()).isEqualTo(a.complement().intersection(b.complement()));
            assertThat(SymbolSet.ofRanges(a.union(b).ranges())).isEqualTo(b.union(a));
        }
    }

    @Test
    void aPartitionHasOneClassForEachWayToBelongToTheSets() {
        for (int i = 0; i < Seeded.cases(100); i++) {
            List<SymbolSet> sets = Stream.generate(this::randomSet).limit(3).toList();
            List<SymbolSet> classes = SymbolSet.partition(sets);
            assertThat(classes.stream().reduce(SymbolSet::union)).contains(SymbolSet.ALL);
            assertThat(classes)
                    .allMatch(c -> sets.stream()
                            .allMatch(set ->
                                    set.containsAll(c) || set.intersection(c).isEmpty()))
                    .map(c -> sets.stream().map(set -> set.containsAll(c)).toList())
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void symbolsThatTouchMakeOneRange() {
        assertThat(SymbolSet.of("cab😀a").ranges())
                .containsExactly(new SymbolSet.Range('a', 'c'), new SymbolSet.Range(0x1F600, 0x1F600));
        assertThat(SymbolSet.where(s -> s >= 'x')).isEqualTo(SymbolSet.range('x', Character.MAX_CODE_POINT));
    }

    private SymbolSet randomSet() {
        return SymbolSet.ofRanges(random.ints(random.nextInt(4), 0, SYMBOLS.length)
                .mapToObj(i ->
                        new SymbolSet.Range(SYMBOLS[i], SYMBOLS[Math.min(SYMBOLS.length - 1, i + random.nextInt(4))]))
                .toList());
    }

    private static void assertMembers(SymbolSet set, IntPredicate member) {
        assertThat(IntStream.of(SYMBOLS).filter(set::contains).toArray())
                .isEqualTo(IntStream.of(SYMBOLS).filter(member).toArray());
    }
}
