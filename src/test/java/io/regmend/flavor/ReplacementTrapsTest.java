package io.regmend.flavor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import io.regmend.syntax.literal.ReplacementException;
import io.regmend.testing.ById;
import io.regmend.testing.Seeded;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplacementTrapsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        java       | <\\1>    | In Java, \\1 is plain text. For group 1, write $1
        java       | $10      | $10 is group 1 and then the text 0.
        java       | a\\nb    | In a Java replacement, \\n is no line break. It is only in code that the string makes it one.
        pcre       | <\\1>    | In PCRE2 itself, \\1 is plain text, though PHP reads it as a group. For group 1, write $1
        python     | $1x      | In Python, $1 is plain text. For group 1, write \\1
        python     | [$&]     | In Python, $& is plain text. For the whole match, write \\g<0>
        python     | \\0      | In Python, \\0 is the code of a symbol. For the whole match, write \\g<0>
        python     | \\100    | In Python, \\100 is the code of a symbol. For group 1 and then 00, write \\g<1>00
        javascript | $0       | In JavaScript, $0 is plain text. For the whole match, write $&
        javascript | ${2}     | In JavaScript, ${2} is plain text. For group 2, write $2
        javascript | $3       | $3 names no group of the pattern.
        """)
    void warns(@ById Flavor flavor, String source, String warning) {
        assertThat(read(flavor, source).traps())
                .extracting(trap -> trap.words().text())
                .containsExactly(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        java       | $1x \\$5 \\\\n $1\\0 $0
        python     | \\1x $5 \\n \\g<1>0 \\\\1 ${price}
        javascript | $1x $$5 $010 $& ${price} C:\\dir
        """)
    void isSilentOnWhatIsMeantAsItIsRead(@ById Flavor flavor, String source) {
        assertThat(read(flavor, source).traps()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        java   | [$&] | $0
        java   | ${1} | $1
        python | \\10 | \\g<1>0
        """)
    void anErrorSaysWhatToWrite(@ById Flavor flavor, String source, String instead) {
        assertThat(catchThrowableOfType(ReplacementException.class, () -> read(flavor, source))
                        .fault()
                        .instead())
                .hasValue(instead);
    }

    @Test
    void aReplacementThatIsWrittenForAnotherLanguageReadsBackAsItWas() {
        Random random = Seeded.random();
        List<Replacement.Part> pieces = Stream.<Replacement.Part>concat(
                        Stream.of("$", "\\", "0", "1", "&", "n", "<", "{").map(Replacement.Fixed::new),
                        Stream.of(0, 1, 2).map(Replacement.Captured::new))
                .toList();
        for (int i = 0; i < Seeded.cases(300); i++) {
            Replacement meant = new Replacement(
                    random.ints(5, 0, pieces.size()).mapToObj(pieces::get).toList(), List.of());
            for (HostLanguage language : Flavors.hosts()) {
                String written = language.writer().replacement(meant).orElseThrow();
                assertThat(read(language.flavor(), written).parts()).as(written).isEqualTo(meant.parts());
            }
        }
    }

    private static Replacement read(Flavor flavor, String source) {
        return Flavors.replacement(source, SyntaxTree.parse("(a)(b)", Dialect.of(flavor)));
    }
}
