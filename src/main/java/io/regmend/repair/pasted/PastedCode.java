package io.regmend.repair.pasted;

import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * A pattern as it stood in a program.
 *
 * @param dialect the flavor of the language, with the flags of the code and no others
 * @param mode the mode of the call, if the code shows one
 * @param startOnly whether the call matches only at the start of the text, which no mode does
 * @param complete whether all of the pattern is known, without a variable or a field in it
 * @param pattern what the program gets, with escapes for invisible symbols; empty if the code does not compile
 * @param correction what the author meant, if that is something else
 * @param headline names the language and what the program gets
 * @param notes everything that could not be taken over exactly
 * @param unsetFlags the flags that the notes are about, as the code writes them
 * @param doubt the quote or slash, if the text may be no code at all but a pattern that matches that sign
 */
public record PastedCode(
        Dialect dialect,
        Optional<Mode> mode,
        boolean startOnly,
        boolean complete,
        Optional<String> pattern,
        Optional<Correction> correction,
        Sentence headline,
        List<Sentence> notes,
        List<String> unsetFlags,
        Optional<Character> doubt) {

    /**
     * The correction for a slip such as {@code "\bcat\b"}.
     *
     * @param pattern the pattern that was meant
     * @param literal the code that gives that pattern
     */
    public record Correction(Sentence reason, String pattern, String literal) {
        /** Says what to write. Code of several lines is too long for a sentence. */
        public Sentence advice() {
            return CodeWords.say(literal.contains("\n") ? "right.long" : "right", pattern, literal);
        }
    }

    /** Reads a text as code with a pattern in it, if it is. If several languages fit, the current flavor's is used. */
    public static Optional<PastedCode> in(String text, Flavor current) {
        return hasDelimiters(text) ? Unwrapper.read(text, current) : Optional.empty();
    }

    /** A quick test that all code passes, and few patterns do. */
    public static boolean hasDelimiters(String text) {
        for (char delimiter : "\"'`/".toCharArray()) {
            if (text.indexOf(delimiter) != text.lastIndexOf(delimiter)) {
                return true;
            }
        }
        return false;
    }

    /** The pattern that the author wanted the program to get. */
    public String meant() {
        return correction.map(Correction::pattern).or(() -> pattern).orElseThrow();
    }

    /** Whether the examples show that this is not code: they contain the quotes or slashes that seemed to be code. */
    public boolean isBeliedBy(List<String> texts) {
        return doubt.filter(sign -> meant().indexOf(sign) < 0
                        && texts.stream().anyMatch(text -> text.indexOf(sign) != text.lastIndexOf(sign)))
                .isPresent();
    }
}
