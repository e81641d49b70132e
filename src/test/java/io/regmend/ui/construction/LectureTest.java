package io.regmend.ui.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.regmend.automata.Automaton;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.Tone;
import io.regmend.construction.Method;
import io.regmend.construction.Slide;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.layout.StateShape;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.testing.Dialects;
import io.regmend.testing.Samples;
import io.regmend.ui.Desk;
import io.regmend.ui.model.Side;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFile;
import io.regmend.workspace.DocumentFormat;
import io.regmend.workspace.OpenedAutomaton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LectureTest {
    private final Desk desk =
            Desk.on(new Document("(a+b)*abb", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of("abb"), List.of()));
    private final ConstructionViewModel construction = desk.model().automaton().construction();

    @Test
    void aClickerLeadsFromThePatternBackToAPatternAndBack() {
        desk.act(window -> window.presentation().start(1366, 768));
        List<Method> seen = new ArrayList<>();
        for (int click = 0; click < 40; click++) {
            desk.act(window -> window.clicker().forward());
            seen.add(construction.plan().getValue().method());
        }
        assertThat(seen.stream().distinct()).containsExactly(Method.values());
        assertThat(construction.found().getValue()).contains("(a+b)*abb");

        IntStream.range(0, 40)
                .forEach(click -> desk.act(window -> window.clicker().back()));
        assertThat(construction.isOpen().getValue()).isFalse();
    }

    @Test
    void predictAsksBeforeEachStepAndShowsNothingOfIt() {
        desk.act(window -> window.automaton().construct(Method.SUBSETS));
        desk.act(window -> window.predict().on().set(true));

        desk.act(window -> construction.forward());
        assertThat(slide().sentence().text()).isEqualTo("Which set does A = {0,1,2,4,7} lead to on a? Is it new?");
        assertThat(slide().pictures().get(1).tones().of(1)).isEqualTo(Tone.WITHHELD);
        assertThat(slide().table().rows()).isEqualTo(1);
        desk.act(window -> construction.forward());
        assertThat(slide().table().row().apply(0)).containsExactly("→ A", "{0,1,2,4,7}", "B", "");
        assertThat(slide().facts().get(0).value().text()).isEqualTo("A, B");
    }

    @Test
    void theUserChoosesWhichStateGoesNext() {
        desk.act(window -> window.automaton().construct(Method.ELIMINATION));
        desk.act(window -> construction.eliminate(3));
        desk.act(window -> construction.forward());
        desk.act(window -> construction.eliminate(1));

        assertThat(slide().sentence().text()).startsWith("B goes next.");
        assertThat(construction.candidates().getValue())
                .extracting(ConstructionViewModel.Candidate::name)
                .containsExactly("A", "B", "D");
    }

    @Test
    void aJflapAutomatonOpensAsDrawnRunsAndIsSaved() {
        desk.act(window -> window.exchange().take(Samples.file("even.jff")));
        desk.act(window -> window.examples().add(Side.ACCEPT, "1011"));
        Drawing drawing = desk.model().automaton().shown().getValue().drawing().orElseThrow();

        assertThat(desk.model().files().title().getValue()).contains("even");
        assertThat(drawing.nodes())
                .extracting(node -> node.name().get(0).text(), StateShape::centre)
                .containsExactly(
                        tuple("even", new Point(0, 0)),
                        tuple("odd", new Point(180, 0)),
                        tuple("q2", new Point(180, 150)),
                        tuple("q3", new Point(0, 150)));
        assertThat(desk.diagnosis()).isEqualTo("The run ends in q2, which does not accept.");
        assertThat(desk.model().automaton().tones().getValue().of(2)).isEqualTo(Tone.CURRENT);
        assertThat(Samples.file("automaton-3.regmend")).hasBinaryContent(DocumentFormat.write(desk.document()));
        assertThat(DocumentFile.open(Samples.file("automaton-3.regmend")).document())
                .isEqualTo(desk.document());

        desk.act(window -> window.automaton().toggleConstruction());
        desk.act(window -> construction.last());
        assertThat(slide().pictures().get(1).automaton().states())
                .extracting(Automaton.State::caption)
                .containsExactly("{even,q3}", "{odd,q2}");
    }

    @Test
    void theTextbooksFragmentNfaHasSymbolsOnItsEdges() {
        Supplier<List<String>> texts =
                () -> desk.model().automaton().shown().getValue().automaton().orElseThrow().state(0).edges().stream()
                        .map(Automaton.Edge::text)
                        .toList();
        assertThat(texts.get()).containsExactly("a", "b", "a");

        desk.act(window -> window.automaton().priorities().set(true));
        assertThat(texts.get()).containsExactly("a (1st)", "b (2nd)", "a (3rd)");
    }

    @Test
    void aRunThatFallsIntoATrapEndsThereAndTheClassPredictsStates() {
        DrawnAutomaton drawn = new DrawnAutomaton(
                "trap",
                List.of(
                        new DrawnAutomaton.Circle("p", true, new Automaton.Spot(0, 0)),
                        new DrawnAutomaton.Circle("t", false, new Automaton.Spot(100, 0))),
                List.of(
                        new DrawnAutomaton.Transition(0, 0, List.of(SymbolSet.of('a'))),
                        new DrawnAutomaton.Transition(0, 1, List.of(SymbolSet.of('b'))),
                        new DrawnAutomaton.Transition(1, 1, List.of(SymbolSet.of('a')))));
        desk.act(window -> window.files()
                .start(new Document("a*", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of("abab"), List.of())
                        .with(new OpenedAutomaton(drawn, "a*"))));

        assertThat(desk.diagnosis()).isEqualTo("After ab the run is in t, from where it can never accept.");
        assertThat(desk.model().automaton().tones().getValue().of(1)).isEqualTo(Tone.FAILED);

        desk.act(window -> window.predict().on().set(true));
        desk.act(window -> window.predict().toggle(2));
        desk.act(window -> window.predict().forward());
        assertThat(desk.model().predict().outcome().getValue().text()).isEqualTo("✕ It was {p}; you picked {t}.");
    }

    private Slide slide() {
        return construction.shown().getValue().orElseThrow().slide();
    }

    @Test
    void aLectureBeginsAtTheFirstStepAndLeavesTheWindowAsItWas() {
        desk.act(window -> window.presentation().start(1366, 768));
        assertThat(desk.model().steps().step()).isZero();
        desk.act(window -> window.automaton().construct(Method.SUBSETS));
        desk.act(window -> window.predict().on().set(true));

        desk.act(window -> window.presentation().stop());

        assertThat(construction.isOpen().getValue()).isFalse();
        assertThat(desk.model().predict().on().get()).isFalse();
    }
}
