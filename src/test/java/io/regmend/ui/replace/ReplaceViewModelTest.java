package io.regmend.ui.replace;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.flavor.Flavors;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.ui.Desk;
import io.regmend.ui.matches.MatchesViewModel;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.Side;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplaceViewModelTest {
    private final Desk desk =
            Desk.onText(Dialect.of(Flavors.withId("python").orElseThrow()), "(\\w)=(\\d)", "a=1 b=2\r\nnone\r\nc=3");
    private final ReplaceViewModel replace = desk.model().replace();
    private final List<String> clipboard = new ArrayList<>();

    @BeforeEach
    void openTheTab() {
        desk.act(window -> window.arrangement().show(Arrangement.Lower.REPLACE));
    }

    @Test
    void theChangedLinesArePreviewedAndTheWholeResultIsCopied() {
        desk.act(window -> replace.type("\\2:\\1"));
        Preview preview = replace.preview().getValue().orElseThrow();
        assertThat(preview.changed()).containsExactly(0, 2);
        assertThat(preview.picture(0, -1, 40).marked(Highlight.Kind.CHANGE)).containsExactly("1:a", "2:b");

        replace.copy(clipboard::add);
        assertThat(clipboard).containsExactly("1:a 2:b\r\nnone\r\n3:c");
    }

    @Test
    void anOldResultCannotBeTaken() {
        replace.type("new");
        replace.copy(clipboard::add);
        desk.act(window -> replace.type("\\3"));
        replace.copy(clipboard::add);
        assertThat(clipboard).isEmpty();
        assertThat(replace.remarks().getValue().refused()).isTrue();
    }

    @Test
    void aTrapIsMended() {
        desk.act(window -> replace.type("<$1x>"));
        desk.act(window -> replace.mend());
        assertThat(desk.document().replacement()).isEqualTo("<\\1x>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        python     | result = pattern.sub(r"\\g<1>0$", text)
        java       | String result = pattern.matcher(text).replaceAll("$1\\\\0\\\\$");
        javascript | const result = text.replace(pattern, "$010$$");
        """)
    void copiedCodeHasTheReplacementInItsOwnSyntax(@ById Flavor flavor, String line) {
        desk.act(window -> replace.type("\\g<1>0$"));
        desk.act(window -> window.copy().snippet(Flavors.hostFor(flavor), clipboard::add));
        assertThat(clipboard.get(0).lines()).endsWith(line);
    }

    @Test
    void theTableOfGroupsHasEveryMatchOfTheTextOrOfTheExamples() {
        MatchesViewModel table = desk.model().matches();
        desk.act(window -> table.copy(MatchesViewModel.Form.CSV, clipboard::add));
        assertThat(clipboard.get(0).lines()).endsWith("1,1,a=1,a,1", "1,5,b=2,b,2", "3,1,c=3,c,3");

        desk.act(window -> {
            window.examples().addLines(Side.ACCEPT, "no\nx=9");
            window.arrangement().show(Arrangement.Upper.EXAMPLES);
        });
        assertThat(table.size().getValue()).isEqualTo(1);
        assertThat(table.line(0)).isEqualTo("2");
        assertThat(table.captured(0, 2)).hasValue("9");
    }

    @Test
    void codeThatReplacesInManyLinesGetsTheFlagThatThePreviewTakesForGranted() {
        Desk lines = Desk.on("^(\\w)=\\d$", "a=1", "b=2");
        lines.act(window -> window.replace().type("$1"));
        lines.act(window -> window.copy().snippet(Flavors.hostFor(Dialects.JAVA.flavor()), clipboard::add));

        assertThat(clipboard.get(0)).contains("Pattern.MULTILINE");
        assertThat(lines.document().dialect()).isEqualTo(Dialects.JAVA);
    }

    @Test
    void copiedCodeWarnsOfAMatchThatWouldRunIntoTheNextLine() {
        Desk lines = Desk.on("^([^:]*)(?::.*)?$", "saved: 1", "started", "lost: 2");
        lines.act(window -> window.replace().type("$1"));

        for (Dialect target : List.of(Dialects.JAVA, Dialects.PYTHON)) {
            lines.act(window -> window.files().dismiss());
            lines.act(window -> window.copy().snippet(Flavors.hostFor(target.flavor()), clipboard::add));

            assertThat(lines.model().files().notice().getValue().text())
                    .startsWith("Run the code on each line by itself: in one text, the match in example 2 runs on");
        }
    }

    @Test
    void aDifferenceAtRareLineEndsGetsAShortNotice() {
        Desk lines = Desk.on("^(a.)=b$", "ax=b", "ay=b");
        lines.act(window -> window.replace().type("$1"));

        lines.act(window -> window.copy().snippet(Flavors.hostFor(Dialects.PYTHON.flavor()), clipboard::add));

        assertThat(lines.model().files().notice().getValue().text())
                .endsWith("Copied, translated for Python. The two differ at line ends such as \\r.");
    }

    @Test
    void theNoticeOnCopiedCodeShowsTheLikeliestDifferenceAndNamesTheOthers() {
        Desk lines =
                Desk.on(new Document("^(\\w+)=\\d$", Dialects.PYTHON, Mode.SEARCH, List.of("a=1", "b=2"), List.of()));
        lines.act(window -> window.replace().type("\\1"));

        lines.act(window -> window.copy().snippet(Flavors.hostFor(Dialects.JAVASCRIPT.flavor()), clipboard::add));

        assertThat(lines.model().files().notice().getValue().text())
                .contains("The part \\w takes other symbols in JavaScript.", "It also differs at ^, \\d, $");
    }

    @Test
    void aLineStartBeforeASymbolIsCopiedAsItIs() {
        Desk lines = Desk.on(new Document("^(\\w+)=", Dialects.GO, Mode.SEARCH, List.of("a=", "b="), List.of()));
        lines.act(window -> window.replace().type("$1"));

        lines.act(window -> window.copy().snippet(Flavors.hostFor(Dialects.JAVA.flavor()), clipboard::add));

        assertThat(clipboard.get(0)).contains("\"^(\\\\w+)=\"");
    }

    @Test
    void codeThatOnlyDeletesSaysSo() {
        desk.act(window -> window.copy().snippet(Flavors.hostFor(Dialects.PYTHON.flavor()), clipboard::add));

        assertThat(desk.model().files().notice().getValue().text()).endsWith("the code deletes every match.");
    }

    @Test
    void goIsStoppedFromSwallowingTheLettersAfterAName() {
        Desk go = Desk.onText(Dialects.GO, "(?P<took>\\d+)", "12");
        go.act(window -> window.arrangement().show(Arrangement.Lower.REPLACE));
        go.act(window -> window.replace().type("$tookms"));

        go.act(window -> window.replace().mend());

        assertThat(go.document().replacement()).isEqualTo("${took}ms");
    }
}
