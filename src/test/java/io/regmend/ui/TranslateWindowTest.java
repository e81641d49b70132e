package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.flavor.go.GoFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.testing.Dialects;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TranslateWindowTest extends OpenWindow {
    private static final String DATED = "(?P<year>\\d{4})\\Z";

    @Test
    void changingTheFlavorOffersATranslationThatIsOneStepToUndo() {
        open(DATED, Dialects.PYTHON);
        interact(() -> model.editor().typeReplacement("\\g<year>!"));
        interact(() -> model.toolbar().setFlavor(JavaScriptFlavor.JAVASCRIPT));

        assertThat(textOf("#translate .sentence"))
                .isEqualTo("What it meant in Python is written (?<year>\\d{4})$ here.");
        clickOn("Translate");
        assertThat(textOf("#translate .small-print")).startsWith("The part \\d takes other symbols in JavaScript.");
        assertThat(model.editor().document().replacement()).isEqualTo("$1!");
        clickOn("Spell it out exactly");
        assertThat(seen(() -> lookup("#translate").query().isVisible())).isFalse();
        assertThat(model.editor().document().pattern()).isEqualTo("(?<year>\\p{Nd}{4})$");
        assertThat(model.editor().document().dialect().flagLetters()).isEqualTo("u");

        interact(() -> {
            model.editor().undo();
            model.editor().undo();
        });
        assertThat(model.editor().document().pattern()).isEqualTo(DATED);
    }

    @Test
    void whatCannotBeTranslatedIsShownWithTheWayBack() {
        open("(?<=id=)\\d+", Dialects.JAVA21);
        interact(() -> model.toolbar().setFlavor(GoFlavor.GO));

        assertThat(textOf("#translate .small-print")).startsWith("Go cannot say (?<=id=).");
        clickOn("Back to Java 21+");
        assertThat(seen(() -> model.translate().offer().getValue())).isEmpty();
        assertThat(model.editor().document().dialect()).isEqualTo(Dialects.JAVA21);
    }

    @Test
    void aPastedForeignPatternGetsAnOfferToSwitch() {
        open("", Dialects.JAVA21);
        interact(() -> model.editor().type("id=\\K\\d+"));

        assertThat(textOf("#translate .sentence")).isEqualTo("This is not valid in Java, but it is in PCRE2.");
        clickOn("Switch to PCRE2");
        assertThat(seen(() -> model.translate().offer().getValue())).isEmpty();
        assertThat(model.editor().document().dialect()).isEqualTo(Dialects.PCRE);
    }

    @Test
    void copiedCodeIsTranslatedAndKeepsTheVerdictsOfTheExamples() {
        List<String> clipboard = new ArrayList<>();
        HostLanguage go = GoFlavor.GO.host();
        open(DATED, Dialects.PYTHON);
        for (String example : List.of("2024", "٢٠٢٤")) {
            interact(() -> {
                model.editor()
                        .change(model.editor().document().withExamples(List.of(example), List.of()), Optional.empty());
                model.copy().copy(go, go.writer()::literal, clipboard::add);
                threads.settle();
            });
        }

        assertThat(clipboard).containsExactly("`(?P<year>\\d{4})$`", "`(?P<year>\\p{Nd}{4})$`");
    }

    @Test
    void whereOnlyAFlagIsNeededThePatternIsNotRepeated() {
        open("\\w+", Dialects.JAVA21);
        interact(() -> model.toolbar().setFlavor(PythonFlavor.PYTHON));

        assertThat(textOf("#translate .sentence")).isEqualTo("To mean what it did in Java 21+, it needs the flags a.");
    }

    @Test
    void theWorkedExampleGivesWayToThatOfATextbook() {
        interact(() -> model.toolbar().setFlavor(TextbookFlavor.TEXTBOOK));

        assertThat(seen(() -> model.translate().offer().getValue())).isEmpty();
        assertThat(model.editor().document().pattern()).isEqualTo("(xy+x)*");
    }

    private void open(String pattern, Dialect dialect) {
        interact(() ->
                model.editor().open(Document.WORKED_EXAMPLE.withPattern(pattern).withDialect(dialect)));
    }
}
