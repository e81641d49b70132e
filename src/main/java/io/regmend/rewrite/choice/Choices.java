package io.regmend.rewrite.choice;

import io.regmend.rewrite.Focus;
import io.regmend.rewrite.Form;
import io.regmend.rewrite.Form.Origin;
import io.regmend.rewrite.FormWriter;
import io.regmend.rewrite.FormWriter.Room;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds the choices of a pattern that may be rewritten, and reads them as forms. */
final class Choices {
    /** An outermost choice, with the brackets round it that only group. */
    record Site(Span span, Room room, Form form) {}

    private final SyntaxTree tree;
    private final Set<Integer> referenced;
    private final List<Site> sites = new ArrayList<>();
    private final Map<Span, String> spared = new LinkedHashMap<>();

    /** Finds the choices in a focus. If {@code lookbehinds} is false, choices inside lookbehinds are left alone too. */
    Choices(Focus focus, boolean lookbehinds) {
        tree = focus.tree();
        referenced = focus.expression().referencedGroups();
        Function<Node, Optional<String>> shelter = node -> shelter(node, lookbehinds);
        Room room = focus.isWhole()
                ? Room.CHOICE
                : roomIn(focus.around().get(focus.around().size() - 1));
        focus.around().stream()
                .flatMap(node -> shelter.apply(node).stream())
                .findFirst()
                .ifPresentOrElse(reason -> spare(focus.node(), reason), () -> find(focus.node(), room, shelter));
    }

    List<Site> sites() {
        return sites;
    }

    /** The choices that are left alone, each with the key of its reason. */
    Map<Span, String> spared() {
        return spared;
    }

    private void find(Node node, Room room, Function<Node, Optional<String>> shelter) {
        Optional<String> reason = shelter.apply(node);
        if (reason.isPresent()) {
            spare(node, reason.get());
            return;
        }
        Node inner = node;
        while (onlyGroups(inner)) {
            inner = inner.children().get(0);
        }
        if (inner instanceof Node.Choice choice) {
            Node.Choice plain = inner == node ? afterLeadingFlags(choice) : choice;
            Optional<String> obstacle = obstacle(plain);
            if (obstacle.isEmpty()) {
                sites.add(new Site(inner == node ? plain.span() : node.span(), room, read(plain, shelter)));
                return;
            }
            spared.putIfAbsent(choice.span(), obstacle.get());
        }
        node.children().forEach(child -> find(child, roomIn(node), shelter));
    }

    private Form read(Node node, Function<Node, Optional<String>> shelter) {
        Origin origin = Origin.at(node.span());
        Optional<String> reason = shelter.apply(node)
                .or(() -> node instanceof Node.Group group && group.body() instanceof Node.Choice choice
                        ? obstacle(choice)
                        : Optional.empty());
        reason.ifPresent(key -> spare(node, key));
        if (node instanceof Node.Empty) {
            return new Form.Empty(origin);
        }
        if (reason.isPresent() || node.children().isEmpty() || setsFlags(node)) {
            return opaque(node);
        }
        List<Form> children =
                node.children().stream().map(child -> read(child, shelter)).toList();
        if (node instanceof Node.Repeat repeat) {
            return new Form.Repeat(origin, children.get(0), FormWriter.kindOf(repeat, tree), repeat.quantifier());
        }
        if (node instanceof Node.Group group) {
            return onlyGroups(group)
                    ? children.get(0)
                    : new Form.Group(origin, tree.text(group.opener()), group.number(), children.get(0));
        }
        return node instanceof Node.Choice ? Form.choice(origin, children) : Form.concatenation(origin, children);
    }

    private Form opaque(Node node) {
        Origin origin = new Origin(node.span(), tree.text(node.span()));
        if (node instanceof Node.Repeat repeat) {
            return new Form.Repeat(origin, opaque(repeat.body()), FormWriter.kindOf(repeat, tree), repeat.quantifier());
        }
        if (node instanceof Node.Literal literal) {
            return new Form.Symbol(origin, literal.symbol());
        }
        boolean captures = holds(node, inner -> inner instanceof Node.Group group && group.number() > 0);
        // A part with a capturing group is named by its place, so it equals no other and no rule drops it.
        return new Form.Atom(origin, captures ? node.span().toString() : origin.text());
    }

    /**
     * The reason, if any, why no choice inside a node may change. In {@code (?>a|ab)c}, for example, the order of the
     * alternatives decides which texts match.
     */
    private Optional<String> shelter(Node node, boolean lookbehinds) {
        if (node instanceof Node.Repeat repeat && repeat.quantifier().greed() == Quantifier.Greed.POSSESSIVE) {
            return Optional.of("atomic");
        }
        if (!(node instanceof Node.Group group)) {
            return node instanceof Node.Conditional ? Optional.of("conditional") : Optional.empty();
        }
        if (group.kind() == Node.Group.Kind.ATOMIC) {
            return Optional.of("atomic");
        }
        if (group.kind() == Node.Group.Kind.BRANCH_RESET) {
            return Optional.of("reset");
        }
        if (isReferenced(group) || (group.kind().isLookaround() && holds(group, this::isReferenced))) {
            return Optional.of("referenced");
        }
        return group.kind().isLookbehind() && !lookbehinds ? Optional.of("lookbehind") : Optional.empty();
    }

    /** The reason, if any, why this one choice may not change. The choices inside it still may. */
    private Optional<String> obstacle(Node.Choice choice) {
        if (choice.children().stream().anyMatch(Choices::switchesFlags)) {
            return Optional.of("flags");
        }
        if (holds(choice, Node.LineBreak.class::isInstance)) {
            return Optional.of("lineBreak");
        }
        return holds(choice, this::isReferenced) ? Optional.of("referenced") : Optional.empty();
    }

    /** Flags at the very start, as in {@code (?i)b|a}, hold for all alternatives, and stay where they are. */
    private static Node.Choice afterLeadingFlags(Node.Choice choice) {
        Node first = choice.children().get(0);
        if (!(first instanceof Node.Sequence) || !(first.children().get(0) instanceof Node.FlagSwitch)) {
            return choice;
        }
        List<Node> rest = first.children().subList(1, first.children().size());
        Span span = rest.get(0).span().through(first.span());
        List<Node> alternatives = new ArrayList<>(choice.children());
        alternatives.set(0, rest.size() == 1 ? rest.get(0) : new Node.Sequence(span, rest));
        return afterLeadingFlags(new Node.Choice(span.through(choice.span()), alternatives));
    }

    private void spare(Node node, String reason) {
        if (node instanceof Node.Choice) {
            spared.putIfAbsent(node.span(), reason);
        } else {
            node.children().forEach(child -> spare(child, reason));
        }
    }

    private boolean onlyGroups(Node node) {
        return node instanceof Node.Group group
                && group.kind() == Node.Group.Kind.PLAIN
                && List.of(tree.notation().open(), "[").contains(tree.text(group.opener()))
                && !setsFlags(group);
    }

    private static boolean setsFlags(Node node) {
        return node instanceof Node.Group group && switchesFlags(group.body());
    }

    private static boolean switchesFlags(Node node) {
        return node instanceof Node.FlagSwitch
                || (!(node instanceof Node.Group) && node.children().stream().anyMatch(Choices::switchesFlags));
    }

    private boolean isReferenced(Node node) {
        return node instanceof Node.Group group && referenced.contains(group.number());
    }

    private static boolean holds(Node node, Predicate<Node> sought) {
        return sought.test(node) || node.children().stream().anyMatch(child -> holds(child, sought));
    }

    private static Room roomIn(Node parent) {
        if (parent instanceof Node.Repeat) {
            return Room.OPERAND;
        }
        return parent instanceof Node.Sequence ? Room.CONCATENATION : Room.CHOICE;
    }
}
