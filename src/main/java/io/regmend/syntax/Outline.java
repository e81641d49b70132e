package io.regmend.syntax;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A syntax tree in which each node knows its parent, and which turns changes of nodes into text edits.
 *
 * <p>An edit adds brackets only where they are needed. A star on {@code a} gives {@code a*}, but a star on {@code ab}
 * gives {@code (?:ab)*}. The new brackets never capture, so the groups keep their numbers.
 */
public final class Outline {
    private final SyntaxTree tree;
    private final Notation notation;
    private final List<Node> nodes;
    private final IdentityHashMap<Node, Node> parents = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Integer> indexes = new IdentityHashMap<>();

    public Outline(SyntaxTree tree) {
        this.tree = tree;
        this.notation = tree.notation();
        this.nodes = tree.nodes();
        for (Node node : nodes) {
            for (int i = 0; i < node.children().size(); i++) {
                parents.put(node.children().get(i), node);
                indexes.put(node.children().get(i), i);
            }
        }
    }

    public Notation notation() {
        return notation;
    }

    public SyntaxTree tree() {
        return tree;
    }

    /** Every node, parents before their children. */
    public List<Node> nodes() {
        return nodes;
    }

    public String text(Node node) {
        return tree.text(node.span());
    }

    public Optional<Node> parent(Node node) {
        return Optional.ofNullable(parents.get(node));
    }

    /** The index of a node among its parent's children. */
    public int index(Node node) {
        return indexes.getOrDefault(node, 0);
    }

    /** The node and its ancestors, innermost first. */
    public List<Node> enclosing(Node node) {
        List<Node> chain = new ArrayList<>();
        for (Node at = node; at != null; at = parents.get(at)) {
            chain.add(at);
        }
        return chain;
    }

    /** The repetition whose whole body the node is. */
    public Optional<Node.Repeat> repetition(Node node) {
        return parent(node).filter(Node.Repeat.class::isInstance).map(Node.Repeat.class::cast);
    }

    /**
     * The smallest piece of the pattern that holds both nodes. In a sequence, that is only the parts from one node to
     * the other: for the b and the d of {@code abcde}, it is {@code bcd}.
     */
    public Node covering(Node one, Node other) {
        Node common = enclosing(one).stream()
                .filter(node -> node.span().contains(other.span()))
                .findFirst()
                .orElse(tree.root());
        if (!(common instanceof Node.Sequence)) {
            return common;
        }
        int first = indexUnder(common, one);
        int last = indexUnder(common, other);
        return run(common, Math.min(first, last), Math.max(first, last));
    }

    /** Makes one node of some neighbouring parts of a sequence, and records the sequence as its parent. */
    private Node run(Node sequence, int first, int last) {
        List<Node> parts = sequence.children().subList(first, last + 1);
        if (parts.size() == 1 || parts.size() == sequence.children().size()) {
            return parts.size() == 1 ? parts.get(0) : sequence;
        }
        Node run = new Node.Sequence(
                parts.get(0).span().through(parts.get(last - first).span()), parts);
        parents.put(run, sequence);
        indexes.put(run, first);
        return run;
    }

    /** The text of a node, in brackets if a quantifier could not follow it otherwise. */
    public String operand(Node node) {
        boolean compound = node instanceof Node.Sequence || node instanceof Node.Choice || node instanceof Node.Repeat;
        boolean assertion = node instanceof Node.Anchor
                || (node instanceof Node.Group group && group.kind().isLookaround());
        return compound || node.span().isEmpty() || (assertion && !notation.repeatsBareAssertions())
                ? notation.group(text(node))
                : text(node);
    }

    /** Puts a quantifier on a node. */
    public TextEdit quantify(Node node, Quantifier quantifier) {
        return replace(node, notation.repeat(operand(node), quantifier));
    }

    /** Gives a repetition another quantifier. */
    public TextEdit requantify(Node.Repeat repeat, Quantifier quantifier) {
        return notation.has(Notation.Construct.COUNTS)
                ? new TextEdit(repeat.quantifierSpan(), notation.repeat("", quantifier))
                : replace(repeat, notation.repeat(operand(repeat.body()), quantifier));
    }

    /** Replaces a node by a sequence of parts. */
    public TextEdit replace(Node node, String parts) {
        return trimmed(node, repetition(node).isPresent() ? notation.group(parts) : parts);
    }

    public List<TextEdit> insertAfter(Node node, String parts) {
        boolean bracketed = node instanceof Node.Choice;
        String opening = bracketed ? notation.open() : "";
        String closing = (bracketed ? ")" : "") + parts;
        if (repetition(node).isPresent()) {
            opening = notation.open() + opening;
            closing += ")";
        }
        return Stream.of(
                        TextEdit.insert(node.span().start(), opening),
                        TextEdit.insert(node.span().end(), closing))
                .filter(edit -> !edit.replacement().isEmpty())
                .toList();
    }

    /** Turns {@code r} into {@code r|alternative}. */
    public List<TextEdit> addAlternative(Node node, String alternative) {
        boolean bound = parent(node)
                .filter(p -> p instanceof Node.Sequence || p instanceof Node.Repeat || p instanceof Node.Conditional)
                .isPresent();
        String added = notation.or() + alternative;
        return bound
                ? List.of(
                        TextEdit.insert(node.span().start(), notation.open()),
                        TextEdit.insert(node.span().end(), added + ")"))
                : List.of(TextEdit.insert(node.span().end(), added));
    }

    /** Takes a node out: with its quantifier if it has one, and with its operator if it is an alternative. */
    public TextEdit remove(Node node) {
        Node whole = repetition(node).map(Node.class::cast).orElse(node);
        Optional<Node> parent = parent(whole);
        if (parent.filter(Node.Choice.class::isInstance).isPresent()) {
            List<Node> all = parent.orElseThrow().children();
            int index = index(whole);
            return TextEdit.delete(
                    index == 0
                            ? new Span(whole.span().start(), all.get(1).span().start())
                            : new Span(
                                    all.get(index - 1).span().end(),
                                    whole.span().end()));
        }
        return erase(whole);
    }

    /** Leaves the empty word where a node was. */
    public TextEdit erase(Node node) {
        boolean alone = parent(node).filter(Node.Sequence.class::isInstance).isEmpty();
        return new TextEdit(node.span(), alone ? notation.empty() : "");
    }

    /** Makes a possessive repetition greedy or an atomic group plain; nothing for any other node. */
    public Optional<TextEdit> loosened(Node node) {
        if (node instanceof Node.Repeat repeat && repeat.quantifier().greed() == Quantifier.Greed.POSSESSIVE) {
            return Optional.of(requantify(repeat, repeat.quantifier().withGreed(Quantifier.Greed.GREEDY)));
        }
        return node instanceof Node.Group group && group.kind() == Node.Group.Kind.ATOMIC
                ? Optional.of(new TextEdit(group.opener(), notation.open()))
                : Optional.empty();
    }

    /**
     * Replaces a node. If the new text only adds to the old, as {@code a+} does to {@code a}, the edit is an insertion.
     */
    private TextEdit trimmed(Node node, String replacement) {
        String old = node.span().of(tree.source());
        return tree.quotes().isEmpty() && replacement.startsWith(old)
                ? TextEdit.insert(node.span().end(), replacement.substring(old.length()))
                : new TextEdit(node.span(), replacement);
    }

    private int indexUnder(Node ancestor, Node node) {
        List<Node> chain = enclosing(node);
        int level = chain.size() - enclosing(ancestor).size() - 1;
        return level < 0 ? 0 : index(chain.get(level));
    }
}
