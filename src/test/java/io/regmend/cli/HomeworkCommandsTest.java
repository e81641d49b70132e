package io.regmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeworkCommandsTest {
    private static final String WEEK = Samples.file("week.md").toString();

    @TempDir
    Path folder;

    @Test
    void aSealedSetHoldsNoTargetAndMarksAlike() throws IOException {
        Path sealed = folder.resolve("week.regset");
        Path table = Files.writeString(
                folder.resolve("class.csv"), "Name,Q3,Q1,Q2\nAnn,a*a,Σ*b,(a+ba*b)*ba*\nBo,aa*+a,a*b,\n");

        Run handout = Run.of("handout", WEEK, "--seal", "-o", sealed.toString());
        Run marks = Run.of("grade", "--all", sealed.toString(), table.toString());

        assertThat(handout.err()).contains("can turn the DFA back into a pattern");
        assertThat(sealed)
                .content(UTF_8)
                .doesNotContain("(a+b)*b", "ba*b", "target")
                .isEqualTo(Files.readString(Samples.file("exercises-2.regset")));
        assertThat(marks.out())
                .contains("\nAnn,3,3,", "\nBo,0,3,", "has 3 symbols, and at most 2 are allowed")
                .isEqualTo(Run.of("grade", "--all", WEEK, table.toString()).out());
    }

    @Test
    void aColumnIsFoundByTheTitleOfItsExercise() throws IOException {
        Path table = Files.writeString(folder.resolve("class.csv"), "Name,Shorter,Odd,Ends in b\nAnn,a*,b*,ab*\n");

        assertThat(Run.of("grade", "--all", WEEK, table.toString()).out()).contains("\nAnn,0,3,,,ab*,wrong,");
    }

    @Test
    void anExerciseWithNoDfaIsNamedAndNothingIsWritten() throws IOException {
        Path set = Files.writeString(folder.resolve("twice.md"), "Twice.\n\n```exercise\ntarget: (a+)\\1\n```\n");
        Path sealed = folder.resolve("twice.regset");

        Run refused = Run.of("handout", set.toString(), "--seal", "-o", sealed.toString());

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("Exercise 1 (\"Twice.\") cannot be sealed");
        assertThat(sealed).doesNotExist();
        assertThat(Run.of("handout", set.toString(), "--seal", "--leave-open", "-o", sealed.toString())
                        .exit())
                .isZero();
    }

    @Test
    void aDamagedFileIsNamedAndTheOthersAreMarked() throws IOException {
        Files.copy(Samples.file("answers-1.reganswers"), folder.resolve("ann.reganswers"));
        Files.writeString(folder.resolve("bo.reganswers"), "{\"format\": \"regmend-ans");
        Files.writeString(folder.resolve("cy.docx"), "?");

        Run marks = Run.of("grade", "--all", WEEK, folder.toString());

        assertThat(marks.exit()).isZero();
        assertThat(marks.out()).contains("\nAnn,1,3,2,,Σ*b,correct,,,2,a*b,wrong,ba,");
        assertThat(marks.err()).contains("\"bo.reganswers\" is damaged", "cy.docx", "1 student, with 1.0 of 3 correct");
        assertThat(Run.of("grade", "--exercise", "2", WEEK, folder.toString()).err())
                .contains("use --all");
    }

    @Test
    void aWorksheetHasItsFiguresAndKeepsTextAsText() {
        Path sheet = folder.resolve("week.html");

        Run.of("handout", WEEK, "-o", sheet.toString());
        assertThat(sheet)
                .content(UTF_8)
                .contains("<h1>Week &lt;1&gt;</h1>", "&lt;script&gt;", "<svg", "Key to", "<code>(a+b)*b</code>")
                .doesNotContain("<script", "<img", "example.invalid");

        Run.of("handout", WEEK, "--no-key", "-o", sheet.toString());
        assertThat(sheet).content(UTF_8).contains("<svg").doesNotContain("(a+b)*b", "ba*b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
targte: a; mistake at line 4. A line of this block starts with one of these
target: a(; "target" of the block at line 3
target: a↵target: b; has "target" twice
target: a↵accept: b; wrong on the example b
target: a↵start: a|a; correct already
            target: a↵```↵↵```excercise↵target: b; line 7. This block is not marked as
""")
    void aMistakeInALessonIsNamedWithItsPlace(String block, String message) throws IOException {
        Path set = Files.writeString(
                folder.resolve("bad.md"), "# Bad\n\n```exercise\n" + block.replace('↵', '\n') + "\n```\n");

        assertThat(Run.of(
                                "handout",
                                set.toString(),
                                "-o",
                                folder.resolve("bad.html").toString())
                        .err())
                .contains(message);
    }
}
