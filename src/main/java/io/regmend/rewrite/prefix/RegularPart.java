package io.regmend.rewrite.prefix;

import io.regmend.automata.language.InexactException;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.Form;
import io.regmend.rewrite.Form.Origin;
import io.regmend.rewrite.FormWriter;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Ends;
import io.regmend.syntax.Flag;
import io.regmend.syntax.InlineFlags;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Prepares a {@link Focus} for P. It removes captures, laziness, anchors at the edges, and parts that match nothing. So
 * {@code ^(a+?)b$} becomes {@code a+b}. None of this changes which whole texts match.
 */
final class RegularPart {
    private static final Set<AnchorKind> STARTS =
            Set.of(AnchorKind.TEXT_START, AnchorKind.LINE_START, AnchorKind.PREVIOUS_MATCH_END);

    private final Focus focus;
    private final SyntaxTree tree;
    private final InlineFlags flags;
    private final Set<Flag> mainFlags;
    private final Optional<Form> form;
    private String start = "";
    private String end = "";

    /** Reads the focus. Throws an {@link InexactException} for a part that has no exact P. */
    RegularPart(Focus focus) {
        this.focus = focus;
        tree = focus.tree();
        flags = new InlineFlags(tree);
        mainFlags = flags.leading(focus.expression().labels().stream()
                .map(label -> label.span().start())
                .filter(offset -> offset >= focus.node().span().start())
                .findFirst()
                .orElse(0));
        form = read(focus.node(), Ends.BOTH);
    }

    /** The prepared form, or nothing if the focus matches no text. */
    Optional<Form> form() {
        return form;
    }

    /** A form as a pattern in the dialect of the focus, between the anchors that the focus had. */
    String pattern(Optional<Form> inner) {
        Notation notation = tree.notation();
        FormWriter.Room room = (start + end).isEmpty() ? FormWriter.Room.CHOICE : FormWriter.Room.CONCATENATION;
        String text = inner.map(some -> FormWriter.pattern(some, room, notation))
                .orElseGet(() -> notation.anyOf(SymbolSet.NONE));
        return FormWriter.withinLength(InlineFlags.switching(flags.at(0), mainFlags) + start + text + end);
    }

    private Optional<Form> read(Node node, Ends ends) {
        Origin origin = Origin.at(node.span());
        if (node instanceof Node.Sequence) {
            return sequence(node, ends);
        }
        if (node instanceof Node.Choice) {
            List<Form> alternatives = node.children().stream()
                    .flatMap(child -> read(child, ends).stream())
                    .toList();
            return alternatives.isEmpty() ? Optional.empty() : Optional.of(Form.choice(origin, alternatives));
        }
        if (node instanceof Node.Repeat repeat) {
            return repeat(repeat, ends);
        }
        if (node instanceof Node.Group group) {
            if (group.kind() != Node.Group.Kind.PLAIN
                    && group.kind() != Node.Group.Kind.CAPTURING
                    && group.kind() != Node.Group.Kind.BRANCH_RESET) {
                throw refusal(node, group.kind().isLookaround() ? "look" : "atomic");
            }
            return read(group.body(), ends);
        }
        if (node instanceof Node.Anchor anchor) {
            drop(anchor, ends);
        } else if (node instanceof Node.Backreference) {
            throw refusal(node, "reference");
        } else if (node instanceof Node.Conditional) {
            throw refusal(node, "conditional");
        } else if (node instanceof Node.Call) {
            throw refusal(node, "call");
        }
        return leaf(node);
    }

    private Optional<Form> leaf(Node node) {
        if (readsNothing(node)) {
            return Optional.of(new Form.Empty(Origin.at(node.span())));
        }
        if (node instanceof Node.SymbolClass some && some.symbols().isEmpty()) {
            return Optional.empty();
        }
        String opener = flags.opener(mainFlags, flags.at(node.span().start()));
        String typed = tree.text(node.span());
        Origin origin = new Origin(node.span(), opener.isEmpty() ? typed : opener + typed + ")");
        return Optional.of(
                node instanceof Node.Literal literal
                        ? new Form.Symbol(origin, literal.symbol())
                        : new Form.Atom(origin, origin.text()));
    }

    private Optional<Form> sequence(Node node, Ends ends) {
        List<Node> children = node.children();
        int[] reading = IntStream.range(0, children.size())
                .filter(i -> !readsNothing(children.get(i)))
                .toArray();
        List<Optional<Form>> parts = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            boolean opens = reading.length == 0 || i <= reading[0];
            boolean closes = reading.length == 0 || i >= reading[reading.length - 1];
            parts.add(read(children.get(i), ends.inner(opens, closes)));
        }
        if (parts.contains(Optional.<Form>empty())) {
            return Optional.empty();
        }
        return Optional.of(Form.concatenation(
                Origin.at(node.span()),
                parts.stream()
                        .flatMap(Optional::stream)
                        .filter(part -> !(part instanceof Form.Empty))
                        .toList()));
    }

    private Optional<Form> repeat(Node.Repeat repeat, Ends ends) {
        Quantifier counts = repeat.quantifier();
        if (counts.greed() == Quantifier.Greed.POSSESSIVE) {
            throw refusal(repeat, "atomic");
        }
        Origin origin = Origin.at(repeat.span());
        boolean once = counts.max() <= 1;
        Optional<Form> body = read(repeat.body(), once ? ends : Ends.NEITHER);
        if (body.isEmpty() && counts.min() > 0) {
            return body;
        }
        return Optional.of(body.filter(some -> counts.max() > 0 && !(some instanceof Form.Empty))
                .<Form>map(some -> new Form.Repeat(
                        origin, some, FormWriter.kindOf(repeat, tree), counts.withGreed(Quantifier.Greed.GREEDY)))
                .orElse(new Form.Empty(origin)));
    }

    /** Sets aside an anchor at the edge of the pattern, where it holds for every whole text. Refuses any other. */
    private void drop(Node.Anchor anchor, Ends ends) {
        if (ends.hasStart() && STARTS.contains(anchor.kind())) {
            start = tree.text(anchor.span());
        } else if (ends.hasEnd() && anchor.kind().isEnd()) {
            end = tree.text(anchor.span());
        } else {
            throw refusal(anchor, "anchor");
        }
    }

    private static boolean readsNothing(Node node) {
        if (node.children().isEmpty()) {
            return node instanceof Node.Anchor || node instanceof Node.FlagSwitch || node instanceof Node.Empty;
        }
        return node.children().stream().allMatch(RegularPart::readsNothing);
    }

    private InexactException refusal(Node node, String key) {
        return InexactException.at(
                focus.expression(), node.span(), part -> Messages.of("rewrite").sentence("inexact." + key, part));
    }
}
