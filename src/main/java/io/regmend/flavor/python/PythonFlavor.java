package io.regmend.flavor.python;

import io.regmend.flavor.shared.KeepingRounds;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Parser;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.HostedFlavor;
import java.util.List;
import java.util.Set;

/** The flavor of Python's re module, as of 3.11. */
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
    public HostLanguage host() {
        return new PythonHost();
    }
}
