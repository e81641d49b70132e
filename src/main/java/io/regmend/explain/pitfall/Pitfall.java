package io.regmend.explain.pitfall;

import io.regmend.syntax.Node;
import java.util.List;

/** A trap that people fall into. To add one, write it, list it here, and give it the message {@code pitfall.<rule>}. */
interface Pitfall {
    static List<Pitfall> all() {
        return List.of(
                new Leftovers(),
                new MissingFlag(),
                new SwallowedEscape(),
                new DoubledBackslash(),
                new ClassForOtherThings(),
                new OddRange(),
                new SpaceInCount(),
                new LooseAnchors(),
                new OutsideAlphabet(),
                new NeverMatches(),
                new CoveredAlternative(),
                new UnsetGroup(),
                new BareDot(),
                new LazyEnd(),
                new StackDepth());
    }

    /** Reports the pitfall if this node has it. The method is called for every node of the pattern. */
    void inspect(Node node, Lint lint);
}
