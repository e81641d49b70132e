package io.regmend.ui.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.automata.Automaton.Link;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.exchange.drawing.GraphFormat;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.ui.Desk;
import io.regmend.ui.construction.ConstructionViewModel;
import io.regmend.ui.pattern.Mark;
import io.regmend.words.Sentence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomatonViewModelTest {
    private final Desk desk = Desk.on("ab*c", "abd");
    private final AutomatonViewModel model = desk.model().automaton();

    @Test
    void itOpensOnTheFailure() {
        Tones tones = model.tones().getValue();

        assertThat(IntStream.range(0, 4).mapToObj(tones::of))
                .containsExactly(Tone.VISITED, Tone.VISITED, Tone.FAILED, Tone.FAILED);
        assertThat(tones.of(new Link(1, 2))).isEqualTo(Tone.VISITED);
        assertThat(tones.of(new Link(2, 3))).isEqualTo(Tone.FAILED);
        assertThat(tones.of(new Link(1, 3))).isEqualTo(Tone.PLAIN);
        assertThat(desk.model().status().size().getValue()).isEqualTo("3 labels · 4 states");
    }

    @Test
    void aStepOnlyRestyles() {
        AutomatonContent before = shown();
        desk.act(window -> window.steps().goTo(1));

        assertThat(shown()).isSameAs(before);
        assertThat(model.tones().getValue().states()).isEqualTo(Map.of(0, Tone.VISITED, 1, Tone.CURRENT));
        assertThat(model.tones().getValue().edges()).isEqualTo(Map.of(new Link(0, 1), Tone.CURRENT));
    }

    @Test
    void typingGoesStraightFromTheOldPictureToTheNew() {
        List<Integer> sizes = new ArrayList<>();
        model.shown()
                .subscribe(now -> sizes.add(now.drawing().orElseThrow().nodes().size()));

        desk.type("ab*c(");
        desk.type("ab*c(d)");

        assertThat(sizes).containsExactly(4, 5);
    }

    @Test
    void aDraggedStateStaysWhileTheAutomatonIsTheSame() {
        model.move(2, new Point(90, 200));
        desk.type("(?:a)b*c");

        assertThat(drawing().node(2).orElseThrow().centre()).isEqualTo(new Point(90, 200));
    }

    @Test
    void aHiddenPaneBuildsNothingUntilItIsShown() {
        AutomatonContent before = shown();
        desk.model().appearance().automaton.set(false);
        desk.type("abcde");
        assertThat(shown()).isSameAs(before);
        assertThat(desk.model().status().size().getValue()).isEqualTo("5 labels");

        desk.act(window -> window.appearance().automaton.set(true));
        assertThat(model.size().getValue()).isEqualTo("6 states");
    }

    @ParameterizedTest
    @CsvSource({"a(?=b).d, The lookaround (?=b)", "(a|b)*a(a|b){30}|abd, states"})
    void aRefusalTakesThePlaceOfTheDrawingAndAllElseWorks(String pattern, String reason) {
        desk.act(window -> model.setKind(AutomatonKind.DFA));
        desk.type(pattern);
        assertThat(shown().drawing()).isEmpty();
        assertThat(shown().refusal().text()).contains(reason);
        assertThat(desk.status()).isEqualTo("The example passes");

        desk.act(window -> model.setKind(AutomatonKind.FRAGMENTS));
        assertThat(shown().drawing()).isPresent();
    }

    @Test
    void ofALargeAutomatonThePartRoundTheStepIsDrawn() {
        Desk large = Desk.on("a{600}", "a".repeat(600));
        large.act(window -> window.arrangement().showAutomaton());
        AutomatonViewModel automaton = large.model().automaton();
        assertThat(automaton.export().drawing().getValue().orElseThrow().node(600))
                .isPresent();
        assertThat(automaton.notes().getValue().text()).contains("of the 601 states");

        large.act(window -> window.steps().first());
        assertThat(automaton.export().drawing().getValue().orElseThrow().node(0))
                .isPresent();
    }

    @Test
    void theConstructionLightsEachSubpatternAndAddsItsEdgesInPlace() {
        ConstructionViewModel construction = model.construction();
        Supplier<Tones> tones = () -> construction
                .shown()
                .getValue()
                .orElseThrow()
                .slide()
                .pictures()
                .get(0)
                .tones();
        desk.act(window -> model.toggleConstruction());
        assertThat(desk.marked(Mark.Kind.SUBPATTERN)).containsExactly("a");
        assertThat(tones.get().of(2)).isEqualTo(Tone.UNBUILT);

        desk.act(window -> construction.forward());
        desk.act(window -> construction.forward());
        assertThat(desk.marked(Mark.Kind.SUBPATTERN)).containsExactly("b*");
        assertThat(tones.get().edges()).isEqualTo(Map.of(new Link(2, 2), Tone.CURRENT));

        desk.act(window -> model.setKind(AutomatonKind.DFA));
        assertThat(construction.isOpen().getValue()).isFalse();
        assertThat(desk.marked(Mark.Kind.SUBPATTERN)).isEmpty();
    }

    @Test
    void fallingIntoTheTrapIsAFailure() {
        model.trap().set(true);
        desk.act(window -> model.setKind(AutomatonKind.MINIMAL));

        Tones tones = model.tones().getValue();
        int live = tones.focus().get(0);
        assertThat(shown().automaton().orElseThrow().state(live).caption()).isEqualTo("trap");
        assertThat(tones.of(live)).isEqualTo(Tone.FAILED);
    }

    @Test
    void anExportObeysTheTrapSwitch(@TempDir Path folder) {
        desk.answers().files.addAll(List.of(folder.resolve("without.svg"), folder.resolve("with.svg")));
        desk.act(window -> model.setKind(AutomatonKind.MINIMAL));
        desk.act(window -> model.export().save(GraphFormat.SVG));
        desk.act(window -> model.trap().set(true));
        desk.act(window -> model.export().save(GraphFormat.SVG));

        assertThat(desk.answers().complaints).isEmpty();
        assertThat(folder.resolve("without.svg")).content().doesNotContain(">trap<");
        assertThat(folder.resolve("with.svg")).content().contains(">trap<");
        assertThat(model.export().report().getValue().text()).isEqualTo("Saved as with.svg.");
    }

    @Test
    void anExportThatFailsSaysWhy(@TempDir Path folder) {
        desk.answers().files.add(folder);
        desk.act(window -> model.export().save(GraphFormat.DOT));

        assertThat(desk.answers().complaints).singleElement().asString().contains("is a folder");
        assertThat(model.export().report().getValue()).isEqualTo(Sentence.EMPTY);
    }

    private AutomatonContent shown() {
        return model.shown().getValue();
    }

    private Drawing drawing() {
        return shown().drawing().orElseThrow();
    }
}
