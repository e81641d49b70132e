package io.regmend.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class DialectTest {
    @Test
    void flagLettersComeBackOnceEachAndInOrder() {
        assertThat(Dialect.JAVA.withFlags("xiUi").flagLetters()).isEqualTo("ixU");
    }

    @Test
    void anotherFlavorKeepsOnlyTheFlagsThatItHas() {
        assertThat(Dialect.JAVA.withFlags("i").withFlavor(Flavor.TEXTBOOK)).isEqualTo(Dialect.TEXTBOOK);
    }

    @Test
    void anUnknownFlagIsNamedWithThoseThatExist() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dialect.JAVA.withFlags("g"))
                .withMessage("There is no flag g in the java flavor. Its flags are imsxuUd.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dialect.TEXTBOOK.withFlags("i"))
                .withMessage("There is no flag i in the textbook flavor, which has no flags.");
    }

    @Test
    void everyFlagAndFlavorHasWords() {
        assertThat(Flag.values()).extracting(Flag::description).doesNotHaveDuplicates();
        assertThat(Flavor.values()).extracting(Flavor::title).contains("Java", "Textbook");
    }
}
