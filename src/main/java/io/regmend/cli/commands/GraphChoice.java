package io.regmend.cli.commands;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.FragmentNfa;
import io.regmend.cli.io.Refusal;
import io.regmend.construction.Construction;
import io.regmend.construction.Method;
import io.regmend.construction.Plan;
import io.regmend.construction.StateRemoval;
import io.regmend.limits.Budget;
import io.regmend.rewrite.Elimination;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code graph} that say what is drawn. */
final class GraphChoice {
    private static final Messages WORDS = Messages.of("cli");

    /** Each {@link AutomatonKind}, the pattern for an automaton, and the railroad diagram. */
    enum Kind {
        THOMPSON,
        FRAGMENTS,
        DERIVATIVES,
        DFA,
        MINIMAL,
        PATTERN,
        DIAGRAM
    }

    /** What a construction starts from. */
    enum Source {
        THOMPSON,
        FRAGMENTS,
        DERIVATIVES,
        DFA,
        MINIMAL
    }

    @Option(names = "--kind", paramLabel = "KIND")
    private @Nullable Kind kind;

    @Option(names = "--from", paramLabel = "KIND")
    private @Nullable Source from;

    @Option(names = "--order", paramLabel = "STATE", split = ",")
    private List<String> order = new ArrayList<>();

    @Option(names = "--complete")
    private boolean complete;

    @Option(names = "--priorities")
    private boolean priorities;

    boolean is(Kind some) {
        return kind == some;
    }

    /** Refuses options that do not go together. */
    void check(boolean drawn, boolean steps) {
        boolean dfa = is(Kind.DFA) || is(Kind.MINIMAL);
        refuseIf(complete && !dfa, "graph.notDeterministic");
        refuseIf(complete && (drawn || steps || from != null), "graph.completeAlone");
        refuseIf(!order.isEmpty() && !is(Kind.PATTERN), "graph.orderAlone");
        refuseIf(from != null && !is(Kind.PATTERN) && (!dfa || from.compareTo(Source.DFA) >= 0), "graph.fromAlone");
        refuseIf(
                drawn
                        && ((kind != null && !dfa && !is(Kind.PATTERN))
                                || (from != null && from.compareTo(Source.DFA) < 0)),
                "graph.drawnKind");
        refuseIf(steps && (is(Kind.DIAGRAM) || is(Kind.DERIVATIVES) || (drawn && kind == null)), "graph.noSteps");
    }

    Automaton automaton(Expression expression, Optional<Automaton> drawn) {
        if (drawn.isPresent() || from != null) {
            return kind == null
                    ? drawn.orElseThrow()
                    : construction(expression, drawn).result();
        }
        Automaton built = AutomatonKind.valueOf(
                        Objects.requireNonNullElse(kind, Kind.FRAGMENTS).name())
                .build(expression, complete, Budget.unlimited());
        return priorities && built.kind() == AutomatonKind.FRAGMENTS && built.hasSymbolsOnEdges()
                ? FragmentNfa.withPriorities(built)
                : built;
    }

    /**
     * The pattern from state elimination. If no order of states is given, one is chosen that keeps the pattern short.
     */
    String pattern(Expression expression, Optional<Automaton> drawn) {
        return order.isEmpty()
                ? Elimination.patternOf(
                        plan(drawn).subject(expression, drawn, Budget.unlimited()),
                        expression.syntax().dialect(),
                        Budget.unlimited())
                : ((StateRemoval) construction(expression, drawn)).pattern();
    }

    private Plan plan(Optional<Automaton> drawn) {
        Method method = is(Kind.PATTERN)
                ? Method.ELIMINATION
                : is(Kind.MINIMAL) ? Method.MINIMISATION : is(Kind.DFA) ? Method.SUBSETS : Method.NFA;
        Source source = Objects.requireNonNullElse(
                from,
                method == Method.NFA && !is(Kind.THOMPSON)
                        ? Source.FRAGMENTS
                        : method == Method.ELIMINATION && drawn.isEmpty() ? Source.MINIMAL : Source.THOMPSON);
        AutomatonKind origin = drawn.isPresent()
                ? AutomatonKind.DRAWN
                : source.compareTo(Source.DFA) < 0 ? AutomatonKind.valueOf(source.name()) : AutomatonKind.THOMPSON;
        return new Plan(
                method,
                origin,
                source == Source.DFA ? Method.SUBSETS : source == Source.MINIMAL ? Method.MINIMISATION : Method.NFA,
                List.of());
    }

    Construction construction(Expression expression, Optional<Automaton> drawn) {
        Plan plan = plan(drawn);
        if (order.isEmpty()) {
            return plan.carryOut(expression, drawn, Budget.unlimited());
        }
        Automaton subject = plan.subject(expression, drawn, Budget.unlimited());
        List<String> names = IntStream.range(0, subject.states().size())
                .mapToObj(subject::shortName)
                .toList();
        order.stream().filter(name -> !names.contains(name.strip())).findFirst().ifPresent(name -> {
            throw new Refusal(WORDS.text(
                    "graph.noState",
                    name,
                    subject.nameOf(IntStream.range(0, names.size()).boxed().toList(), 20)));
        });
        return plan.inOrder(
                        order.stream().map(name -> names.indexOf(name.strip())).toList())
                .carryOut(expression, drawn, Budget.unlimited());
    }

    private static void refuseIf(boolean wrong, String key) {
        if (wrong) {
            throw new Refusal(WORDS.text(key));
        }
    }
}
