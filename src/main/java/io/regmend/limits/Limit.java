package io.regmend.limits;

import io.regmend.words.Messages;

/** Every stated limit. Each is set above what real use needs. A refusal names the limit that was passed. */
public enum Limit {
    PATTERN_LENGTH(100_000),
    NESTING(250),
    /** Depth of lookarounds and atomic parts inside one another. Each level is a run of its own, at cubic cost. */
    SUB_RUN_NESTING(50),
    TEXT_TO_MATCH(10_000_000),
    TEXT_TO_STEP(1_000_000),
    /** Length of a document's text. Of a text longer than {@link #TEXT_TO_MATCH}, only the beginning is searched. */
    TEXT_TO_EDIT(15_000_000),
    EXAMPLES(100_000),
    /** Marks in one document. */
    MARKS(1_000),
    /** Matches that are listed for one text. */
    MATCHES(1_000_000),
    /** Groups in all the listed matches together. */
    CAPTURES(10_000_000),
    REPLACEMENT_LENGTH(100_000),
    REPLACED_TEXT(50_000_000),
    /** Size of a file that is read whole. */
    FILE_BYTES(50_000_000),
    /** Rows of a table. */
    ROWS(200_000),
    /** Columns of a table: as many as a spreadsheet has. */
    COLUMNS(16_384),
    CELLS(5_000_000),
    /** Size of all the parts of a workbook once they are unpacked. */
    UNPACKED_BYTES(50_000_000),
    /** Partial derivatives alive at once. */
    PATHS(500_000),
    /** Subterms visited for one text, which takes a few seconds. Each character that is reached allows some more. */
    MATCH_WORK(200_000_000),
    /** The same for a pattern with backreferences, where each visit also compares captured text. */
    BACKREFERENCE_WORK(20_000_000),
    STATES(100_000),
    EDGES(1_000_000),
    /** Subterms visited, or members of sets, while building one automaton. */
    AUTOMATON_WORK(30_000_000),
    /** States of an NFA whose construction is shown step by step. */
    STATES_TO_BUILD(500),
    /** Calls of one group that are running from the same position. A second one means an endless recursion. */
    CALLS_IN_PLACE(1),
    /** Lookarounds and atomic groups that calls put inside each other. */
    CALL_NESTING(150),
    /** States of a DFA that is sealed into a homework, or from which a hint is worked out. */
    STATES_IN_A_TABLE(5_000),
    /** Characters of Markdown on one page of a lesson. */
    PAGE(20_000),
    STATES_IN_A_QUESTION(30),
    SYMBOLS_ON_AN_EDGE(100),
    /** Uses of a rule on the way to a normal form. */
    REWRITE_STEPS(5_000),
    /** Alternatives visited and rules tried for one normal form. */
    REWRITE_WORK(10_000_000),
    /** Edges followed, and steps of a backtracker, for one analysis of backtracking. */
    RISK_WORK(5_000_000);

    private final int value;

    Limit(int value) {
        this.value = value;
    }

    public int value() {
        return value;
    }

    /** Refuses an amount above the limit. */
    public void check(long amount) {
        if (amount > value) {
            throw exceeded();
        }
    }

    /** Refuses a text of more code points than the limit. */
    public void checkLength(String text) {
        if (text.length() > value) {
            check(text.codePointCount(0, text.length()));
        }
    }

    public LimitException exceeded() {
        return exceededBy("");
    }

    /** For a limit whose message names the part at fault. */
    public LimitException exceededBy(String part) {
        return new LimitException(Messages.of("limits").text(name(), value, part));
    }
}
