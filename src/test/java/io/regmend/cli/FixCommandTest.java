package io.regmend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.testing.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixCommandTest {
    @Test
    void theChangeIsMarked() {
        Run run = Run.of("fix", "color", "--accept", "color", "colour", "--count", "1", "--budget", "60000");

        assertThat(run)
                .isEqualTo(new Run(
                        0,
                        "1. Allow an optional u in color\n   colou?r\n       ^^\n   Also accepts colour · loses nothing\n",
                        "",
                        List.of()));
    }

    @Test
    void thePatternMayComeLast() {
        Run run = Run.of("fix", "--accept", "a", "--reject", "b", "a");

        assertThat(run).isEqualTo(new Run(0, "The pattern already passes every example.\n", "", List.of()));
    }

    @Test
    void stepsAreShownOnlyWhenAskedFor() {
        String classic = "fix xyz --accept x --flavor textbook --strategy classic --budget 60000";

        assertThat(Run.of(classic.split(" ")).out()).contains("x(y+ε)(z+ε)").doesNotContain("step 1:");
        assertThat(Run.of((classic + " --steps").split(" ")).out()).contains("step 1:");
    }

    @Test
    void aFixThatIsDrawnOrBrokenIntoRowsIsAlsoGivenForCopying() {
        String start = "a\t" + "b".repeat(80);
        Run run = Run.of("fix", start + "c", "--accept", start + "c", start, "--count", "1", "--budget", "60000");

        assertThat(run.out()).contains("a⇥b").contains("To copy:\n" + start + "c?\n");
    }

    @Test
    void contradictionsAreNamed() {
        Run run = Run.of("fix", "a", "--accept", "b", "", "c", "--reject", "", "b");

        assertThat(run).isEqualTo(new Run(1, """
                No pattern can pass, because b is to be both accepted and rejected.
                No pattern can pass, because the empty text is to be both accepted and rejected.
                """, "", List.of()));
    }

    @Test
    void findingNoFixIsANo() {
        Run run = Run.of("fix", "a*", "--reject", "a", "--strategy", "classic");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("No fix was found", "--strategy best");
    }

    @Test
    void aSyntaxErrorThatNothingMendsIsMarked() {
        Run run = Run.of("fix", "a(b", "--accept", "ab", "--reject", "ab");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).endsWith("\n  a(b\n   ^\n");
    }

    @Test
    void readsExamplesFromFilesAndPrintsOnlyTheBestPattern(@TempDir java.nio.file.Path folder) throws IOException {
        String good = Files.write(
                        folder.resolve("good.txt"), "\uFEFFcolor\r\n\r\ncolour\r\n".getBytes(StandardCharsets.UTF_16LE))
                .toString();
        Run run = Run.of(
                "colouur\n".getBytes(StandardCharsets.UTF_8),
                false,
                "fix",
                "color",
                "--accept-file",
                good,
                "--reject-file",
                "-",
                "--only-best");

        assertThat(run.out()).isEqualTo("colou?r\n");
        assertThat(run.exit()).isZero();
    }

    @Test
    void mendsASyntaxErrorWithoutExamples() {
        assertThat(Run.of("fix", "(a|b", "--only-best").out()).isEqualTo("(a|b)\n");
    }

    @Test
    void severalPlacesArePrintedOneByOneAndThenTogether() {
        Run run = Run.of("fix", "(GET|POST) (\\d+)", "--accept", "GET 1", "PUT 2", "POST -", "--budget", "60000");
        assertThat(run.out())
                .containsSubsequence(
                        "2 examples fail at 2 places.",
                        "1. Add PUT to the list",
                        "Mends 1 example · loses nothing",
                        "2. Allow a lone -",
                        "All together:",
                        "(GET|POST|PUT) (\\d+|-)");
        assertThat(Run.of(
                                "fix",
                                "(GET|POST) (\\d+)",
                                "--accept",
                                "GET 1",
                                "PUT 2",
                                "POST -",
                                "--budget",
                                "60000",
                                "--only-best")
                        .out())
                .isEqualTo("(GET|POST|PUT) (\\d+|-)\n");
    }

    @Test
    void theBestFixWarnsOfAStrayLineAndAFlagShowsInAllTogether() {
        Stream<String> ids = IntStream.range(0, 9).mapToObj(i -> "--accept=ab-cd-" + i);
        List<String> arguments = Stream.concat(
                        Stream.of("fix", "[a-z]+-cd-[0-9]", "--accept=Total", "--accept=AB-CD-7"), ids)
                .toList();

        assertThat(Run.of(arguments.toArray(String[]::new)).out())
                .contains("All together:\n   [a-z]+-cd-[0-9]\n   Turn on the flag i");
        assertThat(Run.of(Stream.concat(
                                        arguments.stream().filter(text -> !text.contains("AB")),
                                        Stream.of("--only-best"))
                                .toArray(String[]::new))
                        .err())
                .contains("Check whether Total belongs among the examples.");
    }

    @Test
    void findsListsAllMatchesFromTheLeft() {
        assertThat(Run.of("fix", "'.*'", "--finds", "'a' 'a'", "'a'", "'a'", "--only-best")
                        .out())
                .isEqualTo("'[^']*'\n");
        assertThat(Run.of("fix", "a", "--finds", "ab", "c"))
                .extracting(Run::exit, Run::err)
                .containsExactly(2, "regmend: c does not occur in ab.\n");
    }

    @Test
    void capturesTakesAGroupByNumberOrName() {
        assertThat(Run.of("fix", "v(?<n>\\d)+", "--captures", "v12", "n", "12", "--only-best")
                        .out())
                .isEqualTo("v(?<n>\\d+)\n");
        assertThat(Run.of("fix", "(\\w)=(\\w)", "--captures", "a=a", "1", "a", "--captures", "a=a", "2", "a")
                        .out())
                .isEqualTo("The pattern already passes every example and meets every mark.\n");
    }

    @Test
    void theMarksOfADocumentAreTestedAndMended() {
        String sample = Samples.file("document-3.regmend").toString();

        assertThat(Run.of("test", sample)).extracting(Run::exit, Run::out).containsExactly(1, """
                ✗ Line 2: 12 should be group 1.
                  Group 1 should be 12, but (\\d)+ repeats the group, and a group keeps only its last round: 2.
                1 of 1 examples pass.
                2 of 3 marks are met.
                """);
        assertThat(Run.of("fix", sample, "--only-best").out()).isEqualTo("v(\\d+)\n");
    }
}
