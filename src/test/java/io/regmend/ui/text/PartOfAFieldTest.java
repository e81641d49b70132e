package io.regmend.ui.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.syntax.Span;
import io.regmend.testing.Dialects;
import io.regmend.ui.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A group takes a whole field, and the user wants only its start or its end. */
class PartOfAFieldTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        GET (\\S+) HTTP;  GET /search?q=1 HTTP; /search; GET ([^\\s?]+)(?:\\?\\S*)? HTTP
        ^([\\w-]+) up;    web-2 up;             web;     ^(\\w+)(?:-[\\w-]*)? up
        file=(\\S+) ok;   file=/a/b/c.txt ok;   c.txt;   file=(?:\\S*/)?([^\\s/]+) ok
        """)
    void theRestOfTheFieldIsMatchedOutsideTheGroup(String pattern, String text, String wanted, String fixed) {
        Desk desk = marked(pattern, text, wanted);

        desk.act(window -> window.fixes().apply(0));

        assertThat(desk.document().pattern()).isEqualTo(fixed);
    }

    @Test
    void aWarningOffersNoFixThatWouldBreakAMark() {
        Desk desk = marked("^GET ([^\\s?]+)\\S* HTTP", "GET /search?q=1 HTTP", "/search");
        desk.type("^GET ([^\\s?]+)\\S* HTTP/?");

        assertThat(desk.model().pitfalls().first().getValue().orElseThrow().fixed())
                .isEmpty();
    }

    private static Desk marked(String pattern, String text, String wanted) {
        Desk desk = Desk.onText(Dialects.JAVA, pattern, text);
        int start = text.indexOf(wanted);
        desk.model().marks().setTextSelection(() -> new Span(start, start + wanted.length()));
        desk.act(window -> window.marks().markLikeliestGroup());
        return desk;
    }
}
