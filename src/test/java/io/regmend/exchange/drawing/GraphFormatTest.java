package io.regmend.exchange.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.NodeList;

class GraphFormatTest {
    /** A text, and how an SVG reader gives it back, DOT spells it and TikZ spells it. */
    static List<Arguments> symbols() {
        return List.of(
                arguments("<b>", "<b>", "<b>", "{\\char60}b{\\char62}"),
                arguments("&lt;", "&lt;", "&amp;lt;", "{\\char38}lt{\\char59}"),
                arguments("\"", "\"", "&quot;", "{\\char34}"),
                arguments("\\N", "\\N", "\\\\N", "{\\char92}N"),
                arguments("%s", "%s", "%s", "{\\char37}s"),
                arguments("_#{$", "_#{$", "_#{$", "{\\char95}{\\char35}{\\char123}{\\char36}"),
                arguments("ε∅", "ε∅", "ε∅", "$\\varepsilon$$\\emptyset$"),
                arguments("é", "é", "é", "\\'{e}"),
                arguments("\1\n", "‹0001›↵", "‹0001›↵", "$\\langle$0001$\\rangle$$\\hookleftarrow$"),
                arguments(Character.toString(0xFFFF), "‹FFFF›", "‹FFFF›", "$\\langle$FFFF$\\rangle$"),
                arguments(Character.toString(0xD800), "‹D800›", "‹D800›", "$\\langle$D800$\\rangle$"),
                arguments("😀", "😀", "😀", "{\\tiny U+1F600}"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("symbols")
    void aUsersTextStaysText(String text, String svg, String dot, String tikz) throws Exception {
        Automaton.Edge loop = new Automaton.Edge(0, SymbolSet.ALL, text);
        Automaton.State state = new Automaton.State(text, text, Automaton.Role.PLAIN, true, Set.of(), List.of(loop));
        Drawing drawing = draw(new Automaton(AutomatonKind.DFA, List.of(state), List.of(), true));

        assertThat(texts(GraphFormat.SVG.write(drawing))).containsExactly(svg, svg, svg);
        assertThat(GraphFormat.DOT.write(drawing))
                .contains("q0 -> q0 [label=\"" + dot + "\"];")
                .contains("label=<" + dot.replace("<", "&lt;").replace(">", "&gt;") + "<br/>");
        assertThat(GraphFormat.TIKZ.write(drawing).lines())
                .filteredOn(line -> line.endsWith(" {" + tikz + "};"))
                .hasSize(3);
    }

    @Test
    void aGuardIsABoxAndAnAcceptingStateHasTwoLines() {
        Drawing drawing = draw("\\ba", AutomatonKind.FRAGMENTS);

        assertThat(GraphFormat.SVG.write(drawing)).containsOnlyOnce("rx=\"4\"").containsOnlyOnce("rx=\"18\"");
        assertThat(GraphFormat.DOT.write(drawing))
                .containsOnlyOnce("shape=box")
                .containsOnlyOnce("peripheries=2")
                .contains("start -> q0;");
        assertThat(GraphFormat.TIKZ.write(drawing))
                .containsOnlyOnce("\\draw[guard")
                .containsOnlyOnce("radius=18");
    }

    @Test
    void theTrapIsDashed() {
        Drawing drawing = draw("a", AutomatonKind.DFA);

        assertThat(GraphFormat.SVG.write(drawing)).containsOnlyOnce("stroke-dasharray");
        assertThat(GraphFormat.DOT.write(drawing)).containsOnlyOnce("dashed");
        assertThat(GraphFormat.TIKZ.write(drawing)).containsOnlyOnce("\\draw[trap");
    }

    @ParameterizedTest
    @EnumSource
    void aPartSaysThatItIsOne(GraphFormat format) {
        assertThat(format.write(draw("a{600}", AutomatonKind.FRAGMENTS)).replace("\\ ", " "))
                .contains("Only 40 of the 601 states");
    }

    private static List<String> texts(String svg) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(at -> texts.item(at).getTextContent())
                .toList();
    }

    private static Drawing draw(String pattern, AutomatonKind kind) {
        return draw(kind.build(Expression.parse(pattern, Dialects.JAVA), true, Budget.unlimited()));
    }

    private static Drawing draw(Automaton automaton) {
        return Drawing.of(automaton, Set.of(), Budget.unlimited());
    }
}
