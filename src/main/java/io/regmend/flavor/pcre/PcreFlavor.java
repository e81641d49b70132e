package io.regmend.flavor.pcre;

import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Parser;
import io.regmend.syntax.Rounds;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.HostedFlavor;
import java.util.List;
import java.util.Set;

/** The flavor of PCRE2 10.42 in UTF mode, with LF as the line break. */
public enum PcreFlavor implements HostedFlavor {
    PCRE;

    @Override
    public String id() {
        return "pcre";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BACKTRACKS);
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL, Flag.COMMENTS, Flag.UNICODE_PROPERTIES, Flag.UNGREEDY);
    }

    @Override
    public Parser parser(String source, Dialect dialect) {
        return PcreParser.of(source, dialect);
    }

    @Override
    public Semantics semantics(Dialect dialect) {
        return new Semantics(
                new PcreRounds(),
                SymbolUnit.CODE_POINT,
                Set.of(Semantics.Quirk.RETRIES_EMPTY_MATCH, Semantics.Quirk.LINE_BREAK_IS_ATOMIC));
    }

    @Override
    public HostLanguage host() {
        return new PhpHost(true);
    }

    /**
     * PCRE2's rules for repetition. PCRE2 expands a count into copies, so {@code a{3,}} is {@code aaa+}. Only the last
     * copy of an unbounded count is a loop, so only that copy checks for an empty round.
     */
    private record PcreRounds() implements Rounds {
        @Override
        public EmptyRound afterAnEmptyRound(Node.Repeat repeat) {
            return repeat.quantifier().isUnbounded() ? EmptyRound.LAST_DUE_LEAVES : EmptyRound.UNCHECKED;
        }

        @Override
        public boolean arePossessiveOneByOne() {
            return false;
        }
    }
}
