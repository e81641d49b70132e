package io.regmend.flavor.javascript;

import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Parser;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.HostedFlavor;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The flavor of JavaScript's RegExp, as of node 20. */
public enum JavaScriptFlavor implements HostedFlavor {
    JAVASCRIPT;

    @Override
    public String id() {
        return "javascript";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BACKTRACKS);
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL, Flag.STICKY, Flag.UNICODE);
    }

    @Override
    public Parser parser(String source, Dialect dialect) {
        return new JavaScriptParser(source, dialect);
    }

    @Override
    public Semantics semantics(Dialect dialect) {
        Set<Semantics.Quirk> quirks =
                EnumSet.of(Semantics.Quirk.UNSET_GROUP_IS_EMPTY, Semantics.Quirk.LOOKBEHIND_READS_BACKWARDS);
        if (dialect.flags().contains(Flag.STICKY)) {
            quirks.add(Semantics.Quirk.STICKY);
        }
        SymbolUnit unit = dialect.flags().contains(Flag.UNICODE) ? SymbolUnit.CODE_POINT : SymbolUnit.UTF16;
        return new Semantics(new JavaScriptRounds(), unit, quirks);
    }

    @Override
    public HostLanguage host() {
        return new JavaScriptHost();
    }
}
