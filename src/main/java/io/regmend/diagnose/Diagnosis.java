package io.regmend.diagnose;

import io.regmend.match.Failure;
import io.regmend.match.Matcher;
import io.regmend.match.Verdict;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import java.util.List;

/**
 * A result in one plain sentence, with the places to mark.
 *
 * @param place in the text: the symbol that failed, the rest that is left over, the end, or the match
 * @param labels in the pattern: the mismatch labels, or those on the path that let a wrong text through
 */
public record Diagnosis(Verdict verdict, Sentence sentence, Span place, List<Label> labels) {
    /** Explains a text that should match, or that should not. */
    public static Diagnosis of(Matcher matcher, String text, boolean shouldMatch) {
        return matcher.failure(text)
                .map(failure -> of(matcher, text, failure, shouldMatch))
                .orElseGet(() -> new MatchWords(matcher, text).diagnosis(shouldMatch));
    }

    /** Explains a failure that the matcher has already found. */
    public static Diagnosis of(Matcher matcher, String text, Failure failure, boolean shouldMatch) {
        return new FailureWords(matcher, text, failure).diagnosis(shouldMatch);
    }
}
