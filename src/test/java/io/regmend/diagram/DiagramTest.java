package io.regmend.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.exchange.drawing.DiagramSvg;
import io.regmend.layout.Box;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Matchers;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import io.regmend.trace.Trace;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class DiagramTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        HTTP/1\\.[01] ok;     HTTP/1.|0 or 1|␣ok
        ^\\S+[^\\]]$;         start|not space|not ]|end
        [a-z0-9_.]\\p{Lu}.;   a–z, 0–9, _ or dot|capital|any
        (?<n>ab+)\\k<n>\\b;   a|b|same as n|word edge
        (?i)[a-c]x;           a–c|x
        """)
    void runsOfLiteralsAreOneBoxAndClassesHavePlainNames(String pattern, String boxes) {
        assertThat(of(pattern).stations()).extracting(Diagram.Station::text).containsExactly(boxes.split("\\|"));
    }

    @Test
    void countsAndGroupsAreNamed() {
        Diagram diagram = of("(?<year>\\d{4})(a{2,}?)(?!b{1,3})");
        assertThat(diagram.captions())
                .extracting(caption -> caption.text())
                .containsExactly("4 times", "2 or more, lazy", "1 to 3 times");
        assertThat(diagram.frames())
                .extracting(frame -> frame.caption().text())
                .containsExactly("year", "group 2", "not followed by");
    }

    @Test
    void noBoxesOverlapAndAllLieOnThePage() {
        RandomPatterns patterns = new RandomPatterns(Seeded.random(), RandomPatterns.Feature.values());
        for (int i = 0; i < Seeded.cases(300); i++) {
            Diagram diagram = Diagram.of(patterns.expression(), Budget.unlimited());
            List<Box> boxes =
                    diagram.stations().stream().map(Diagram.Station::box).toList();
            for (Box box : boxes) {
                assertThat(boxes.stream().filter(box::overlaps))
                        .as(diagram.expression().source())
                        .hasSize(1);
                assertThat(diagram.bounds().union(box)).isEqualTo(diagram.bounds());
            }
        }
    }

    @Test
    void theWayOfEveryMatchIsUnbroken() {
        RandomPatterns patterns =
                new RandomPatterns(Seeded.random(), RandomPatterns.Feature.ANCHORS, RandomPatterns.Feature.LOOKAROUND);
        int matches = 0;
        for (int i = 0; i < Seeded.cases(400); i++) {
            Expression expression = patterns.expression();
            Trace trace = Trace.of(Matchers.fresh(expression, Mode.SEARCH), patterns.text(8));
            if (trace.failure().isPresent()) {
                continue;
            }
            matches++;
            Diagram diagram = Diagram.of(expression, Budget.unlimited());
            Itinerary itinerary = new Itinerary(diagram, Itinerary.TERMINUS);
            int last = Itinerary.TERMINUS;
            for (int step = 1; step <= trace.lastStep() + 1; step++) {
                int next = step > trace.lastStep()
                        ? Itinerary.TERMINUS
                        : trace.takenBy(step).orElseThrow().number();
                Hop hop = new Hop(last, next);
                boolean inOneBox = diagram.stations().stream()
                        .anyMatch(
                                station -> station.stops().stream().skip(1).anyMatch(stop -> stop.label() == hop.to()));
                assertThat(itinerary
                                .along(List.of(hop), Budget.unlimited())
                                .tracks()
                                .isEmpty())
                        .as("%s %s", expression.source(), hop)
                        .isEqualTo(inOneBox);
                last = next;
            }
        }
        assertThat(matches).isGreaterThan(100);
    }

    @Test
    void textStaysTextInSvg() throws Exception {
        String svg = DiagramSvg.of(of("<b>&\\x00\\uFFFF[<&]"));
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(svg)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("<b>&‹0000›‹FFFF›", "< or &");
    }

    private static Diagram of(String pattern) {
        return Diagram.of(Expression.parse(pattern, Dialects.JAVA), Budget.unlimited());
    }
}
