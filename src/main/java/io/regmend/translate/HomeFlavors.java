package io.regmend.translate;

import io.regmend.flavor.Flavors;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.SyntaxTree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The flavors that a pattern may come from, when its own refuses it. */
public final class HomeFlavors {
    private HomeFlavors() {}

    /**
     * One version of each engine that accepts it. A lenient engine reads most foreign syntax as plain text, so it counts only
     * if no other makes more of the place at fault. None if the pattern has no syntax error.
     */
    public static List<Flavor> of(String pattern, Dialect dialect) {
        try {
            SyntaxTree.parse(pattern, dialect);
            return List.of();
        } catch (PatternException refused) {
            Set<String> families = new HashSet<>();
            List<SyntaxTree> readings = Flavors.all().stream()
                    .filter(flavor ->
                            refused.kind() == PatternException.Kind.SYNTAX && !flavor.has(Flavor.Trait.FORMAL))
                    .flatMap(flavor -> SyntaxTree.ifValid(pattern, dialect.withFlavor(flavor)).stream())
                    .filter(tree -> families.add(tree.dialect().flavor().family()))
                    .toList();
            List<SyntaxTree> knowing = readings.stream()
                    .filter(tree -> tree.nodes().stream()
                            .noneMatch(node -> node instanceof Node.Literal
                                    && node.span().contains(refused.span().start())))
                    .toList();
            return (knowing.isEmpty() ? readings : knowing)
                    .stream().map(tree -> tree.dialect().flavor()).toList();
        }
    }
}
