package io.regmend.translate;

import io.regmend.limits.Budget;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.InlineFlags;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Writes a pattern under each likely set of flags. Keeps the rendering with the best mix of accuracy and brevity. */
final class Renderings {
    /** The sets of flags to try. They change what classes and anchors mean. Sets that the flavor lacks are skipped. */
    private static final List<Set<Flag>> EXTRAS = List.of(
            Set.of(),
            Set.of(Flag.UNICODE),
            Set.of(Flag.ASCII),
            Set.of(Flag.UNICODE_PROPERTIES),
            Set.of(Flag.UNICODE_CASE),
            Set.of(Flag.UNICODE_CLASSES),
            Set.of(Flag.UNIX_LINES),
            Set.of(Flag.UNICODE_CASE, Flag.UNIX_LINES),
            Set.of(Flag.UNICODE_CLASSES, Flag.UNIX_LINES));

    // These costs are added to the length of the pattern.
    private static final int FLAG = 2;
    private static final int DIFFERENCE = 6;
    private static final int UNWANTED_DIFFERENCE = 100_000;

    private Renderings() {}

    static Rendering best(SyntaxTree tree, Flavor flavor, Function<Node, Translation.Style> style, Budget budget) {
        List<Rendering> renderings = new ArrayList<>();
        List<PatternException> refusals = new ArrayList<>();
        boolean ignoresCase = tree.nodes().stream()
                .map(Node::span)
                .map(Span::start)
                .map(new InlineFlags(tree)::at)
                .anyMatch(flags -> flags.contains(Flag.IGNORE_CASE));
        // Engines disagree on which letters are cases of each other, so an exact pattern may have to list them.
        boolean mayListCases = ignoresCase && style.apply(tree.root()) == Translation.Style.EXACT;
        for (Set<Flag> extra : EXTRAS) {
            for (boolean listsCases : mayListCases ? List.of(false, true) : List.of(false)) {
                budget.check();
                try {
                    if (flavor.flags().containsAll(extra)) {
                        renderings.add(
                                new Printing(tree, new TargetFlags(tree, flavor, extra, listsCases), style, budget)
                                        .rendering());
                    }
                } catch (PatternException refused) {
                    refusals.add(refused);
                }
            }
        }
        return renderings.stream()
                .min(Comparator.comparingDouble(rendering -> cost(rendering, tree, style)))
                .orElseThrow(() -> refusals.get(refusals.size() - 1));
    }

    private static double cost(Rendering rendering, SyntaxTree tree, Function<Node, Translation.Style> style) {
        Set<String> seen = new HashSet<>();
        double suspicions = rendering.suspicions().stream()
                .filter(suspicion -> suspicion.extent() > 0
                        && seen.add(tree.text(suspicion.node().span())))
                .mapToDouble(suspicion -> style.apply(suspicion.node()) == Translation.Style.EXACT
                        ? UNWANTED_DIFFERENCE * (1 + Math.log(suspicion.extent()))
                        : DIFFERENCE + 2 * Math.log(suspicion.extent()))
                .sum();
        return suspicions
                + rendering.pattern().length()
                + FLAG * rendering.dialect().flags().size();
    }
}
