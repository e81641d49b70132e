package io.regmend.repair.pasted;

/**
 * Tracks the context while a pattern is scanned, such as being in a class or after a backslash. This is rougher than a
 * parser, but it also works on a pattern that does not parse.
 */
final class PatternPlace {
    private final StringBuilder seen = new StringBuilder();
    private boolean verbose;
    private boolean escaped;
    private boolean quoted;
    private boolean inComment;
    private int classStart = -1;
    private int groups;

    /** {@code verbose} is whether the x flag is on from the start. */
    PatternPlace(boolean verbose) {
        this.verbose = verbose;
    }

    void pass(String text) {
        text.chars().forEach(symbol -> pass((char) symbol));
    }

    /** A part that is not known may hold any number of groups. */
    void passUnknown() {
        pass('_');
        groups = Integer.MAX_VALUE / 2;
    }

    /** Whether a backslash of the pattern comes just before. */
    boolean isEscaped() {
        return escaped;
    }

    /** Whether the next symbol is syntax, and not escaped, quoted or part of a comment. */
    boolean isLive() {
        return !escaped && !quoted && !inComment;
    }

    boolean isVerbose() {
        return verbose;
    }

    boolean inClass() {
        return classStart >= 0;
    }

    boolean atClassStart() {
        return seen.length() == classStart;
    }

    /** An upper bound on the number of groups opened so far. */
    int groups() {
        return groups;
    }

    private void pass(char symbol) {
        if (inComment) {
            inComment = symbol != '\n';
        } else if (escaped) {
            escaped = false;
            quoted = quoted ? symbol != 'E' : symbol == 'Q';
        } else if (symbol == '\\') {
            escaped = true;
        } else if (inClass()) {
            classStart = symbol == ']' && !quoted && !atClassStart() ? -1 : classStart;
        } else if (!quoted) {
            classStart = symbol == '[' ? seen.length() + 1 : -1;
            groups += symbol == '(' ? 1 : 0;
            inComment = verbose && symbol == '#';
            verbose |= symbol == 'x' && inFlagSwitch();
        }
        seen.append(symbol);
    }

    private boolean inFlagSwitch() {
        int at = seen.length();
        while (at > 0 && "aimsudU".indexOf(seen.charAt(at - 1)) >= 0) {
            at--;
        }
        return at >= 2 && seen.charAt(at - 2) == '(' && seen.charAt(at - 1) == '?';
    }
}
