package io.regmend.automata;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Ends;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the fragment NFA of a pattern bottom-up, in source order. */
public final class FragmentBuilder {
    private final Expression expression;
    private final Budget budget;
    private final @Nullable BuildLog log;
    private final IdentityHashMap<Node, Term.Labelled> terms = new IdentityHashMap<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final Set<FragmentNfa.Note> notes = EnumSet.noneOf(FragmentNfa.Note.class);

    /**
     * Whether {@code ^} and {@code $} are resolved into edges. That needs a pattern with no guard that could stand
     * between an anchor and the symbols around it.
     */
    private final boolean resolvesAnchors;

    private long edges;

    private FragmentBuilder(Expression expression, Budget budget, @Nullable BuildLog log) {
        this.expression = expression;
        this.budget = budget;
        this.log = log;
        expression
                .terms(Term.Labelled.class)
                .forEach(term -> terms.putIfAbsent(term.label().node(), term));
        resolvesAnchors = !hasGuard(expression.syntax().root(), false);
    }

    static Automaton automaton(Expression expression, Budget budget) {
        return new FragmentBuilder(expression, budget, null).build();
    }

    /** The construction, step by step. Throws a {@link io.regmend.limits.LimitException} for a large pattern. */
    public static List<BuildStep> steps(Expression expression, Budget budget) {
        BuildLog log = new BuildLog(expression);
        return log.steps(new FragmentBuilder(expression, budget.limitedTo(Limit.AUTOMATON_WORK), log).build());
    }

    private Automaton build() {
        Node root = expression.syntax().root();
        Vertex start = vertex(Vertex.Kind.START, expression.label(1), SymbolSet.NONE);
        Fragment whole = fragment(root, Ends.BOTH);
        start.edges.addAll(whole.in);
        start.accepting = whole.isSkippable();
        whole.out.forEach(exit -> exit.vertex().accepting = true);
        logged(root.span(), vertices.stream().anyMatch(Vertex::isResolvedAway) ? "finish.anchors" : "finish", whole);
        return FragmentNfa.of(expression, AnchorResolution.resolve(vertices, budget), notes);
    }

    private Fragment fragment(Node node, Ends ends) {
        budget.spend(1);
        Term.Labelled term = terms.get(node);
        if (node instanceof Node.Conditional) {
            note(FragmentNfa.Note.CONDITIONAL, true);
            Fragment yes = fragment(node.children().get(0), ends);
            Fragment no = node.children().size() > 1 ? fragment(node.children().get(1), ends) : Fragment.empty();
            return logged(node.span(), "choice", yes.or(no));
        } else if (term != null) {
            return labelled(term, ends);
        } else if (node instanceof Node.Repeat repeat) {
            return repeat(repeat, ends);
        } else if (node instanceof Node.Group group) {
            note(FragmentNfa.Note.ATOMIC, group.kind() == Node.Group.Kind.ATOMIC);
            return fragment(group.body(), ends);
        }
        List<Node> parts = node.children().stream()
                .filter(part -> node instanceof Node.Choice || !(part instanceof Node.FlagSwitch))
                .toList();
        boolean choice = node instanceof Node.Choice;
        Fragment soFar = Fragment.empty();
        for (int i = 0; i < parts.size(); i++) {
            Fragment next = fragment(parts.get(i), choice ? ends : ends.inner(i == 0, i == parts.size() - 1));
            Span span = parts.get(0).span().through(parts.get(i).span());
            soFar = i == 0 ? next : choice ? logged(span, "choice", soFar.or(next)) : concatenation(span, soFar, next);
        }
        return soFar;
    }

    private Fragment labelled(Term.Labelled term, Ends ends) {
        Label label = term.label();
        if (term instanceof Term.Symbol symbol) {
            return logged(label.span(), "atom", symbol(label, symbol.symbols()));
        } else if (term instanceof Term.Epsilon) {
            return logged(label.span(), "empty", Fragment.empty());
        } else if (term instanceof Term.LineBreak) {
            Fragment pair = symbol(label, SymbolSet.of('\r')).then(symbol(label, SymbolSet.of('\n')), this::connect);
            return logged(label.span(), "lineBreak", pair.or(symbol(label, LineBreaks.VERTICAL_SPACE)));
        }
        Vertex.Kind kind = kind(label.node());
        if (kind == Vertex.Kind.TEXT_START ? ends.hasStart() : kind == Vertex.Kind.TEXT_END && ends.hasEnd()) {
            return logged(label.span(), "outerAnchor", Fragment.empty());
        }
        Vertex vertex = vertex(resolvesAnchors ? kind : Vertex.Kind.GUARD, label, SymbolSet.NONE);
        note(FragmentNfa.Note.GUARDS, vertex.kind == Vertex.Kind.GUARD);
        return logged(label.span(), vertex.kind == Vertex.Kind.GUARD ? "guard" : "anchor", Fragment.atom(vertex));
    }

    /**
     * Writes a repetition out as copies. {@code A{2,4}} is {@code AA(AA?)?}, {@code A{3,}} is {@code AAA+}, and
     * {@code A*} is {@code (A+)?}.
     */
    private Fragment repeat(Node.Repeat repeat, Ends ends) {
        Quantifier quantifier = repeat.quantifier();
        boolean lazy = quantifier.greed() == Quantifier.Greed.LAZY;
        boolean once = quantifier.max() <= 1;
        int count = quantifier.isUnbounded() ? Math.max(1, quantifier.min()) : quantifier.max();
        note(FragmentNfa.Note.ATOMIC, quantifier.greed() == Quantifier.Greed.POSSESSIVE);
        note(FragmentNfa.Note.COPIES, count > 1);
        Limit.STATES.check(count);
        Deque<Fragment> copies = new ArrayDeque<>();
        for (int i = 0; i < count; i++) {
            copies.push(fragment(repeat.body(), once ? ends : Ends.NEITHER));
            note(
                    FragmentNfa.Note.EMPTY_LOOP,
                    !once
                            && copies.element().isSkippable()
                            && !copies.element().in.isEmpty());
        }
        Fragment rest = Fragment.empty();
        for (int number = count; number >= 1; number--) {
            Fragment copy = copies.pop();
            rest = number < count
                    ? copy.then(rest, this::connect)
                    : quantifier.isUnbounded() ? copy.plus(lazy, this::connect) : copy;
            rest = number > quantifier.min() ? rest.optional(lazy) : rest;
            budget.spend(rest.in.size() + (long) rest.out.size());
        }
        String rule = count != 1
                ? "count"
                : !quantifier.isUnbounded()
                        ? (quantifier.min() == 0 ? "optional" : "count")
                        : quantifier.min() == 0 ? "star" : "plus";
        return logged(repeat.span(), rule + (lazy && !rule.equals("count") ? ".lazy" : ""), rest);
    }

    private Fragment concatenation(Span span, Fragment a, Fragment b) {
        String rule = "concatenation" + (a.isSkippable() ? ".a" : "") + (b.isSkippable() ? ".b" : "");
        budget.spend(a.out.size());
        return logged(span, rule, a.then(b, this::connect));
    }

    private Fragment symbol(Label label, SymbolSet symbols) {
        return Fragment.atom(vertex(Vertex.Kind.SYMBOL, label, symbols));
    }

    private Vertex vertex(Vertex.Kind kind, Label label, SymbolSet symbols) {
        Vertex vertex = new Vertex(kind, label, symbols);
        vertices.add(vertex);
        Limit.STATES.check(vertices.size());
        if (log != null && kind != Vertex.Kind.START) {
            log.added(vertex);
        }
        return vertex;
    }

    private void connect(Vertex from, Vertex to) {
        Limit.EDGES.check(++edges);
        if (log != null) {
            log.added(from, to);
        }
    }

    private Fragment logged(Span span, String rule, Fragment result) {
        if (log != null) {
            log.step(span, rule, result);
        }
        return result;
    }

    private void note(FragmentNfa.Note note, boolean applies) {
        if (applies) {
            notes.add(note);
        }
    }

    /** Whether a node holds a guard. An anchor inside a repetition counts, because engines differ on empty rounds. */
    private boolean hasGuard(Node node, boolean repeated) {
        Term.Labelled term = terms.get(node);
        if (term instanceof Term.Guard || term instanceof Term.Backreference || term instanceof Term.Call) {
            return repeated || kind(node) == Vertex.Kind.GUARD;
        }
        for (Node child : node.children()) {
            if (hasGuard(
                    child,
                    repeated
                            || (node instanceof Node.Repeat repeat
                                    && repeat.quantifier().max() > 1))) {
                return true;
            }
        }
        return false;
    }

    static Vertex.Kind kind(Node node) {
        if (!(node instanceof Node.Anchor anchor)) {
            return Vertex.Kind.GUARD;
        }
        return switch (anchor.kind()) {
            case TEXT_START, PREVIOUS_MATCH_END -> Vertex.Kind.TEXT_START;
            case TEXT_END, LAST_LINE_END -> Vertex.Kind.TEXT_END;
            default -> Vertex.Kind.GUARD;
        };
    }
}
