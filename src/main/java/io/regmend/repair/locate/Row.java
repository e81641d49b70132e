package io.regmend.repair.locate;

import io.regmend.syntax.Node;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that follow one another: the whole pattern, the inside of a group, or an alternative.
 *
 * <p>A <em>gap</em> is a place before, between or after the nodes. The row {@code ab} has the gaps 0, 1 and 2. Rows are
 * compared by identity, so two rows with the same spelling are not equal.
 */
public final class Row {
    private final List<Node> nodes;
    private final List<NodeRole> roles;
    private final @Nullable Node owner;
    private final int firstGap;

    Row(List<Node> nodes, @Nullable Node owner, int firstGap) {
        this.nodes = nodes;
        this.roles = nodes.stream().map(NodeRole::of).toList();
        this.owner = owner;
        this.firstGap = firstGap;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public int size() {
        return nodes.size();
    }

    public NodeRole role(int index) {
        return roles.get(index);
    }

    /** The group or the choice that the row belongs to; empty for the whole pattern. */
    public Optional<Node> owner() {
        return Optional.ofNullable(owner);
    }

    public boolean isAlternative() {
        return owner instanceof Node.Choice;
    }

    /** Whether a gap lies inside a word that the pattern spells. */
    public boolean cutsWord(int gap) {
        return gap > 0 && gap < size() && role(gap - 1) == NodeRole.LETTER && role(gap) == NodeRole.LETTER;
    }

    /** Whether a gap lies inside a word or a number, which a person reads as one part. */
    public boolean cutsPart(int gap) {
        return cutsWord(gap) || (gap > 0 && gap < size() && isDigit(gap - 1) && isDigit(gap));
    }

    /** Whether a node takes nothing but digits. */
    boolean isDigit(int index) {
        Node node = nodes.get(index);
        return role(index) == NodeRole.DIGITS
                || (role(index) == NodeRole.LETTER
                        && (node instanceof Node.Repeat repeat ? repeat.body() : node)
                                .oneOf()
                                .filter(NodeRole::areDigits)
                                .isPresent());
    }

    /** A number for a gap that is unique across all rows. */
    int gapNumber(int gap) {
        return firstGap + gap;
    }
}
