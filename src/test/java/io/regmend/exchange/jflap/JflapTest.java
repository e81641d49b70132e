package io.regmend.exchange.jflap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.exchange.UnreadableException;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JflapTest {
    private static final String STATES = "<state id='7'><initial/></state><state id='9'><final/></state>";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            <type>re</type><expression>(!+x)y.λ |</expression>; (ε+x)y.ε\\ \\|
            <type>fa</type>STATES; ∅
            <type>fa</type>STATES<transition><from>7</from><to>9</to><read>xy</read></transition>; xy
            <type>fa</type><automaton>STATES<transition><from>7</from><to>9</to><read/></transition></automaton>; ε
            <type>fa</type>STATES<transition><from>7</from><to>9</to><read>[x-z]</read></transition>; x+y+z
            <structure type='regex'><structure type='exp'><exp>x (λ + y)*</exp></structure></structure>; x(ε+y)*
            """)
    void readsAsJflapDoes(String body, String pattern) {
        assertThat(patternOf(read(body))).isEqualTo(pattern);
    }

    @Test
    void readsTheFormatOfJflap8() {
        String state = "<state><id>4</id></state></structure>";
        String body = "<structure type='fsa'><structure type='state_set'>" + state + "<structure type='start_state'>"
                + state + "<structure type='final_states'>" + state
                + "<structure type='transition_set'><fsa_trans><input>x</input><from><id>4</id></from><to><id>4</id></to></fsa_trans></structure></structure>";

        assertThat(patternOf(read(body))).isEqualTo("x*");
    }

    @ParameterizedTest
    @CsvSource({
        "<type>re</type><expression>x + y</expression>,each space",
        "<type>fa</type><state id=\"0\"><initial/></state>,no final state"
    })
    void warnsOfWhatIsSeldomMeant(String body, String warning) {
        assertThat(read(body).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aDeclaredEncodingCountsAndAGuessedOneIsReported() throws IOException {
        String xml =
                "<?xml version='1.0' encoding='%s'?><structure><type>re</type><expression>λ+β</expression></structure>";

        for (String saved : List.of("windows-1253", "UTF-8")) {
            assertThat(JflapReader.read(xml.formatted("windows-1253").getBytes(saved), "a.jff"))
                    .isEqualTo(new JflapReader.Result(Optional.of("ε+β"), Optional.empty(), List.of()));
        }
        assertThat(JflapReader.read(xml.formatted("UTF-8").getBytes("windows-1253"), "a.jff")
                        .warnings())
                .singleElement()
                .asString()
                .contains("Windows-1252");
    }

    @Test
    void warnsOfALabelWithAComma() {
        assertThat(read("<type>fa</type>STATES<transition><from>7</from><to>9</to><read>x,y</read></transition>")
                        .warnings())
                .singleElement()
                .asString()
                .contains("x,y is read as one string");
    }

    @ParameterizedTest
    @CsvSource({
        "<type>turing</type>,a Turing machine",
        "<type>fa</type>,no start state",
        "<type>fa</type>STATES<transition><from>1</from></transition>,does not exist",
        "<type>re</type>,lacks the part <expression>",
        "<type>re</type><expression/>,is empty",
        "<structure type=\"regex\"><structure type=\"exp\"/></structure>,lacks the part <expression>",
        "<structure type=\"fsa\"><structure type=\"state_set\"/><structure type=\"start_state\"/></structure>,final_states",
        "<type>fa</type>STATES<transition><from>7</from></transition>,lacks the part <to>",
        "<type>fa</type>STATES<state id=\"9\"/>,two states have the id",
        "<type>fa</type>STATES<state/>,a state has no id",
        "<type>,not XML"
    })
    void refusesByName(String body, String message) {
        assertThatThrownBy(() -> read(body)).hasMessageContaining(message);
    }

    @Test
    void resolvesNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "abc");
        String xml = "<!DOCTYPE s [<!ENTITY e SYSTEM '" + other.toUri()
                + "'>]><structure><type>re</type><expression>&e;</expression></structure>";

        assertThatThrownBy(() -> patternIn(xml))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining("DOCTYPE");
    }

    @ParameterizedTest
    @CsvSource({"(a|b)*abb", "a?<{2}&|", "^a+$", "(!|\\+)a", "[^\\s\\S]", "(()|a)*()"})
    void whatIsWrittenComesBackWithItsLanguage(String source) {
        Expression expression = Expression.parse(source, Dialects.JAVA);
        List<String> files = new ArrayList<>(List.of(JflapWriter.pattern(expression, Budget.unlimited())));
        for (AutomatonKind kind : AutomatonKind.ofPatterns()) {
            Automaton automaton = kind.build(expression, false, Budget.unlimited());
            files.add(
                    JflapWriter.automaton(expression, automaton, Drawing.of(automaton, Set.of(), Budget.unlimited())));
        }
        List<String> texts = Texts.upTo(4, "ab<&!+");

        assertThat(files)
                .allSatisfy(file -> assertThat(texts.stream()
                                .filter(new Setting(Dialects.TEXTBOOK, Mode.WHOLE_TEXT)
                                        .matcher(patternOf(patternIn(file)), Budget.unlimited())::matches))
                        .isEqualTo(texts.stream()
                                .filter(text -> text.matches(source))
                                .toList()));
    }

    private static JflapReader.Result read(String body) {
        return patternIn("<structure>" + body.replace("STATES", STATES) + "</structure>");
    }

    private static JflapReader.Result patternIn(String xml) {
        return JflapReader.read(xml.getBytes(StandardCharsets.UTF_8), "a.jff");
    }

    private static String patternOf(JflapReader.Result content) {
        return JflapReader.patternOf(content, "a.jff", Dialects.TEXTBOOK, Budget.unlimited());
    }
}
