package io.regmend.translate;

import io.regmend.limits.Budget;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Set;

/**
 * A pattern in another flavor, with its groups numbered as before.
 *
 * @param notes where the two still differ
 * @param remarks what else has changed, such as the name of a group
 */
public record Translation(String pattern, Dialect dialect, List<Note> notes, List<Sentence> remarks) {
    /** A part of the original, and a text on which the first match or its groups differ because of it. */
    public record Note(Span span, String text, Sentence sentence) {}

    /** How much is spelled out. */
    public enum Style {
        /** A part keeps its spelling if that means the same on everyday ASCII text. */
        READABLE,
        /** The corners are spelled out, wherever that can be done. */
        EXACT
    }

    /**
     * Translates a pattern.
     *
     * @throws PatternException as unsupported, at the part that the other flavor cannot say
     */
    public static Translation of(Expression source, Flavor target, Style style, Budget budget) {
        SyntaxTree tree = source.syntax();
        if (target == tree.dialect().flavor()) {
            return new Translation(tree.source(), tree.dialect(), List.of(), List.of());
        }
        Rendering rendering = Renderings.best(tree, target, any -> style, budget);
        Witnesses shown = new Witnesses(source, rendering, budget);
        if (style == Style.READABLE && !shown.unshown().isEmpty()) {
            // A difference that no text shows is not left to chance.
            Set<Node> unshown = shown.unshown();
            rendering = Renderings.best(tree, target, node -> unshown.contains(node) ? Style.EXACT : style, budget);
            shown = new Witnesses(source, rendering, budget);
        }
        return new Translation(rendering.pattern(), rendering.dialect(), shown.notes(), rendering.remarks());
    }

    public boolean isExact() {
        return notes.isEmpty();
    }
}
