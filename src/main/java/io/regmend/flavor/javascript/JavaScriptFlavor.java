package io.regmend.flavor.javascript;

import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Novelty;
import io.regmend.syntax.Parser;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.HostedFlavor;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The flavor of JavaScript's RegExp, with the syntax of ES2025. */
public enum JavaScriptFlavor implements HostedFlavor {
    JAVASCRIPT;

    @Override
    public String id() {
        return "javascript";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BACKTRACKS, Trait.SCOPED_FLAGS);
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL, Flag.STICKY, Flag.UNICODE, Flag.UNICODE_SETS);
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
        SymbolUnit unit = isUnicode(dialect.flags()) ? SymbolUnit.CODE_POINT : SymbolUnit.UTF16;
        return new Semantics(new JavaScriptRounds(), unit, quirks);
    }

    @Override
    public Optional<Novelty> novelty(Node node, SyntaxTree tree) {
        if (node instanceof Node.Group group) {
            boolean flags = group.kind() == Node.Group.Kind.PLAIN
                    && !tree.text(group.opener()).equals("(?:");
            String name = group.number() > 0 ? tree.groupNames().get(group.number() - 1) : "";
            return Optional.of(new Novelty("ES2025", true))
                    .filter(any ->
                            flags || (!name.isEmpty() && tree.groupNames().indexOf(name) < group.number() - 1));
        }
        return Optional.of(new Novelty("ES2024", false))
                .filter(any -> node instanceof Node.SymbolClass set
                        && tree.dialect().flags().contains(Flag.UNICODE_SETS)
                        && Stream.of("--", "&&", "\\q{", "[[").anyMatch(tree.text(set.span())::contains));
    }

    static boolean isUnicode(Set<Flag> flags) {
        return flags.contains(Flag.UNICODE) || flags.contains(Flag.UNICODE_SETS);
    }

    @Override
    public HostLanguage host() {
        return new JavaScriptHost();
    }
}
