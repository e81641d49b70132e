package io.regmend.exchange.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.examples.ExampleLayout;
import io.regmend.exchange.examples.RowExample;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.TableFile;
import io.regmend.limits.Limit;
import io.regmend.testing.Tables;
import io.regmend.testing.Workbooks;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General             | 1.0E3               | 1000
            General             | 0.30000000000000004 | 0.3
            General             | 123456789012345     | 123456789012345
            General             | -1E-7               | -0.0000001
            General             | 1E+300              | 1E+300
            00000               | 501                 | 00501
            000\\-0000          | 5550123             | 555-0123
            id 3                | 1234567             | 1,234,567
            0.00                | 2.5                 | 2.50
            0.00                | 3.14159             | 3.14159
            id 9                | 0.07                | 7%
            "$"#,##0.00         | -1200               | -$1,200.00
            #,##0.00\\ [$€-407] | 5                   | 5.00 €
            0;[Red](0)          | -4                  | (4)
            id 14               | 45000               | 2023-03-15
            dd\\.mm\\.yyyy      | 45000               | 15.03.2023
            d mmm yy h:mm AM/PM | 45000.75            | 15 Mar 23 6:00 PM
            id 21               | 0.5625              | 13:30:00
            [h]:mm              | 1.5                 | 36:00
            """)
    void aNumberIsAsItWasTyped(String format, String stored, String typed) {
        assertThat(cell(new Workbooks().format(format), "<c s='0'><v>" + stored + "</v></c>"))
                .isEqualTo(typed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='b'><v>0</v></c>                    | FALSE
            <c t='s'><v>0</v></c>                    | x⇥y_x0041_
            <c t='str'><f>A2</f><v>result</v></c>    | result
            <c><f>2*4</f><v>8</v></c>                | 8
            <c t='e'><f>x+y</f><v>#NAME?</v></c>     | =x+y
            <c><f>x+y</f><v/></c>                    | =x+y
            """)
    void otherCellsAreWhatTheyShow(String xml, String text) {
        Workbooks book = new Workbooks()
                .part("sharedStrings", "<sst><si><r><t>x_x0009_</t></r><r><t>y_x005F_x0041_</t></r></si></sst>");

        assertThat(cell(book, xml)).isEqualTo(Tables.text(text));
    }

    @Test
    void isKnownByItsContentAndKeepsItsRowNumbers() {
        byte[] bytes = new Workbooks()
                .sheetOfXml("s", "<row r='7'><c r='C7'><v>2.5</v></c></row>")
                .bytes();
        Layout layout = TableFile.of("download", bytes).layOut(Picks.NONE, new ExampleLayout());

        assertThat(RowExample.in(layout))
                .extracting(RowExample::row, RowExample::text)
                .hasToString("[(7L, \"2.5\")]");
        assertThat(Tables.notes(layout)).contains("may have been typed otherwise");
    }

    @Test
    void theSheetThatFitsIsTakenAndTheOthersAreNamed() {
        Workbooks book = new Workbooks()
                .sheet("Read me", "Fill in the next sheet")
                .sheet(".old", "text⇥expected↵o⇥yes")
                .sheet("Empty", "")
                .sheet("Cases", "text⇥expected↵x⇥yes");
        Layout layout = TableFile.of("a.xlsx", book.bytes()).layOut(Picks.NONE, new ExampleLayout());

        assertThat(RowExample.in(layout)).extracting(RowExample::text).containsExactly("x");
        assertThat(Tables.notes(layout))
                .isEqualTo("Read: sheet 4 \"Cases\". Left out: sheets 1 \"Read me\" and 2 \".old\".");

        TableFile two = TableFile.of("a.xlsx", book.sheet("More", "y⇥no").bytes());
        assertThat(Tables.doubt(two.layOut(Picks.NONE, new ExampleLayout()))).startsWith("Which sheet");
        assertThat(RowExample.in(two.layOut(Picks.NONE.with(PartUse.SHEET, "more"), new ExampleLayout())))
                .extracting(RowExample::text)
                .containsExactly("y");
        assertThat(Tables.doubt(two.layOut(Picks.NONE.with(PartUse.SHEET, "9"), new ExampleLayout())))
                .contains("has no sheet \"9\"");
    }

    @Test
    void otherKindsAreRefusedByName() {
        assertRefused("a.csv", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}, "an old .xls workbook");
        assertRefused(
                "a", Workbooks.zip(Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet")), "a .ods");
        assertRefused("a.XLS", Tables.bytes("<table/>"), "Save it as .xlsx or CSV");
        assertRefused("a.xlsx", Tables.bytes("text↵x"), "is not an .xlsx workbook");
        assertRefused("a.zip", Workbooks.zip(Map.of("a.txt", "x")), "is not an .xlsx workbook");
    }

    @Test
    @Timeout(20)
    void aDamagedOrHugeWorkbookIsRefusedQuickly() {
        byte[] good = new Workbooks().sheet("s", "x").bytes();
        assertRefused("a.xlsx", Arrays.copyOf(good, good.length / 2), "damaged");
        byte[] zstd = good.clone();
        zstd[new String(good, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 10] = 93;
        assertRefused("a.xlsx", zstd, "damaged");
        assertRefused("a.xlsx", withRows("<row><c t='s'><v>2000000000</v></c></row>"), "damaged");
        assertRefused("a.xlsx", withRows("<row><c r='ZZZZZZ1'><v>1</v></c></row>"), "more columns");
        assertRefused("a.xlsx", withRows("<row><c r='XFD1'><v>1</v></c></row>".repeat(400)), "more cells");
        assertRefused("a.xlsx", withRows("<row><c><v>1</v></c></row>".repeat(Limit.ROWS.value() + 1)), "more rows");

        byte[] huge = withRows(" ".repeat(Limit.UNPACKED_BYTES.value()));
        assertRefused("a.xlsx", huge, "Unpacked");
        int directory = new String(huge, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(huge).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
        assertRefused("a.xlsx", huge, "Unpacked");
    }

    private static byte[] withRows(String xml) {
        return new Workbooks().sheetOfXml("s", xml).bytes();
    }

    private static void assertRefused(String name, byte[] bytes, String reason) {
        assertThatThrownBy(() -> TableFile.of(name, bytes))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContainingAll(name, reason);
    }

    private static String cell(Workbooks book, String xml) {
        byte[] bytes = book.sheetOfXml("s", "<row>" + xml + "</row>").bytes();
        return Workbook.read("a.xlsx", bytes).get(0).rows().get(1L).get(0);
    }
}
