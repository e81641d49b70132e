package io.regmend.diagram;

import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Makes the section of a diagram for each kind of node. */
final class Sections {
    private static final Messages WORDS = Messages.of("diagram");
    private static final int LONGEST_RUN = 60;
    private static final int LONGEST_NAME = 30;

    /** Up to this many alternatives lie on both sides of the line. More hang below it, so that the first is in view. */
    private static final int MOST_CENTRED = 4;

    private final SyntaxTree tree;
    private final IdentityHashMap<Node, Integer> labels = new IdentityHashMap<>();

    Sections(Expression expression) {
        tree = expression.syntax();
        expression.labels().forEach(label -> labels.put(label.node(), label.number()));
    }

    Section of(Node node) {
        if (node instanceof Node.Sequence || node instanceof Node.Literal) {
            return row(node instanceof Node.Sequence ? node.children() : List.of(node));
        } else if (node instanceof Node.Choice) {
            int count = node.children().size();
            return Geometry.branches(all(node.children()), count > MOST_CENTRED ? 0 : (count - 1) / 2.0);
        } else if (node instanceof Node.Repeat repeat) {
            return repeat(of(repeat.body()), repeat.quantifier());
        } else if (node instanceof Node.Group group) {
            return group(group);
        } else if (node instanceof Node.Conditional conditional) {
            List<Section> both = all(node.children());
            Section choice = Geometry.branches(List.of(both.get(0), both.size() > 1 ? both.get(1) : Section.NONE), 0.5);
            return Geometry.framed(
                    choice,
                    WORDS.text("conditional." + conditional.test(), nameOf(conditional.group())),
                    node.span(),
                    0,
                    0);
        }
        return leaf(node);
    }

    private Section leaf(Node node) {
        if (node instanceof Node.SymbolClass some) {
            return station(Diagram.Station.Kind.CLASS, ClassNames.of(some, tree), node);
        } else if (node instanceof Node.Anchor anchor) {
            return station(Diagram.Station.Kind.ANCHOR, WORDS.text("anchor." + anchor.kind()), node);
        } else if (node instanceof Node.Backreference reference) {
            return station(Diagram.Station.Kind.CLASS, WORDS.text("reference", nameOf(reference.group())), node);
        } else if (node instanceof Node.Call call) {
            return station(Diagram.Station.Kind.CLASS, WORDS.text("call", nameOf(call.group())), node);
        }
        return node instanceof Node.LineBreak
                ? station(Diagram.Station.Kind.CLASS, WORDS.text("lineBreak"), node)
                : Section.NONE;
    }

    /** Uses a loop, because a stream would need more stack for each level of a deeply nested pattern. */
    private List<Section> all(List<Node> nodes) {
        List<Section> sections = new ArrayList<>();
        for (Node node : nodes) {
            sections.add(of(node));
        }
        return sections;
    }

    private Section row(List<Node> nodes) {
        List<Section> sections = new ArrayList<>();
        List<Node.Literal> run = new ArrayList<>();
        for (Node node : nodes) {
            if (!run.isEmpty() && (!(node instanceof Node.Literal) || run.size() == LONGEST_RUN)) {
                sections.add(literals(run));
                run = new ArrayList<>();
            }
            if (node instanceof Node.Literal literal) {
                run.add(literal);
            } else {
                sections.add(of(node));
            }
        }
        sections.add(run.isEmpty() ? Section.NONE : literals(run));
        return Geometry.row(sections);
    }

    private Section literals(List<Node.Literal> run) {
        return Geometry.station(
                Diagram.Station.Kind.LITERAL,
                run.stream().map(literal -> ClassNames.drawn(literal.symbol())).toList(),
                run.stream().map(this::labelOf).toList());
    }

    private static Section repeat(Section body, Quantifier counts) {
        if (counts.max() <= 1) {
            return counts.max() == 0
                    ? Section.NONE
                    : counts.min() == 1 ? body : Geometry.branches(List.of(Section.NONE, body), 1);
        }
        String times = counts.isUnbounded()
                ? (counts.min() <= 1 ? "" : WORDS.text("times.atLeast", counts.min()))
                : WORDS.text(
                        counts.min() == counts.max() ? "times.exactly" : "times.between", counts.min(), counts.max());
        String greed = counts.greed() == Quantifier.Greed.GREEDY ? "" : WORDS.text("greed." + counts.greed());
        return Geometry.loop(
                body, counts.min() == 0, times.isEmpty() || greed.isEmpty() ? times + greed : times + ", " + greed);
    }

    private Section group(Node.Group group) {
        Section body = of(group.body());
        if (group.kind() == Node.Group.Kind.PLAIN || group.kind() == Node.Group.Kind.BRANCH_RESET) {
            return body;
        }
        String caption = group.number() > 0 ? nameOf(group.number()) : WORDS.text("group." + group.kind());
        return Geometry.framed(
                body, caption, group.span(), group.number(), group.kind().isLookaround() ? labelOf(group) : 0);
    }

    private String nameOf(int group) {
        if (group == 0) {
            return WORDS.text("whole");
        }
        String name = group <= tree.groupCount() ? tree.groupNames().get(group - 1) : "";
        return name.isEmpty() ? WORDS.text("group", group) : Visible.head(name, 0, name.length(), LONGEST_NAME);
    }

    private Section station(Diagram.Station.Kind kind, String text, Node node) {
        return Geometry.station(kind, List.of(text), List.of(labelOf(node)));
    }

    private int labelOf(Node node) {
        return labels.getOrDefault(node, 0);
    }
}
