package io.regmend.automata;

import io.regmend.automata.Automaton.Edge;
import io.regmend.automata.Automaton.Link;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.syntax.Ends;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Thompson's ε-NFA, as Aho, Sethi and Ullman give it.
 *
 * <p>Each part of the pattern has one first state and one last state. In {@code ab}, the last state of a is also the
 * first state of b, so the NFA has three states. Sharing a state is safe because no edge leads back to the first state
 * of a part.
 */
public final class ThompsonNfa {
    private static final double COLUMN = 76;
    private static final double ROW = 62;

    /** The extra room for each further letter in the text of an edge, in columns. */
    private static final double LETTER = 0.115;

    /** The room that the curved edge of a repetition needs above or below its body, in rows. */
    private static final double BOW = 0.5;

    private final Expression expression;
    private final Budget budget;
    private final SetNames names;
    private final IdentityHashMap<Node, Term.Labelled> terms = new IdentityHashMap<>();
    private final List<Knot> knots = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Link> fresh = new ArrayList<>();

    /**
     * A part that has been built, from the state {@code in} to {@code out}. {@code edges} are those that its own rule
     * added, and {@code joints} the states that its parts share.
     */
    public record Piece(Span span, String rule, int in, int out, List<Link> edges, List<Integer> joints) {}

    /** A state, with its place in columns and rows. */
    private static final class Knot {
        final List<Edge> edges = new ArrayList<>();
        final Set<Integer> labels = new HashSet<>();
        double column;
        double row;
    }

    /** The last state of a part, and how many rows it reaches above and below its first. */
    private record Extent(int out, double up, double down) {}

    private ThompsonNfa(Expression expression, Budget budget) {
        this.expression = expression;
        this.budget = budget;
        names = new SetNames(expression);
        expression
                .terms(Term.Labelled.class)
                .forEach(term -> terms.putIfAbsent(term.label().node(), term));
    }

    /** Builds the NFA. Throws an {@link InexactException} for a part that it has no rule for, such as a lookaround. */
    public static ThompsonNfa of(Expression expression, Budget budget) {
        InexactException.languageOf(expression, Mode.WHOLE_TEXT, budget);
        ThompsonNfa nfa = new ThompsonNfa(expression, budget);
        nfa.knots.add(new Knot());
        nfa.build(expression.syntax().root(), 0, Ends.BOTH);
        return nfa;
    }

    /** The pieces in the order of building: each comes after the parts that it is made of. */
    public List<Piece> pieces() {
        return List.copyOf(pieces);
    }

    public Automaton automaton() {
        List<Automaton.State> states = IntStream.range(0, knots.size())
                .mapToObj(i -> new Automaton.State(
                        Integer.toString(i),
                        "",
                        Automaton.Role.PLAIN,
                        i == knots.size() - 1,
                        Set.copyOf(knots.get(i).labels),
                        List.copyOf(knots.get(i).edges)))
                .toList();
        return new Automaton(
                AutomatonKind.THOMPSON,
                states,
                List.of(),
                true,
                knots.stream()
                        .map(knot -> new Automaton.Spot(knot.column * COLUMN, knot.row * ROW))
                        .toList());
    }

    private Extent build(Node node, int in, Ends ends) {
        budget.spend(1);
        Term.Labelled term = terms.get(node);
        if (term != null) {
            return atom(term, in, ends);
        } else if (node instanceof Node.Repeat repeat) {
            return repeat(repeat, in, ends);
        } else if (node instanceof Node.Group group) {
            return build(group.body(), in, ends);
        } else if (node instanceof Node.Choice) {
            return choice(node.children(), in, ends);
        }
        List<Node> parts = node.children().stream()
                .filter(part -> !(part instanceof Node.FlagSwitch))
                .toList();
        Extent row = parts.isEmpty()
                ? empty(node.span(), "empty", in)
                : build(parts.get(0), in, ends.inner(true, parts.size() == 1));
        for (int i = 1; i < parts.size(); i++) {
            int joint = row.out;
            row = after(row, build(parts.get(i), joint, ends.inner(false, i == parts.size() - 1)));
            log(parts.get(0).span().through(parts.get(i).span()), "concatenation", in, row.out, List.of(joint));
        }
        return row;
    }

    private Extent atom(Term.Labelled term, int in, Ends ends) {
        Span span = term.label().span();
        if (term instanceof Term.Symbol symbol) {
            String name = symbol.symbols().isEmpty() ? "" : names.of(symbol.symbols());
            int out = knot(in, 1 + Math.max(0, name.length() - 2) * LETTER);
            knots.get(in).labels.add(term.label().number());
            if (!symbol.symbols().isEmpty()) {
                connect(in, new Edge(out, symbol.symbols(), name));
            }
            log(span, symbol.symbols().isEmpty() ? "nothing" : "symbol", in, out, List.of());
            return new Extent(out, 0, 0);
        } else if (term instanceof Term.Epsilon) {
            return empty(span, "empty", in);
        }
        Vertex.Kind kind = FragmentBuilder.kind(term.label().node());
        if (kind == Vertex.Kind.TEXT_START ? ends.hasStart() : kind == Vertex.Kind.TEXT_END && ends.hasEnd()) {
            return empty(span, "outerAnchor", in);
        }
        throw noRule(span);
    }

    private Extent empty(Span span, String rule, int in) {
        int out = knot(in, 1);
        connect(in, Edge.empty(out));
        log(span, rule, in, out, List.of());
        return new Extent(out, 0, 0);
    }

    /** Builds a choice. A long one is split in halves, so that no state has more than two edges. */
    private Extent choice(List<Node> alternatives, int in, Ends ends) {
        if (alternatives.size() == 1) {
            return build(alternatives.get(0), in, ends);
        }
        int half = (alternatives.size() + 1) / 2;
        int first = knot(in, 1);
        Extent upper = choice(alternatives.subList(0, half), first, ends);
        int second = knot(in, 1);
        Extent lower = choice(alternatives.subList(half, alternatives.size()), second, ends);
        double longer = knots.get(upper.out).column - knots.get(lower.out).column;
        double apart = (upper.down + lower.up + 1) / 2;
        shift(first, upper.out, Math.max(0, -longer / 2), -apart);
        shift(second, lower.out, Math.max(0, longer / 2), apart);
        int out =
                knot(in, Math.max(knots.get(upper.out).column, knots.get(lower.out).column) - knots.get(in).column + 1);
        connect(in, Edge.empty(first));
        connect(in, Edge.empty(second));
        connect(upper.out, Edge.empty(out));
        connect(lower.out, Edge.empty(out));
        log(
                alternatives
                        .get(0)
                        .span()
                        .through(alternatives.get(alternatives.size() - 1).span()),
                "choice",
                in,
                out,
                List.of());
        return new Extent(out, apart + upper.up, apart + lower.down);
    }

    /** Writes a repetition out as copies. {@code A{2,4}} is {@code AAA?A?}, and {@code A{3,}} is {@code AAA+}. */
    private Extent repeat(Node.Repeat repeat, int in, Ends ends) {
        Quantifier counts = repeat.quantifier();
        int copies = counts.isUnbounded() ? Math.max(1, counts.min()) : counts.max();
        if (counts.greed() == Quantifier.Greed.POSSESSIVE) {
            throw noRule(repeat.span());
        }
        Limit.STATES.check(copies);
        Ends inner = counts.max() <= 1 ? ends : Ends.NEITHER;
        Extent row = copies == 0 ? empty(repeat.span(), "empty", in) : new Extent(in, 0, 0);
        List<Integer> joints = new ArrayList<>();
        for (int copy = 1; copy <= copies; copy++) {
            boolean loops = counts.isUnbounded() && copy == copies;
            boolean skips = copy > counts.min();
            joints.add(row.out);
            row = after(
                    row,
                    loops || skips
                            ? wrapped(repeat, row.out, inner, loops, skips)
                            : build(repeat.body(), row.out, inner));
        }
        if (copies > 1) {
            log(repeat.span(), "count", in, row.out, joints.subList(1, copies));
        }
        return row;
    }

    private Extent wrapped(Node.Repeat repeat, int in, Ends ends, boolean loops, boolean skips) {
        int first = knot(in, 1);
        Extent body = build(repeat.body(), first, ends);
        int out = knot(body.out, 1);
        connect(in, Edge.empty(first));
        connect(body.out, Edge.empty(out));
        if (loops) {
            connect(body.out, Edge.empty(first));
        }
        if (skips) {
            connect(in, Edge.empty(out));
        }
        log(repeat.span(), !loops ? "optional" : skips ? "star" : "plus", in, out, List.of());
        return new Extent(out, body.up + (skips ? BOW : 0), body.down + (loops ? BOW : 0));
    }

    private static Extent after(Extent first, Extent second) {
        return new Extent(second.out, Math.max(first.up, second.up), Math.max(first.down, second.down));
    }

    /** A new state, some columns to the right of another. */
    private int knot(int beside, double columns) {
        Knot knot = new Knot();
        knot.column = knots.get(beside).column + columns;
        knot.row = knots.get(beside).row;
        knots.add(knot);
        Limit.STATES.check(knots.size());
        return knots.size() - 1;
    }

    private void shift(int first, int last, double columns, double rows) {
        budget.spend(last - first);
        for (Knot knot : knots.subList(first, last + 1)) {
            knot.column += columns;
            knot.row += rows;
        }
    }

    private void connect(int from, Edge edge) {
        knots.get(from).edges.add(edge);
        fresh.add(new Link(from, edge.to()));
    }

    private void log(Span span, String rule, int in, int out, List<Integer> joints) {
        pieces.add(new Piece(span, rule, in, out, List.copyOf(fresh), List.copyOf(joints)));
        fresh.clear();
    }

    private InexactException noRule(Span span) {
        return InexactException.at(
                expression, span, part -> Messages.of("automata").sentence("inexact.thompson", part));
    }
}
