package io.regmend.repair;

import io.regmend.derive.Mode;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.List;

/** Fixes that keep nothing of the old pattern. They are for when it is so far off that no few edits reach the examples. */
final class Afresh {
    private static final int MOST_SHAPES = 4;

    /** Fewer texts show nothing that they have in common. */
    private static final int LEAST_TEXTS = 3;

    private Afresh() {}

    /** Named groups and backreferences show that the pattern does more than tell texts apart. */
    static boolean isAllowed(Expression expression) {
        return !expression.hasBackreferences()
                && expression.syntax().groupNames().stream().allMatch(String::isEmpty);
    }

    /** The shapes of the good examples; and the kinds of symbols that they begin with, go on with and end with. */
    static List<Change> guesses(Draft original, Examples examples) {
        SyntaxTree tree = original.expression().syntax();
        List<String> texts = examples.working().stream()
                .filter(Examples.Example::shouldMatch)
                .map(Examples.Example::text)
                .toList();
        if (texts.size() < LEAST_TEXTS
                || !tree.notation().hasClassesAndCounts()
                || original.setting().mode() == Mode.SEARCH) {
            return List.of();
        }
        Shapes shapes = new Shapes(tree);
        List<String> distinct = texts.stream().map(shapes::of).distinct().toList();
        List<Change> guesses = new ArrayList<>();
        if (texts.size() > distinct.size() && distinct.size() <= MOST_SHAPES) {
            guesses.add(
                    replacing(original, String.join(tree.notation().or(), distinct), Weights.GUESS, "afresh.shapes"));
        }
        shapes.outlines(texts)
                .forEach(outline -> guesses.add(replacing(
                        original, outline, Weights.GUESS + Weights.PER_SYMBOL * guesses.size(), "afresh.kinds")));
        return guesses;
    }

    /** Where the author's brackets all capture, so do these, which reads better. */
    static Change replacing(Draft original, String pattern, double cost, String words) {
        String old = original.pattern();
        String styled = old.contains("(?") ? pattern : pattern.replace("(?:", "(");
        return new Change(new TextEdit(new Span(0, old.length()), styled), cost, Phrases.say(words)).freely();
    }
}
