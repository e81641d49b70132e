package io.regmend.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.Tone;
import io.regmend.layout.Drawing;
import io.regmend.layout.StateShape;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.testing.Automata;
import io.regmend.testing.Dialects;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConstructionsTest {
    private static final List<String> TEXTS = Texts.upTo(5, "abc");

    @Test
    void theLectureHasTheStatesOfTheTextbook() {
        Expression expression = Expression.parse("(a+b)*abb", Dialects.TEXTBOOK);

        assertThat(Stream.of(Method.NFA, Method.SUBSETS, Method.MINIMISATION)
                        .map(method -> carryOut(Plan.of(method, AutomatonKind.THOMPSON), expression)
                                .result()
                                .states()
                                .size()))
                .containsExactly(11, 5, 4);
        assertThat(carryOut(Plan.of(Method.SUBSETS, AutomatonKind.THOMPSON), expression)
                        .slide(1)
                        .sentence()
                        .text())
                .isEqualTo(
                        "From A on a, the NFA reaches {3,8}, whose ε-closure is {1,2,3,4,6,7,8}. That set is new: B.");
        assertThat(((StateRemoval) carryOut(Plan.of(Method.ELIMINATION, AutomatonKind.THOMPSON), expression))
                        .shortest())
                .isEqualTo("(a+b)*abb");
    }

    @ParameterizedTest
    @EnumSource(names = {"THOMPSON", "FRAGMENTS", "DERIVATIVES"})
    void everyLastStepHasTheLanguageThatJavaGivesThePattern(AutomatonKind origin) {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(60); i++) {
            String pattern = pattern(random, 3);
            Expression expression = Expression.parse(pattern, Dialects.JAVA);
            List<String> language =
                    TEXTS.stream().filter(text -> text.matches(pattern)).toList();
            for (Method method : List.of(Method.NFA, Method.SUBSETS, Method.MINIMISATION)) {
                Construction construction = carryOut(Plan.of(method, origin), expression);
                IntStream.range(0, construction.size()).forEach(construction::slide);
                List<Slide.Picture> last =
                        construction.slide(construction.size() - 1).pictures();
                Slide.Picture result = last.get(last.size() - 1);

                assertThat(TEXTS.stream().filter(text -> accepts(result.automaton(), 0, text)))
                        .as("%s of %s", method, pattern)
                        .isEqualTo(language);
                assertThat(IntStream.range(0, result.automaton().states().size())
                                .mapToObj(result.tones()::of))
                        .doesNotContain(Tone.UNBUILT, Tone.WITHHELD);
            }
            assertThat(carryOut(Plan.of(Method.MINIMISATION, origin), expression)
                            .result()
                            .states())
                    .as(pattern)
                    .hasSameSizeAs(AutomatonKind.MINIMAL
                            .build(expression, false, Budget.unlimited())
                            .states());
        }
    }

    @Test
    void eliminationInAnyOrderGivesTheLanguage() {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(150); i++) {
            Automaton drawn = drawn(random, 4, true);
            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, drawn.states().size()).boxed().toList());
            Collections.shuffle(order, random);
            StateRemoval removal = (StateRemoval) new Plan(Method.ELIMINATION, AutomatonKind.DRAWN, Method.NFA, order)
                    .carryOut(Expression.parse("", Dialects.JAVA), Optional.of(drawn), Budget.unlimited());
            IntStream.range(0, removal.size())
                    .forEach(index -> Drawing.of(
                            removal.slide(index).pictures().get(0).automaton(), Set.of(), Budget.unlimited()));

            assertThat(removal.goneAt(removal.size() - 1)).isEqualTo(order);
            for (String pattern : List.of(removal.pattern(), removal.shortest())) {
                Matcher matcher = new Setting(Dialects.JAVA, Mode.WHOLE_TEXT).matcher(pattern, Budget.unlimited());
                assertThat(TEXTS.stream().filter(matcher::matches))
                        .as(pattern)
                        .isEqualTo(TEXTS.stream()
                                .filter(text -> accepts(drawn, 0, text))
                                .toList());
            }
        }
    }

    @Test
    void eachSplitHasAShortestWordThatTellsItsStatesApart() {
        Random random = Seeded.random();
        int splits = 0;
        for (int i = 0; i < Seeded.cases(200); i++) {
            Automaton dfa = drawn(random, 7, false);
            Construction steps = Plan.of(Method.MINIMISATION, AutomatonKind.DRAWN)
                    .carryOut(Expression.parse("", Dialects.JAVA), Optional.of(dfa), Budget.unlimited());
            for (int index = 1; index < steps.size() - 1; index++, splits++) {
                List<Integer> pair =
                        steps.slide(index).pictures().get(0).tones().focus();
                String word = steps.slide(index).log().get(0).get(3);
                Predicate<String> tells = text -> accepts(dfa, pair.get(0), text) != accepts(dfa, pair.get(1), text);

                assertThat(word).matches(tells);
                assertThat(Texts.upTo(word.length() - 1, "ab")).noneMatch(tells);
            }
            assertThat(TEXTS).allMatch(text -> accepts(dfa, 0, text) == accepts(steps.result(), 0, text));
        }
        assertThat(splits).isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a{500}              ; NFA     ; only up to the limit of 500 states
            (a|b)*a(a|b){9}     ; SUBSETS ; only up to the limit of 500 states
            a\\bb               ; NFA     ; has no rule for \\b
            (a|b)\\1            ; NFA     ; an automaton here does not remember what a group has captured
            """)
    void whatCannotBeShownIsRefusedByName(String pattern, Method method, String reason) {
        assertThatThrownBy(() ->
                        carryOut(Plan.of(method, AutomatonKind.THOMPSON), Expression.parse(pattern, Dialects.JAVA)))
                .hasMessageContaining(reason);
    }

    @Test
    void noEdgeOfALongLoopRunsThroughAState() {
        Drawing drawing = Drawing.of(
                AutomatonKind.THOMPSON.build(
                        Expression.parse("((a{40})*|b)*", Dialects.JAVA), false, Budget.unlimited()),
                Set.of(),
                Budget.unlimited());

        assertThat(drawing.arrows())
                .allMatch(arrow -> IntStream.range(1, arrow.points().size())
                        .allMatch(i -> drawing.nodes().stream()
                                .filter(node -> node.id() != arrow.from() && node.id() != arrow.to())
                                .allMatch(node -> java.awt.geom.Line2D.ptSegDist(
                                                arrow.points().get(i - 1).x(),
                                                arrow.points().get(i - 1).y(),
                                                arrow.points().get(i).x(),
                                                arrow.points().get(i).y(),
                                                node.centre().x(),
                                                node.centre().y())
                                        > StateShape.RADIUS)));
    }

    private static Construction carryOut(Plan plan, Expression expression) {
        return plan.carryOut(expression, Optional.empty(), Budget.unlimited());
    }

    private static boolean accepts(Automaton automaton, int from, String text) {
        return Automata.accepts(automaton, from, text.codePoints());
    }

    /** It may lack edges, and have states that are dead or out of reach. */
    private static Automaton drawn(Random random, int most, boolean nondeterministic) {
        int size = 1 + random.nextInt(most);
        List<DrawnAutomaton.Transition> moves = new ArrayList<>();
        for (int from = 0; from < size; from++) {
            for (String label : nondeterministic ? List.of("a", "b", "a", "", "ab") : List.of("a", "b")) {
                if (random.nextInt(10) < (nondeterministic ? 3 : 9)) {
                    moves.add(new DrawnAutomaton.Transition(
                            from,
                            random.nextInt(size),
                            label.chars().mapToObj(SymbolSet::of).toList()));
                }
            }
        }
        return new DrawnAutomaton(
                        "any",
                        IntStream.range(0, size)
                                .mapToObj(i -> new DrawnAutomaton.Circle(
                                        "q" + i, random.nextBoolean(), new Automaton.Spot(90 * i, i % 2 * 70)))
                                .toList(),
                        moves)
                .automaton();
    }

    private static String pattern(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 0 -> List.of("a", "b", "c", "[ab]", "()").get(random.nextInt(5));
            case 1 -> "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + "|c)";
            case 2 ->
                "(" + pattern(random, depth - 1) + ")"
                        + List.of("*", "+", "?", "{2,3}", "{2,}", "{0}").get(random.nextInt(6));
            default -> pattern(random, depth - 1) + pattern(random, depth - 1);
        };
    }
}
