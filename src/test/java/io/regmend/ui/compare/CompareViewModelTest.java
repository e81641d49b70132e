package io.regmend.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.ui.Desk;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareViewModelTest {
    private final Desk desk = Desk.on("a+", "a");

    @Test
    void followsBothPatternsAsTheyAreTyped() {
        assertThat(compareWith("a{0,2}"))
                .containsExactly("Only the pattern above matches aaa", "Only this one matches the empty text");

        desk.type("(?:aa?)?");

        assertThat(lines()).containsExactly("The two patterns match exactly the same texts.");
    }

    @Test
    void aWitnessBecomesAnExampleThatTheOtherPatternPasses() {
        compareWith("a+|b");

        desk.act(window -> window.compare()
                .add(window.compare()
                        .finding()
                        .getValue()
                        .lines()
                        .get(0)
                        .witness()
                        .orElseThrow()));

        assertThat(desk.document().accept()).containsExactly("a", "b");
        assertThat(desk.diagnosis()).contains("the text has b");
    }

    @Test
    void saysWhyItCannotCompare() {
        assertThat(compareWith("a(b")).singleElement().asString().startsWith("a(  This ( is never closed");
        assertThat(compareWith("(a)\\1"))
                .singleElement()
                .asString()
                .startsWith("In this pattern: The backreference \\1");
    }

    private List<String> compareWith(String other) {
        desk.act(window -> {
            window.compare().open().set(true);
            window.compare().other().set(other);
        });
        return lines();
    }

    private List<String> lines() {
        return desk.model().compare().finding().getValue().lines().stream()
                .map(line -> line.sentence().text())
                .toList();
    }
}
