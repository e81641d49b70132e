package io.regmend.symbols;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A constant set that is worked out on first use, because a Unicode property takes milliseconds to list. */
public final class LazySet {
    private final Supplier<SymbolSet> recipe;
    private @Nullable SymbolSet value;

    LazySet(Supplier<SymbolSet> recipe) {
        this.recipe = recipe;
    }

    public static LazySet of(SymbolSet known) {
        return new LazySet(() -> known);
    }

    public static LazySet where(IntPredicate member) {
        return new LazySet(() -> SymbolSet.where(member));
    }

    public LazySet or(LazySet other) {
        return new LazySet(() -> get().union(other.get()));
    }

    LazySet without(LazySet other) {
        return new LazySet(() -> get().minus(other.get()));
    }

    public synchronized SymbolSet get() {
        if (value == null) {
            value = recipe.get();
        }
        return value;
    }
}
