package io.regmend.ui.parts;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;

class TypedExampleTest {
    @Property(tries = 200, seed = "1")
    void editingKeepsEveryControlCharacter(@ForAll @CharRange(from = 0, to = 0x7F) String example) {
        String shown = TypedExample.shown(example);

        assertThat(shown.chars()).noneMatch(Character::isISOControl);
        assertThat(new TypedExample(example).meant(shown + "!")).isEqualTo(example + "!");
    }

    @Test
    void aSignThatTheExampleContainsStaysASign() {
        assertThat(new TypedExample("press ↵").meant("press ↵ now")).isEqualTo("press ↵ now");
    }
}
