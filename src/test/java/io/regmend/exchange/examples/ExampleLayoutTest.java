package io.regmend.exchange.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.exchange.TextFile;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.TableFile;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.testing.Dialects;
import io.regmend.testing.Tables;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleLayoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTF-8        | text,expected↵"é,1",match↵b,no match↵
            UTF-8        | ﹏Expected;Note;TEXT⇤↵Yes;;é,1⇤↵;;⇤↵No;x;b
            UTF-16LE     | ﹏text⇥should match⇤é,1⇥TRUE⇤b⇥FALSE⇤
            UTF-16BE     | Examples↵↵ Input ; Label ↵é,1;+↵b;-
            windows-1252 | sep=;↵text;expected↵é,1;1↵b;0
            UTF-8        | Should match,Should not match↵"é,1",↵,b
            UTF-8        | é,1;yes↵b;no
            UTF-8        | text, expected↵"é,1", yes↵b, no
            """)
    void readsATableAsPeopleSaveIt(String encoding, String content) throws IOException {
        Layout layout =
                TableFile.of("a.CSV", Tables.text(content).getBytes(encoding)).layOut(Picks.NONE, new ExampleLayout());

        assertThat(read(layout)).isEqualTo("+é,1 -b");
    }

    /** + should match, - should not, and ? has no side. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            Sample,What we want↵p,match↵q,no match            ¦ +p -q          ¦
            Kennzeichen;Zulässig↵B-A 1;ja↵B1;nein             ¦ +B-A 1 -B1     ¦ Taken for the header
            plaque,valide↵AB-1,vrai↵1,faux                    ¦ +AB-1 -1       ¦
            phone,valid↵555,yes↵5x,no                         ¦ +555 -5x       ¦
            Plate,Fine?↵K1,↵K2,no                             ¦ ?K1 -K2        ¦ No side is given in row 2
            plate,valid↵K1,1↵K2,1                             ¦ +K1 +K2        ¦
            p,valid↵q,invalid                                 ¦ +p -q          ¦
            url,valid↵p,valid↵q,invalid                       ¦ +p -q          ¦
            word,yes↵line,no                                  ¦ +word -line    ¦ may be a heading
            p,yes↵word,no↵q,yes                               ¦ +p -word +q    ¦ may be a heading
            Input,Result↵p,ok↵q,ko                            ¦ +p -q          ¦
            0,yes↵1,no                                        ¦ +0 -1          ¦
            no,p↵yes,q                                        ¦ -p +q          ¦
            Accept,Reject↵1,0↵10,01                           ¦ +1 -0 +10 -01  ¦
            Valid emails,Invalid emails↵p,q↵r,                ¦ +p -q +r       ¦
            Rejected words,Accepted words↵p,q                 ¦ -p +q          ¦
            Good IP addresses,Bad IP addresses↵p,q            ¦ +p -q          ¦
            valid input,yes↵invalid input,no                  ¦ +valid input -invalid input ¦
            text,expected↵p,✔\uFE0F↵q,✖\uFE0F                 ¦ +p -q          ¦
            text,expected↵ε,yes↵,no                           ¦ +ε -           ¦ Greek letter: the text in row 2
            text|expected↵p|yes                               ¦ +p             ¦
            text,invalid↵p,yes↵q,no                           ¦ -p +q          ¦ read as "should not match"
            should not match↵p↵q                              ¦ -p -q          ¦
            No,Plate,Outcome,Comment↵1,p,pass,↵2,q,fail,short ¦ +p -q          ¦ Left out: columns 1 "No" and 4 "Comment"
            text,length↵p,1↵q,1                               ¦ ?p ?q          ¦ Left out: column 2 "length"
            text,expected,note↵p,↵,no↵,,x                     ¦ ?p -           ¦ row 4
            Week 2↵↵p,yes↵q,no                                ¦ +p -q          ¦ Taken for the header
            Examples↵p,yes↵q,no                               ¦ +p -q          ¦
            Week 2↵text,expected↵p,1↵text,expected↵q,0        ¦ +p -q          ¦ row 1, above the header. Left out: row 4
            oak↵elm↵text↵ash                                  ¦ ?oak ?elm ?text ?ash ¦
            word↵oak↵word                                     ¦ ?oak ?word     ¦
            My list↵↵text↵oak                                 ¦ ?oak           ¦ row 1, above the header
            phone↵555-1↵555-2                                 ¦ ?555-1 ?555-2  ¦
            phone↵table↵chair                                 ¦ ?phone ?table ?chair ¦
            plate↵K1↵K2                                       ¦ ?plate ?K1 ?K2 ¦ may be a heading: row 1
            value↵2,500↵"3,000"↵7;8                           ¦ ?2,500 ?3,000 ?7;8 ¦
            text,expected↵2,500,yes↵7,no                      ¦ +2,500 -7      ¦ Joined again: a cell in row 2
            expected,text↵yes,2,500                           ¦ +2,500         ¦ Joined again
            text,expected↵p,yes,fine                          ¦ +p             ¦ Left out: column 3
            text,expected↵p ,Yes.↵q,                          ¦ +p  ?q         ¦ No side is given in row 3. Kept: the spaces round the text in row 2
            text↵p↵ ↵q                                        ¦ ?p ?q          ¦ row 3, with nothing but spaces
            """)
    void readsEveryCellOrSaysThatItDoesNot(String table, String examples, String note) {
        Layout layout = layOut(table, Picks.NONE);

        assertThat(read(layout)).isEqualTo(examples);
        assertThat(Tables.notes(layout))
                .matches(notes -> note == null ? notes.isEmpty() : notes.contains(note), String.valueOf(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b↵c,d                     | has the examples? [1, 2]
            2,500↵7                     | has the examples? [1, 2]
            text,note,input↵a,b,c       | has the examples? [1, 3]
            text,old,new↵a,yes,no       | should match? [2, 3]
            text,has error↵a,yes↵b,no   | does a yes in column 2 "has error" mean
            text,expected↵↵a,maybe      | row 3 expects maybe
            text,expected↵a,-1          | row 2 expects -1
            text,expected↵1,0,1         | row 2 has 3 cells, but the header has 2
            text,note↵2,500,large       | row 2 has 3 cells
            """)
    void saysWhatIsUnclear(String table, String message) {
        assertThat(Tables.doubt(layOut(table, Picks.NONE))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"text↵a↵\"b", "text,expected↵a,1↵\"b\" c,1"})
    void aStrayQuotationMarkIsNeverDropped(String table) {
        assertThatThrownBy(() -> layOut(table, Picks.NONE)).hasMessageContaining("quotation mark in row 3");
    }

    @Test
    void whatIsPickedOverrulesWhatIsFound() {
        assertThat(read(layOut("left,right↵a,b", Picks.NONE.with(PartUse.TEXT, "Right"))))
                .isEqualTo("?b");
        assertThat(read(layOut("word↵oak", Picks.NONE.with(PartUse.HEADER, "none"))))
                .isEqualTo("?word ?oak");
        assertThat(read(layOut("text,ok↵a,no", Picks.NONE.with(PartUse.SIDE, "none"))))
                .isEqualTo("?a");
        assertThat(read(layOut("Valid,Invalid↵a,b", Picks.NONE.with(PartUse.TEXT, "2"))))
                .isEqualTo("-b");
        assertThat(Tables.doubt(layOut("a,b", Picks.NONE.with(PartUse.TEXT, "7"))))
                .contains("has no column \"7\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            text↵"p",yes↵↵﹏q↵ ↵        | `?text ?"p",yes ?q ? `
            Text⇥Expected↵p⇥yes↵q⇥no    | +p -q
            """)
    void aTextFileIsWholeLinesUnlessItsHeaderIsBeyondDoubt(String content, String examples) {
        assertThat(read(TableFile.of("a.txt", Tables.bytes(content)).layOut(Picks.NONE, new ExampleLayout())))
                .isEqualTo(examples);
    }

    @Test
    void whatIsExportedComesBackAndNoCellIsAFormula() {
        List<String> texts = List.of("=1+1", "'=x", "-5", "@a", "", " a ", " ", "a\r\nb", "\"", "'tis", "\tx", "text");
        Matcher matcher = new Setting(Dialects.JAVA, Mode.WHOLE_TEXT).matcher("a", Budget.unlimited());
        String csv = ExampleTable.write(matcher, texts, List.of("+"));

        assertThat(csv).contains("'=1+1", "'-5", "'@a", "'+").doesNotContain("\n=", "\n\"=");
        assertThat(ExampleTable.of(RowExample.in(layOut(csv, Picks.NONE)), false))
                .isEqualTo(new ExampleTable(texts, List.of("+")));
    }

    @Test
    void aStrayByteSpoilsNoOtherLineAndIsReported() throws IOException {
        TextFile file = TextFile.decode(new byte[] {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xEB}, "a.txt");

        assertThat(file.text()).isEqualTo("é\në");
        assertThat(TextFile.decode("Ã©Ã©ë".getBytes("windows-1252"), "a").text())
                .isEqualTo("ééë");
        assertThat(TextFile.decode("„Fuß“".getBytes("windows-1252"), "a").text())
                .isEqualTo("„Fuß“");
        assertThat(file.guess().text()).contains("Windows-1252");
    }

    private static Layout layOut(String table, Picks picks) {
        return Tables.layOut(table, picks, new ExampleLayout());
    }

    private static String read(Layout layout) {
        assertThat(Tables.doubt(layout)).isEmpty();
        return RowExample.in(layout).stream()
                .map(example ->
                        example.shouldMatch().map(yes -> yes ? "+" : "-").orElse("?") + example.text())
                .collect(Collectors.joining(" "));
    }
}
