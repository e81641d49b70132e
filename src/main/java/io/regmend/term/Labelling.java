package io.regmend.term;

import io.regmend.limits.Limit;
import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Rounds;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a syntax tree into a term, and hands out the labels in source order. */
final class Labelling {
    private final SyntaxTree syntax;
    private final Semantics semantics;
    private final List<Label> labels = new ArrayList<>();
    private final Set<Integer> referenced = new HashSet<>();

    private final Set<Integer> earlyReporters;

    Labelling(SyntaxTree syntax) {
        this.syntax = syntax;
        this.semantics = syntax.dialect().semantics();
        this.earlyReporters = semantics.rounds().groupsThatReportAnEarlyRound(syntax.root());
        for (Node node : syntax.nodes()) {
            if (node instanceof Node.Backreference reference) {
                referenced.addAll(reference.groups());
            } else if (node instanceof Node.Conditional conditional
                    && conditional.test() != Node.Conditional.Test.LOOKAROUND) {
                referenced.addAll(conditional.groups().isEmpty() ? List.of(0) : conditional.groups());
            } else if (node instanceof Node.Call call) {
                referenced.add(call.group());
            }
        }
    }

    Expression expression() {
        Term root = operand(syntax.root());
        Limit.SUB_RUN_NESTING.check(subRunDepth(root));
        return new Expression(syntax, root, labels, referenced);
    }

    private static int subRunDepth(Term term) {
        int deepest = 0;
        for (Term child : term.children()) {
            deepest = Math.max(deepest, subRunDepth(child));
        }
        return term instanceof Term.Look || term instanceof Term.Atomic ? deepest + 1 : deepest;
    }

    /** A term that has at least one label, so that a failure in it has a place. A lone {@code (?i)} becomes ε. */
    private Term operand(Node node) {
        int before = labels.size();
        Term term = term(node);
        return labels.size() > before
                ? term
                : new Term.Epsilon(label(new Node.Empty(Span.at(node.span().end()))));
    }

    private Term term(Node node) {
        if (node instanceof Node.Literal literal) {
            return new Term.Symbol(label(node), literal.folding().variants(literal.symbol()));
        } else if (node instanceof Node.SymbolClass symbolClass) {
            return new Term.Symbol(label(node), symbolClass.symbols());
        } else if (node instanceof Node.Empty) {
            return new Term.Epsilon(label(node));
        } else if (node instanceof Node.Anchor anchor) {
            return new Term.Anchor(label(node), anchor.rule());
        } else if (node instanceof Node.Backreference reference) {
            return new Term.Backreference(
                    label(node),
                    reference.groups(),
                    reference.folding(),
                    semantics.has(Semantics.Quirk.UNSET_GROUP_IS_EMPTY));
        } else if (node instanceof Node.Conditional conditional) {
            return conditional.test() == Node.Conditional.Test.LOOKAROUND
                    ? eitherWay(conditional)
                    : conditional(label(node), conditional);
        } else if (node instanceof Node.Call call) {
            return new Term.Call(label(node), call.group());
        } else if (node instanceof Node.LineBreak) {
            Label label = label(node);
            return semantics.has(Semantics.Quirk.LINE_BREAK_IS_ATOMIC)
                    ? new Term.Atomic(label, lineBreak(label), false)
                    : lineBreak(label);
        } else if (node instanceof Node.Repeat repeat) {
            return repeat(repeat);
        } else if (node instanceof Node.Group group) {
            return group(group);
        }
        List<Term> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(node instanceof Node.Choice ? operand(child) : term(child));
        }
        return node instanceof Node.Choice
                ? new Term.Choice(List.copyOf(children))
                : new Term.Sequence(List.copyOf(children));
    }

    private Term group(Node.Group group) {
        int firstLabel = labels.size();
        return switch (group.kind()) {
            case PLAIN, BRANCH_RESET -> operand(group.body());
            case CAPTURING ->
                new Term.Capture(group.number(), operand(group.body()), earlyReporters.contains(group.number()));
            case ATOMIC -> atomic(operand(group.body()), firstLabel);
            case AHEAD, NOT_AHEAD, BEHIND, NOT_BEHIND -> look(label(group), group);
        };
    }

    private Term look(Label label, Node.Group group) {
        Term body = operand(group.body());
        List<Integer> groups = groupsIn(body);
        return new Term.Look(
                label, group.kind(), body, groups, certainGroups(body) == groups.size(), isEntangled(body));
    }

    private Term conditional(Label label, Node.Conditional conditional) {
        List<Node> branches = conditional.children();
        Term yes = operand(branches.get(0));
        Term no = branches.size() > 1 ? operand(branches.get(1)) : new Term.Sequence(List.of());
        return new Term.Conditional(label, conditional.test(), conditional.groups(), List.of(yes, no));
    }

    /**
     * Turns a conditional on a lookaround into a choice, which needs no θ: {@code (?(?=x)a|b)} becomes
     * {@code (?=x)a|(?!x)b}.
     */
    private Term eitherWay(Node.Conditional conditional) {
        List<Node> branches = conditional.children();
        Term yes = operand(branches.get(0));
        Term.Look look =
                (Term.Look) (yes instanceof Term.Sequence ? yes.children().get(0) : yes);
        Term opposite = new Term.Look(
                look.label(),
                look.kind().opposite(),
                look.body(),
                look.groups(),
                look.setsAllGroups(),
                look.entangled());
        return new Term.Choice(List.of(
                yes, branches.size() > 1 ? new Term.Sequence(List.of(opposite, operand(branches.get(1)))) : opposite));
    }

    private static List<Integer> groupsIn(Term body) {
        return Expression.subterms(body).stream()
                .flatMap(term -> term instanceof Term.Capture capture ? Stream.of(capture.group()) : Stream.empty())
                .toList();
    }

    /** How many groups take part in every match of a term. */
    private static int certainGroups(Term term) {
        if (term instanceof Term.Choice
                || term instanceof Term.Conditional
                || (term instanceof Term.Repeat repeat && repeat.quantifier().min() == 0)
                || (term instanceof Term.Look look && look.kind().isNegative())) {
            return 0;
        }
        int groups = term instanceof Term.Capture ? 1 : 0;
        for (Term child : term.children()) {
            groups += certainGroups(child);
        }
        return groups;
    }

    private Term atomic(Term body, int firstLabel) {
        return new Term.Atomic(labels.get(firstLabel), body, isEntangled(body));
    }

    private Term repeat(Node.Repeat repeat) {
        int firstLabel = labels.size();
        Term body = operand(repeat.body());
        Quantifier quantifier = repeat.quantifier();
        if (body instanceof Term.Symbol) {
            return new Term.Repeat(body, quantifier, EmptyRound.UNCHECKED);
        }
        Rounds rounds = semantics.rounds();
        boolean possessive = quantifier.greed() == Quantifier.Greed.POSSESSIVE;
        // A simple body matches in only one way, unless it has \R, which can take CR LF or just the CR.
        boolean ambiguous = !repeat.body().isSimple() || hasLineBreak(body);
        // If the engine never goes back into a round, the body becomes atomic. A possessive loop is atomic as a whole,
        // so there this matters only when a second round is required.
        if (ambiguous
                && (possessive
                        ? quantifier.min() > 1 && rounds.arePossessiveOneByOne()
                        : !rounds.areTriedAgain(repeat))) {
            body = body instanceof Term.Atomic ? body : atomic(body, firstLabel);
        }
        EmptyRound emptyRound = emptyRound(repeat, body);
        if (emptyRound == EmptyRound.ONLY_THE_FIRST) {
            return asAnAutomaton(body, quantifier);
        }
        Term loop = new Term.Repeat(
                body,
                possessive ? quantifier.withGreed(Quantifier.Greed.GREEDY) : quantifier,
                emptyRound,
                rounds.eachClearsItsGroups() && quantifier.max() > 1 ? groupsIn(body) : List.of());
        return possessive ? atomic(loop, firstLabel) : loop;
    }

    /**
     * A repetition for an engine that runs an automaton, as Go's does. It needs no check for empty rounds: the walk
     * drops a list that it has already visited, just as an automaton drops a state. Only {@code r*} changes, to
     * {@code (r+)?}, so that entering the loop and repeating it are different lists.
     */
    private static Term asAnAutomaton(Term body, Quantifier quantifier) {
        return quantifier.min() > 0 || !quantifier.isUnbounded()
                ? new Term.Repeat(body, quantifier, EmptyRound.UNCHECKED)
                : new Term.Repeat(
                        new Term.Repeat(body, quantifier.withCounts(1, Quantifier.UNBOUNDED), EmptyRound.UNCHECKED),
                        quantifier.withCounts(0, 1),
                        EmptyRound.UNCHECKED);
    }

    /** The flavor's rule for an empty round. If a cheaper rule gives the same matches with fewer paths, that one. */
    private EmptyRound emptyRound(Node.Repeat repeat, Term body) {
        if (!mayBeEmpty(body)) {
            return EmptyRound.UNCHECKED;
        }
        EmptyRound rule = semantics.rounds().afterAnEmptyRound(repeat);
        return switch (rule) {
            case GOES_ON_THEN_LEAVES, LAST_DUE_LEAVES ->
                laterRoundsMatter(body) ? rule : EmptyRound.LEAVES_AFTER_MINIMUM;
            case GOES_ON_THEN_REFUSED -> laterRoundsMatter(body) ? rule : EmptyRound.REFUSED;
            default -> rule;
        };
    }

    /**
     * Whether the rounds after an empty round could change which match is found first.
     *
     * <p>In {@code (a*){1000}} they cannot. The body tries the empty word last, so whatever a later round could read,
     * the round before has already tried. Skipping those rounds leaves one path instead of a thousand.
     */
    private boolean laterRoundsMatter(Term body) {
        return !referenced.isEmpty() || !triesEmptyLast(body);
    }

    /**
     * Whether a term can match the empty word at any position, and tries that last. {@code a*} does; {@code a*?} does
     * not.
     */
    private static boolean triesEmptyLast(Term term) {
        if (term instanceof Term.Repeat repeat) {
            return repeat.quantifier().min() == 0
                    && repeat.quantifier().greed() == Quantifier.Greed.GREEDY
                    && !mayBeEmpty(repeat.body());
        }
        List<Term> children = term.children();
        boolean last = term instanceof Term.Epsilon
                || term instanceof Term.Sequence
                || term instanceof Term.Capture
                || term instanceof Term.Choice;
        for (int i = 0; last && i < children.size(); i++) {
            last = (term instanceof Term.Choice && i < children.size() - 1)
                    ? !mayBeEmpty(children.get(i))
                    : triesEmptyLast(children.get(i));
        }
        return last;
    }

    /** Uses a loop and not a stream, because a stream takes ten stack frames for each level of nesting. */
    private static boolean mayBeEmpty(Term term) {
        if (term instanceof Term.Guard
                || (term instanceof Term.Repeat repeat && repeat.quantifier().min() == 0)) {
            return true;
        }
        int empty = 0;
        for (Term child : term.children()) {
            empty += mayBeEmpty(child) ? 1 : 0;
        }
        return (term instanceof Term.Choice || term instanceof Term.Conditional)
                ? empty > 0
                : !(term instanceof Term.Symbol) && empty == term.children().size();
    }

    private static Term lineBreak(Label label) {
        Term pair = new Term.Sequence(
                List.of(new Term.Symbol(label, SymbolSet.of('\r')), new Term.Symbol(label, SymbolSet.of('\n'))));
        return new Term.LineBreak(
                label, new Term.Choice(List.of(pair, new Term.Symbol(label, LineBreaks.VERTICAL_SPACE))));
    }

    private boolean isEntangled(Term term) {
        return !referenced.isEmpty()
                && Expression.subterms(term).stream()
                        .anyMatch(inner -> inner instanceof Term.Backreference
                                || inner instanceof Term.Conditional
                                || inner instanceof Term.Call
                                || (inner instanceof Term.Capture capture && referenced.contains(capture.group())));
    }

    private static boolean hasLineBreak(Term term) {
        return Expression.subterms(term).stream().anyMatch(Term.LineBreak.class::isInstance);
    }

    private Label label(Node node) {
        Label label = new Label(labels.size() + 1, node);
        labels.add(label);
        return label;
    }
}
