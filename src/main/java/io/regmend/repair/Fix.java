package io.regmend.repair;

import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A pattern that passes every example.
 *
 * @param setting under which it does so: that of the problem, unless the fix changes a flag or the mode
 * @param summary what it does, in words
 * @param changes the spans of the new pattern that differ from the old one; an empty span where text was only removed
 * @param places the spans of the old pattern that it changes
 * @param labels the numbers of the old pattern's labels that it changes or adds something beside
 * @param steps the edits that led to it, in order: for a classic fix, its resolution steps
 */
public record Fix(
        String pattern,
        Setting setting,
        Sentence summary,
        List<Span> changes,
        List<Span> places,
        Set<Integer> labels,
        List<Edit> steps) {

    /** One step of a fix, and the pattern after it. {@code kind} says what sort of step, without giving it away. */
    public record Edit(Sentence description, Sentence kind, String pattern) {}

    /** The new pattern with its changes marked. */
    public Sentence marked() {
        List<Sentence.Run> runs = new ArrayList<>();
        int copied = 0;
        for (Span change : changes) {
            runs.add(new Sentence.Run(pattern.substring(copied, change.start()), Sentence.Style.CODE, 0));
            runs.add(new Sentence.Run(change.of(pattern), Sentence.Style.CHANGE, 0));
            copied = change.end();
        }
        runs.add(new Sentence.Run(pattern.substring(copied), Sentence.Style.CODE, 0));
        return new Sentence(runs);
    }
}
