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

/** The flavor of java.util.regex, as of JDK 17. */
public enum JavaFlavor implements HostedFlavor {
    JAVA;

    @Override
    public String id() {
        return "java";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BACKTRACKS, Trait.REMEMBERS_FAILED_LOOPS);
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
        return new JavaHost();
    }
}
