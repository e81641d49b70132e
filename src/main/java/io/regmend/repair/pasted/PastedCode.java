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
 * @param mode that of the call, if the code shows one
 * @param startOnly whether the call tries only at the start of the text, which no mode does
 * @param complete whether all of the pattern is known, without a variable or a field in it
 * @param pattern what the program gets, with escapes for invisible symbols; nothing if the code does not compile
 * @param correction what its author meant, if that is something else
 * @param headline names the language and what the program gets
 * @param notes all that could not be taken over exactly
 * @param unsetFlags the flags that the notes are about, as the code writes them
 * @param doubt the quote or slash that this may just be a pattern about, if nothing shows that it is code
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
     * The way out of a slip such as {@code "\bcat\b"}.
     *
     * @param pattern the one that was meant
     * @param literal the code that gives it
     */
    public record Correction(Sentence reason, String pattern, String literal) {
        /** Says what to write. Code of several lines is too long for a sentence. */
        public Sentence advice() {
            return CodeWords.say(literal.contains("\n") ? "right.long" : "right", pattern, literal);
        }
    }

    /** Nothing unless the text is code with a pattern in it. Code that several languages share is read in the flavor's. */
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

    /** What its author wanted the program to get. */
    public String meant() {
        return correction.map(Correction::pattern).or(() -> pattern).orElseThrow();
    }

    /** Whether texts that should match have the very quotes or slashes that were taken for code. */
    public boolean isBeliedBy(List<String> texts) {
        return doubt.filter(sign -> meant().indexOf(sign) < 0
                        && texts.stream().anyMatch(text -> text.indexOf(sign) != text.lastIndexOf(sign)))
                .isPresent();
    }
}
