package io.regmend.flavor.python;

import io.regmend.flavor.shared.KeepingRounds;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Novelty;
import io.regmend.syntax.Parser;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.HostedFlavor;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The flavor of Python's re module, with the syntax of 3.14. */
public enum PythonFlavor implements HostedFlavor {
    PYTHON;

    @Override
    public String id() {
        return "python";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BACKTRACKS, Trait.SCOPED_FLAGS);
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL, Flag.COMMENTS, Flag.ASCII);
    }

    @Override
    public Parser parser(String source, Dialect dialect) {
        return new PythonParser(source, dialect);
    }

    @Override
    public Semantics semantics(Dialect dialect) {
        return new Semantics(new KeepingRounds(), SymbolUnit.CODE_POINT, Set.of(Semantics.Quirk.RETRIES_EMPTY_MATCH));
    }

    @Override
    public Optional<Novelty> novelty(Node node, SyntaxTree tree) {
        if (node instanceof Node.Anchor && tree.text(node.span()).equals("\\z")) {
            return Optional.of(new Novelty("Python 3.14", true));
        }
        boolean atomic = (node instanceof Node.Group group && group.kind() == Node.Group.Kind.ATOMIC)
                || (node instanceof Node.Repeat repeat && repeat.quantifier().greed() == Quantifier.Greed.POSSESSIVE);
        return Optional.of(new Novelty("Python 3.11", false)).filter(any -> atomic);
    }

    @Override
    public HostLanguage host() {
        return new PythonHost();
    }
}
