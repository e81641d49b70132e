package io.regmend.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DebugCommandTest {
    private static final String ESCAPE = "\033";

    @Test
    void aMismatchIsMarkedInThePatternAndTheText() {
        Run run = Run.of("debug", "[a-z]+(-\\d+)?\\.(png|jpg)", "cat-7.jpeg");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).startsWith("""
                labels   [a-z]+(-\\d+)?\\.(png|jpg)
                         1      2     4  5 7 8 10
                                 3        6   9
                """).endsWith("""
                pattern  [a-z]+(-\\d+)?\\.(png|jpg)
                                               ^
                text     cat-7.jpeg
                                 ^
                """);
    }

    static Stream<Arguments> texts() {
        return Stream.of(
                arguments("\t\tX", "⇥⇥X", "  ^"),
                arguments("日本X", "日本X", "    ^"),
                arguments("😀𝐚X", "😀𝐚X", "   ^"),
                arguments("e\u0301X", "e◌\u0301X", "  ^"),
                arguments("\u200BX", "‹200B›X", "      ^"),
                arguments("a語", "a語", " ^^"),
                arguments("a ", "a␣", " ^"),
                arguments("ab", "ab", "  ^"));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void theCaretStandsInTheColumnOfTheSymbol(String text, String shown, String caret) {
        assertThat(Run.of("debug", "[^X語 ]*!", text).out())
                .endsWith("text     " + shown + "\n         " + caret + "\n");
    }

    @Test
    void linesAreKept() {
        assertThat(Run.of("debug", "--flags", "x", "a \\n # first\nb c", "a\nbd")
                        .out())
                .endsWith("""
                pattern  a \\n # first↵
                         b c
                           ^
                text     a↵
                         bd
                          ^
                """);
    }

    @Test
    void aLongTextIsShownRoundTheFailure() {
        Run run = Run.of("debug", "a*", "a".repeat(7_003) + "b" + "c".repeat(7_000));

        assertThat(run.out())
                .contains("… 6989 more steps")
                .contains("text     … (symbols left out: 6930)\n", "\n         aaabccc", "c\n            ^");
        assertThat(run.out().lines()).hasSizeLessThan(40);
    }

    @Test
    void aLongPatternIsShownRoundTheFailure() {
        Run run = Run.of("debug", "a".repeat(7_001) + "b".repeat(7_000), "a".repeat(7_001) + "c");

        assertThat(run.out()).contains("\n         a" + "b".repeat(69) + "\n          ^\n", " 7002 ");
        assertThat(run.out().lines()).hasSizeLessThan(60);
    }

    @Test
    void allShowsEveryStepAndDerivative() {
        String pattern = "a?".repeat(30) + "b";
        String text = "a".repeat(20);

        assertThat(Run.of("debug", pattern, text).out())
                .contains("… and 24 more")
                .doesNotContain("\n   6  a");
        assertThat(Run.of("debug", pattern, text, "--all").out())
                .contains("\n   6  a")
                .doesNotContain("--all", "…\n");
    }

    @Test
    void aMatchListsItsGroups() {
        Run run = Run.of("debug", "(?<year>\\d+)(x)?()", "in 2024", "--search");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).endsWith("""
                text     in 2024
                            ^^^^
                group 1 (year): 2024
                group 2: took no part
                group 3: the empty text
                """);
    }

    @Test
    void aSearchListsEveryMatchWithItsGroups() {
        assertThat(Run.of("debug", "--search", "(\\d)(x)?", "😀1x 2").out())
                .contains("first match, from column 2:")
                .endsWith("""
                text     😀1x 2
                           ^^ ^
                match 1, at column 2: 1x
                  group 1: 1
                  group 2: x
                match 2, at column 5: 2
                  group 1: 2
                  group 2: took no part
                """);
        assertThat(Run.of("debug", "--search", "a", "a".repeat(23)).out()).endsWith("3 more (--all shows them)\n");
        assertThat(Run.of("debug", "--search", "a", "a".repeat(23), "--all").out())
                .endsWith("column 23: a\n");
    }

    @Test
    void aFailedSearchShowsItsBestAttempt() {
        assertThat(Run.of("debug", "--search", "abc", "a abx").out()).contains("read the most, from column 3:");
    }

    @Test
    void thetaShowsTheSameGroupsAsTheWindow() {
        assertThat(Run.of("debug", "(a+)(?<n>bc)-\\1", "aabc-ax").out())
                .contains("θ: 1 = aa…\n", "θ: 1 = aa, n = b…\n", "-      \\1₅   θ: 1 = aa\n");
    }

    @Test
    void aStepListsTheGuardsThatItTests() {
        assertThat(Run.of("debug", "^a\\bb", "ab").out())
                .containsSubsequence("   0 ", "test ^₁: held\n", "   1  a", "test \\b₃: failed\n", "   2  b");
    }

    @Test
    void aLookaroundThatFailsIsOpened() {
        assertThat(Run.of("debug", "(?=a)(?=a(?!b))ab", "ab").out())
                .containsSubsequence(
                        "test (?=a)₁: held\n             test (?=a(?!b))₃: failed\n",
                        "             │    1  a ",
                        "test (?!b)₅: failed\n",
                        "             │              │ Inside it, from column 2, is the match",
                        "             │              │    1  b ");
    }

    @Test
    void aLookaroundIsOpenedWhereItLastFailsUnlessAllIsAskedFor() {
        assertThat(Run.of("debug", ".*(?<=x)", "ab").out()).containsOnlyOnce("Inside it");
        assertThat(Run.of("debug", ".*(?<=x)", "ab", "--all").out().lines())
                .filteredOn(line -> line.contains("Inside it"))
                .hasSize(3);
    }

    @Test
    void aSyntaxErrorIsMarkedOnStandardError() {
        Run run = Run.of("debug", "日a{3,2}", "a");

        assertThat(run.err()).startsWith("regmend: ").endsWith("\n  日a{3,2}\n     ^^^^^\n");
        assertThat(run).isEqualTo(new Run(2, "", run.err(), List.of()));
    }

    @Test
    void aLimitIsNamed() {
        assertThat(Run.of("debug", "(".repeat(300), "a"))
                .isEqualTo(
                        new Run(2, "", "regmend: The pattern nests deeper than the limit of 250 levels.\n", List.of()));
    }

    @Test
    void colourIsForTerminalsUnlessAskedFor() {
        assertThat(Run.of(new byte[0], true, "debug", "a", "b").out()).contains(ESCAPE);
        assertThat(Run.of(new byte[0], true, "debug", "a", "b", "--color=never").out())
                .doesNotContain(ESCAPE);
        assertThat(Run.of("debug", "a", "b").out()).doesNotContain(ESCAPE);
        assertThat(Run.of("debug", "a", "b", "--color", "always").out()).contains(ESCAPE);
    }

    @Test
    void aTextCannotSendCommandsToTheTerminal() {
        String clear = ESCAPE + "\\[2J";

        assertThat(Run.of("debug", clear, clear).out()).contains("‹001B›").doesNotContain(ESCAPE);
    }
}
