package io.regmend.flavor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.testing.Dialects;
import org.junit.jupiter.api.Test;

class DialectTest {
    @Test
    void flagLettersComeBackOnceEachAndInOrder() {
        assertThat(Dialects.JAVA.withFlags("xiUi").flagLetters()).isEqualTo("ixU");
    }

    @Test
    void anotherFlavorKeepsOnlyTheFlagsThatItHas() {
        assertThat(Dialects.JAVA.withFlags("i").withFlavor(TextbookFlavor.TEXTBOOK))
                .isEqualTo(Dialects.TEXTBOOK);
    }

    @Test
    void anUnknownFlagIsNamedWithThoseThatExist() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dialects.JAVA.withFlags("g"))
                .withMessage("There is no flag g in the java flavor. Its flags are imsxuUd.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dialects.TEXTBOOK.withFlags("i"))
                .withMessage("There is no flag i in the textbook flavor, which has no flags.");
    }

    @Test
    void everyFlagAndFlavorHasWords() {
        assertThat(Flag.values()).extracting(Flag::description).doesNotHaveDuplicates();
        assertThat(Flavors.all()).extracting(Flavor::title).contains("Java 17", "Textbook");
    }
}
