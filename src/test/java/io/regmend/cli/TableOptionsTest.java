package io.regmend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.testing.Samples;
import io.regmend.testing.Tables;
import io.regmend.testing.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TableOptionsTest {
    @TempDir
    Path folder;

    @Test
    void theMarksDoNotPassForAWorkbook() throws IOException {
        Path answers = Files.writeString(folder.resolve("class.csv"), "Name,Answer\nn,b\n");
        Path marks = folder.resolve("marks.XLSX");

        Run run = Run.of("grade", "--target", "b", answers.toString(), "-o", marks.toString());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("End the name in .csv");
        assertThat(marks).doesNotExist();
    }

    @Test
    void anUnclearColumnIsAskedForWithANumberedList() {
        byte[] table = Tables.bytes("Name,Response 1,Response 2↵n,a,b");
        Run asked = Run.of(table, false, "grade", "--target", "b", "-");
        Run picked = Run.of(table, false, "grade", "--target", "b", "--answer-column", "response 2", "-");
        String set = Samples.file("exercises-1.regset").toString();

        assertThat(List.of(asked.exit(), asked.out())).containsExactly(2, "");
        assertThat(asked.err()).contains("2. Response 1  (a)\n", "3. Response 2  (b)\n", "--answer-column");
        assertThat(picked.out()).contains("n,b,correct");
        assertThat(picked.err()).contains("The answers are from column 3 \"Response 2\".");
        assertThat(Run.of(table, false, "grade", set, "--answer-column", "2", "-")
                        .out())
                .contains("n,a,wrong,b,");
    }

    @Test
    void bothCommandsTakeAnEncoding() throws IOException {
        Run marks = Run.of(
                "Name,Answer\nЯна,я+".getBytes("windows-1251"),
                false,
                "grade",
                "--target",
                "яя*",
                "--encoding",
                "cp1251",
                "-");
        Run fix = Run.of(
                "яя".getBytes("windows-1251"),
                false,
                "fix",
                "я+",
                "--accept-file",
                "-",
                "--encoding",
                "cp1251",
                "--only-best");

        assertThat(marks.out()).contains("Яна,я+,correct");
        assertThat(List.of(fix.out(), fix.err())).containsExactly("я+\n", "");
    }

    @Test
    void aGuessAtADocumentsEncodingIsReported() throws IOException {
        String json = "{'format': 'regmend-document', 'version': 1, 'pattern': 'é', 'accept': ['é']}";
        Path file =
                Files.write(folder.resolve("a.regmend"), json.replace('\'', '"').getBytes("windows-1252"));

        assertThat(List.of(Run.of("test", file.toString()), Run.of("fix", file.toString())))
                .allSatisfy(run -> assertThat(run.err()).contains("Windows-1252"));
    }

    @Test
    void bothCommandsReadAWorkbook() {
        byte[] book = new Workbooks()
                .sheet("Class", "Name⇥Answer↵Ab⇥x{1,}")
                .sheet("Cases", "Input⇥Outcome↵x⇥match↵y⇥no match")
                .bytes();

        assertThat(Run.of(book, false, "grade", "--target", "x+", "-").out()).contains("Ab,\"x{1,}\",correct");
        assertThat(Run.of(book, false, "fix", "x", "--reject-file", "-", "--sheet", "2", "--only-best")
                        .out())
                .isEqualTo("x\n");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A symbolic link needs a privilege there.")
    void theMarksReplaceNoFileThatWasRead() throws IOException {
        Path answers = Files.writeString(folder.resolve("class.csv"), "Name,Answer\nn,b\n");
        Path target = Files.writeString(folder.resolve("target.txt"), "b");
        Path set = Files.copy(Samples.file("exercises-1.regset"), folder.resolve("a.regset"));

        for (Path output : List.of(
                answers,
                set,
                folder.resolve(".").resolve("class.csv"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), answers),
                Files.createLink(folder.resolve("hard.csv"), answers))) {
            Run run = Run.of("grade", set.toString(), answers.toString(), "-o", output.toString());
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("one of the files that were read");
        }
        Run.of("grade", "--pattern-file", target.toString(), answers.toString(), "-o", target.toString());

        assertThat(answers).hasContent("Name,Answer\nn,b\n");
        assertThat(target).hasContent("b");
    }
}
