package io.regmend.repair;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import java.util.HashSet;
import java.util.Set;

/** Everything besides the pattern that decides what it matches. */
public record Setting(Dialect dialect, Mode mode) {
    public Matcher matcher(String pattern, Budget budget) {
        return new Matcher(Expression.parse(pattern, dialect), mode, budget);
    }

    public Setting withFlag(Flag flag, boolean on) {
        Set<Flag> flags = new HashSet<>(dialect.flags());
        if (on) {
            flags.add(flag);
        } else {
            flags.remove(flag);
        }
        return new Setting(dialect.withFlags(flags), mode);
    }

    /** Whether this is a theory course's setting. Its symbols are abstract, and do not form words or numbers. */
    public boolean isFormal() {
        return dialect.flavor().has(Flavor.Trait.FORMAL) || !dialect.alphabet().isEmpty();
    }
}
