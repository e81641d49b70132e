package io.regmend.flavor.java;

import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Parser;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.HostedFlavor;
import java.util.List;
import java.util.Set;

/** The flavor of java.util.regex. */
public enum JavaFlavor implements HostedFlavor {
    /** Java as in JDK 17. */
    JAVA,
    /** Java from JDK 21 on, where {@code \b} knows only ASCII. */
    JAVA21;

    @Override
    public String id() {
        return this == JAVA ? "java" : "java21";
    }

    @Override
    public String family() {
        return JAVA.id();
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BACKTRACKS, Trait.REMEMBERS_FAILED_LOOPS, Trait.RECURSES_ON_ROUNDS);
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                Flag.IGNORE_CASE,
                Flag.MULTILINE,
                Flag.DOT_ALL,
                Flag.COMMENTS,
                Flag.UNICODE_CASE,
                Flag.UNICODE_CLASSES,
                Flag.UNIX_LINES);
    }

    @Override
    public Parser parser(String source, Dialect dialect) {
        return new JavaParser(source, dialect);
    }

    @Override
    public Semantics semantics(Dialect dialect) {
        return new Semantics(new JavaRounds(), SymbolUnit.CODE_POINT, Set.of());
    }

    @Override
    public HostLanguage host() {
        return new JavaHost(this);
    }
}
