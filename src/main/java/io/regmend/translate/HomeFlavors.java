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

/** Finds the flavors that a pattern may have been written for, when the chosen flavor rejects it. */
public final class HomeFlavors {
    private HomeFlavors() {}

    /**
     * The flavors that accept the pattern, with one version of each. The list is empty if the pattern has no syntax
     * error.
     *
     * <p>A lenient engine reads most foreign syntax as plain text. So a flavor that sees only a literal at the place of
     * the error is listed only if no flavor sees more.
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
