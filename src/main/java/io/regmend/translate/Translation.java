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
    /** A difference: a part of the original, and a text on which it causes another first match or other groups. */
    public record Note(Span span, String text, Sentence sentence) {}

    /** How much is spelled out. */
    public enum Style {
        /** A part keeps its spelling if that means the same on everyday ASCII text. */
        READABLE,
        /** Rare cases are made to agree too wherever possible, even if the pattern gets long. */
        EXACT
    }

    /**
     * Translates a pattern.
     *
     * @throws PatternException of the unsupported kind, at a part that the target flavor cannot express
     */
    public static Translation of(Expression source, Flavor target, Style style, Budget budget) {
        SyntaxTree tree = source.syntax();
        if (target == tree.dialect().flavor()) {
            return new Translation(tree.source(), tree.dialect(), List.of(), List.of());
        }
        Rendering rendering = Renderings.best(tree, target, any -> style, budget);
        Witnesses shown = new Witnesses(source, rendering, budget);
        if (style == Style.READABLE && !shown.unshown().isEmpty()) {
            // If no text was found to show a difference, the user cannot be warned. So spell that part exactly.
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
