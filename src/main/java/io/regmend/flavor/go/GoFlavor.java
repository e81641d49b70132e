package io.regmend.flavor.go;

import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Novelty;
import io.regmend.syntax.Parser;
import io.regmend.syntax.Rounds;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.HostedFlavor;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The flavor of Go's regexp. Its engine is an automaton, so it has no lookaround and no backreferences, and never stalls. */
public enum GoFlavor implements HostedFlavor {
    GO;

    @Override
    public String id() {
        return "go";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of();
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL, Flag.UNGREEDY);
    }

    @Override
    public Parser parser(String source, Dialect dialect) {
        return new GoParser(source, dialect);
    }

    @Override
    public Semantics semantics(Dialect dialect) {
        return new Semantics(
                new GoRounds(), SymbolUnit.CODE_POINT, Set.of(Semantics.Quirk.NO_EMPTY_MATCH_AFTER_A_MATCH));
    }

    @Override
    public Optional<Novelty> novelty(Node node, SyntaxTree tree) {
        return Optional.of(new Novelty("Go 1.22", true))
                .filter(any -> node instanceof Node.Group group
                        && tree.text(group.opener()).startsWith("(?<"));
    }

    @Override
    public HostLanguage host() {
        return new GoHost();
    }

    private record GoRounds() implements Rounds {
        @Override
        public EmptyRound afterAnEmptyRound(Node.Repeat repeat) {
            return EmptyRound.ONLY_THE_FIRST;
        }
    }
}
