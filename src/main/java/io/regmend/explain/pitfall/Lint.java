package io.regmend.explain.pitfall;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One pattern under inspection, and what the pitfalls have found in it. */
final class Lint {
    private static final int QUOTED_CHARACTERS = 24;
    private static final int MOST_FINDINGS = 50;

    private final Expression expression;
    private final Outline outline;
    private final Mode mode;
    private final Budget budget;
    private final List<Finding> findings = new ArrayList<>();
    private boolean closed;

    Lint(Expression expression, Mode mode, Budget budget) {
        this.expression = expression;
        this.outline = new Outline(expression.syntax());
        this.mode = mode;
        this.budget = budget;
    }

    Expression expression() {
        return expression;
    }

    Outline outline() {
        return outline;
    }

    SyntaxTree tree() {
        return outline.tree();
    }

    Mode mode() {
        return mode;
    }

    Budget budget() {
        return budget;
    }

    /** False for a formal flavor. It has so few operators that most pitfalls do not apply. */
    boolean isPractical() {
        return !tree().dialect().flavor().has(Flavor.Trait.FORMAL);
    }

    /** The parts before a node in its sequence, or after it. */
    List<Node> siblings(Node node, boolean after) {
        return outline.parent(node)
                .filter(Node.Sequence.class::isInstance)
                .map(Node::children)
                .map(all ->
                        after ? all.subList(outline.index(node) + 1, all.size()) : all.subList(0, outline.index(node)))
                .orElse(List.of());
    }

    /** Whether the match can end after a node, no matter what comes next in the text. */
    boolean mayEndAfter(Node node) {
        return outline.enclosing(node).stream()
                .allMatch(outer -> siblings(outer, true).stream().allMatch(Lint::alwaysMatches)
                        && !(outer instanceof Node.Group group && group.kind().isLookaround()));
    }

    private static boolean alwaysMatches(Node node) {
        boolean plain = node instanceof Node.Sequence
                || node instanceof Node.Empty
                || (node instanceof Node.Group group && !group.kind().isLookaround());
        return (node instanceof Node.Repeat repeat && repeat.quantifier().min() == 0)
                || (plain && node.children().stream().allMatch(Lint::alwaysMatches));
    }

    /** Whether nothing of the pattern comes after a node, not even another round. */
    boolean isLast(Node node) {
        return outline.enclosing(node).stream()
                .allMatch(outer -> siblings(outer, true).isEmpty()
                        && outline.repetition(outer).isEmpty()
                        && !(outer instanceof Node.Group group && group.kind().isLookaround()));
    }

    /**
     * Adds a finding, whose message quotes the text at the span and {@code detail}.
     *
     * <p>Each place gets only one finding, from the pitfall that is listed first. The finding has a fix only if there
     * are edits and they give a valid pattern.
     */
    void report(String rule, Span span, String detail, TextEdit... edits) {
        if (!closed
                && findings.size() < MOST_FINDINGS
                && findings.stream()
                        .noneMatch(known -> known.span().contains(span)
                                && known.span().length() < tree().source().length())) {
            Sentence message = Messages.of("explain")
                    .sentence(
                            "pitfall." + rule,
                            Visible.quoted(span.of(tree().source()), QUOTED_CHARACTERS),
                            Visible.quoted(detail, 2 * QUOTED_CHARACTERS));
            findings.add(new Finding(
                    rule.split("\\.", -1)[0],
                    span,
                    message,
                    Optional.of(List.of(edits)).filter(some -> !some.isEmpty()).flatMap(this::fixed)));
        }
    }

    /** Reports a part that needs a flag. The flag is offered only if the whole pattern is valid with it. */
    void reportFlag(String variant, Span span, Flag flag) {
        if (!closed) {
            Sentence message = Messages.of("explain")
                    .sentence(
                            "pitfall.missing-flag" + variant,
                            Visible.quoted(span.of(tree().source()), QUOTED_CHARACTERS),
                            String.valueOf(flag.letter()));
            findings.add(new Finding(
                    "missing-flag",
                    span,
                    message,
                    Optional.empty(),
                    SyntaxTree.ifValid(tree().source(), tree().dialect().with(flag))
                            .map(valid -> flag)));
        }
    }

    /**
     * Reports a problem with the whole text, such as pasted code. Later findings are dropped, as they would mislead.
     */
    void reportOnly(String rule, Sentence message, Optional<String> fix) {
        Span all = new Span(0, tree().source().length());
        findings.add(new Finding(rule, all, message, fix.flatMap(this::ifValid)));
        closed = true;
    }

    List<Finding> findings() {
        return findings.stream()
                .sorted(Comparator.comparingInt(finding -> finding.span().start()))
                .toList();
    }

    private Optional<String> fixed(List<TextEdit> edits) {
        return ifValid(TextEdit.apply(tree(), edits));
    }

    private Optional<String> ifValid(String pattern) {
        return SyntaxTree.ifValid(pattern, tree().dialect()).map(SyntaxTree::source);
    }
}
