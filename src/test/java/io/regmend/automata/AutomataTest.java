package io.regmend.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dk.brics.automaton.RegExp;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.testing.Automata;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import io.regmend.trace.Trace;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AutomataTest {
    private static final List<String> ANCHORED = List.of(
            "a",
            "b?",
            "a*",
            "\\n",
            "\\r",
            "\\s",
            "\\s*",
            "[^a]",
            "^",
            "$",
            "$",
            "\\z",
            "(?d:$)",
            "(?:a|$)",
            "(?:^|b)",
            "(?:$\\r)?",
            "|");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a+?b      ; 1 / 2,1 /
            a*?b      ; 2,1 / 2,1 /
            a??b??c   ; 3,2,1 / 3,2 / 3 /
            a??b?c    ; 2,3,1 / 2,3 / 3 /
            (a|b??)a  ; 1,3,2 / 3 / 3 /
            (a+?b?)c  ; 1 / 2,3,1 / 3 /
            x(a|a??)y ; 1 / 2,4,3 / 4 / 4 /
            a{2,4}b   ; 1 / 2 / 3,5 / 4,5 / 5 /
            a{2,}b    ; 1 / 2 / 2,3 /
            (a*)*b    ; 1,2 / 1,2 /
            ^a$       ; 1 /
            a?^b      ; 1,2 / /
            """)
    void fragmentEdgesAreInTheOrderOfTheirPriority(String pattern, String edges) {
        String drawn = build(AutomatonKind.FRAGMENTS, pattern).states().stream()
                .map(state -> state.edges().stream()
                        .map(edge -> String.valueOf(edge.to()))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("/"));

        assertThat(drawn).isEqualTo(edges.replace(" ", ""));
    }

    @ParameterizedTest
    @EnumSource(names = "DRAWN", mode = EnumSource.Mode.EXCLUDE)
    void hasTheLanguageOfTheMatcher(AutomatonKind kind) {
        Random random = Seeded.random();
        RandomPatterns patterns = new RandomPatterns(random);
        Disagreements disagreements = new Disagreements();
        for (int i = 0; i < Seeded.cases(600); i++) {
            boolean anchored = i % 3 > 0 && kind != AutomatonKind.THOMPSON;
            Expression expression = anchored ? anchored(random) : patterns.expression();
            Automaton automaton = kind.build(expression, i % 2 == 0, Budget.unlimited());
            Matcher matcher = new Matcher(expression, Mode.WHOLE_TEXT, Budget.unlimited());
            disagreements.compare(automaton.exact(), true, expression::source);
            for (String text : Texts.upTo(anchored ? 3 : 4, anchored ? "ab\n\r " : "abc")) {
                disagreements.compare(
                        accepts(automaton, text),
                        matcher.matches(text),
                        () -> Disagreements.describe(expression, text));
            }
        }
        disagreements.assertNone();
    }

    @Test
    void minimalDfasHaveTheSizesThatBricsFinds() {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(300); i++) {
            String pattern = plain(random, 4, List.of("*", "+", "?", "{2}", "{1,3}"));
            dk.brics.automaton.Automaton peer = new RegExp(pattern).toAutomaton();
            peer.minimize();

            assertThat(build(AutomatonKind.MINIMAL, pattern).states())
                    .as(pattern)
                    .hasSize(peer.getNumberOfStates());
        }
    }

    @Test
    void followingTheFirstEdgeFirstFindsTheMatchThatJavaFinds() {
        Random random = Seeded.random();
        Disagreements disagreements = new Disagreements();
        for (int i = 0; i < Seeded.cases(400); i++) {
            // The NFA does not order accepting among the edges, so the pattern ends in a vertex.
            String pattern = plain(random, 3, List.of("*", "+", "?", "*?", "+?", "??", "{1,2}", "{0,2}?")) + "[ab]";
            Automaton nfa = build(AutomatonKind.FRAGMENTS, pattern);
            if (nfa.notes().stream().noneMatch(note -> note.text().contains("empty text"))) {
                for (String text : Texts.upTo(4, "abc")) {
                    java.util.regex.Matcher real = Pattern.compile(pattern).matcher(text);
                    disagreements.compare(
                            firstEnd(nfa, 0, text, 0),
                            real.lookingAt() ? real.end() : -1,
                            () -> pattern + " on " + text);
                }
            }
        }
        disagreements.assertNone();
    }

    @Test
    void statesAreNamedAsInATextbook() {
        assertThat(build(AutomatonKind.DERIVATIVES, "(a|b)*abb").states())
                .extracting(Automaton.State::name)
                .containsExactly("(a|b)*abb", "bb", "b", "ε");
        assertThat(build(AutomatonKind.DERIVATIVES, "ab|cb").states())
                .extracting(Automaton.State::name)
                .containsExactly("ab|cb", "b", "ε");
        assertThat(build(AutomatonKind.DFA, "(a|b)*abb").states())
                .extracting(Automaton.State::caption)
                .containsExactly("{q0}", "{q0,q1}", "{q0,q2}", "{q0,q3}");
        assertThat(build(AutomatonKind.MINIMAL, "a*|a+").states())
                .extracting(Automaton.State::caption)
                .containsExactly("{A,B}");
    }

    @Test
    void aCompleteDfaHasATrapOverTheAlphabet() {
        Automaton dfa = AutomatonKind.MINIMAL.build(
                Expression.parse("ab*", Dialects.TEXTBOOK.withAlphabet("abc")), true, Budget.unlimited());
        TransitionTable table = TransitionTable.of(dfa);

        assertThat(table.columns()).extracting(TransitionTable.Column::heading).containsExactly("a", "b", "c");
        assertThat(IntStream.range(0, 3)
                        .mapToObj(state -> table.columns().stream()
                                .map(column -> table.cell(state, column))
                                .collect(Collectors.joining())))
                .containsExactly("B∅∅", "∅B∅", "∅∅∅");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a(?=b).      ; (?=b)
            (a)\\1       ; \\1
            x(?>a|ab)c   ; (?>a|ab)
            x(?:ab)++c   ; (?:ab)++
            """)
    void namesThePartThatPreventsAnExactDfaAndMarksTheFragmentNfa(String pattern, String part) {
        assertThatThrownBy(() -> build(AutomatonKind.DFA, pattern))
                .isInstanceOfSatisfying(
                        InexactException.class,
                        e -> assertThat(e.span().of(pattern)).isEqualTo(part));
        assertThat(build(AutomatonKind.FRAGMENTS, pattern).exact()).isFalse();
    }

    @Test
    void refusesAnExponentialDfaButNotItsNfa() {
        assertThatThrownBy(() -> build(AutomatonKind.DFA, "(a|b)*a(a|b){30}"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("100,000");
        assertThat(build(AutomatonKind.DERIVATIVES, "(a|b)*a(a|b){30}").states())
                .hasSize(32);
    }

    @Test
    void theConstructionIsToldBottomUp() {
        List<BuildStep> steps = FragmentBuilder.steps(Expression.parse("a+?b?", Dialects.JAVA), Budget.unlimited());

        assertThat(steps)
                .extracting(step -> step.span().of("a+?b?") + " " + step.in() + " " + step.out() + " " + step.k() + " "
                        + step.edges().size())
                .containsExactly(
                        "a [a] [⟨a, 0⟩] ∅ 0",
                        "a+? [a] [⟨a, 0⟩] ∅ 1",
                        "b [b] [⟨b, 0⟩] ∅ 0",
                        "b? [b] [⟨b, 0⟩] 1 0",
                        "a+?b? [a] [⟨b, 0⟩, ⟨a, 1⟩] ∅ 1",
                        "a+?b? [a] [⟨b, 0⟩, ⟨a, 1⟩] ∅ 1");
    }

    @Test
    void theStepsAddEveryStateAndEdgeOnceAndEveryRunFollowsItsTrace() {
        RandomPatterns patterns = new RandomPatterns(Seeded.random(), RandomPatterns.Feature.values());
        for (int i = 0; i < Seeded.cases(400); i++) {
            Expression expression = patterns.expression();
            Automaton nfa = AutomatonKind.FRAGMENTS.build(expression, false, Budget.unlimited());
            List<BuildStep> steps = FragmentBuilder.steps(expression, Budget.unlimited());
            Trace trace = Trace.of(new Matcher(expression, Mode.WHOLE_TEXT, Budget.unlimited()), patterns.text(4));
            AutomatonRun run = new AutomatonRun(nfa, trace);

            assertThat(steps.stream().flatMap(step -> step.states().stream()))
                    .as(expression.source())
                    .doesNotHaveDuplicates()
                    .hasSize(nfa.states().size());
            assertThat(steps.stream().flatMap(step -> step.edges().stream()))
                    .doesNotHaveDuplicates()
                    .hasSize(nfa.edgeCount());
            for (int step = 1; step <= trace.lastStep(); step++) {
                assertThat(run.at(step, Budget.unlimited()).live().stream()
                                .flatMap(state -> nfa.state(state).labels().stream()))
                        .as(Disagreements.describe(expression, trace.text()))
                        .isSubsetOf(trace.step(step).takers().stream()
                                .map(Label::number)
                                .toList());
            }
        }
    }

    @Test
    void aRunShowsTheEdgeThatFailed() {
        Expression expression = Expression.parse("a(png|jpg)", Dialects.JAVA);
        Trace trace = Trace.of(new Matcher(expression, Mode.WHOLE_TEXT, Budget.unlimited()), "ajpeg");
        AutomatonRun run = new AutomatonRun(build(AutomatonKind.FRAGMENTS, expression.source()), trace);

        assertThat(run.at(3, Budget.unlimited()).live()).containsExactly(6);
        assertThat(run.at(3, Budget.unlimited()).taken()).containsExactly(new Automaton.Link(5, 6));
        assertThat(run.at(4, Budget.unlimited()).failed()).containsExactly(new Automaton.Link(6, 7));
        assertThat(run.at(4, Budget.unlimited()).visited()).containsExactlyInAnyOrder(0, 1, 5, 6);
    }

    private static Automaton build(AutomatonKind kind, String pattern) {
        return kind.build(Expression.parse(pattern, Dialects.JAVA), false, Budget.unlimited());
    }

    private static Expression anchored(Random random) {
        return Expression.parse(
                random.ints(1 + random.nextInt(5), 0, ANCHORED.size())
                        .mapToObj(ANCHORED::get)
                        .collect(Collectors.joining()),
                Dialects.JAVA);
    }

    /** In the syntax that Java and dk.brics share. */
    private static String plain(Random random, int depth, List<String> quantifiers) {
        if (depth == 0) {
            return List.of("a", "b", "c", "[ab]").get(random.nextInt(4));
        }
        String left = plain(random, depth - 1, quantifiers);
        return switch (random.nextInt(3)) {
            case 0 -> left + plain(random, depth - 1, quantifiers);
            case 1 -> "(" + left + "|" + plain(random, depth - 1, quantifiers) + ")";
            default -> "(" + left + ")" + quantifiers.get(random.nextInt(quantifiers.size()));
        };
    }

    private static boolean accepts(Automaton automaton, String text) {
        return Automata.accepts(automaton, 0, text.codePoints());
    }

    private static int firstEnd(Automaton nfa, int state, String text, int at) {
        if (nfa.state(state).accepting()) {
            return at;
        }
        return nfa.state(state).edges().stream()
                .filter(edge -> at < text.length() && edge.on().contains(text.charAt(at)))
                .mapToInt(edge -> firstEnd(nfa, edge.to(), text, at + 1))
                .filter(end -> end >= 0)
                .findFirst()
                .orElse(-1);
    }

    @Test
    void deeplyNestedStarsHaveASmallAutomaton() {
        assertThat(build(AutomatonKind.MINIMAL, "(".repeat(240) + "a" + ")*".repeat(240))
                        .states())
                .hasSize(1);
    }
}
