package io.regmend.repair;

import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A changed pattern. It passes every example, unless it is the fix for just one of several {@link Places}.
 *
 * @param setting the problem's setting, unless the fix changes a flag or the mode
 * @param summary what the fix does, in words
 * @param changes the spans of the new pattern that differ from the old one; empty where text was only removed
 * @param labels the numbers of the old pattern's labels that the fix changes or adds something beside
 * @param steps the steps that led to the fix, in order; for a classic fix, its resolution steps
 * @param edits the edits that turn the old pattern into the new one, from left to right; a classic fix has none
 */
public record Fix(
        String pattern,
        Setting setting,
        Sentence summary,
        List<Span> changes,
        Set<Integer> labels,
        List<Step> steps,
        List<Edit> edits,
        Standing standing) {

    /** How far a fix can be trusted. */
    public enum Standing {
        SURE,
        GUESS,
        /** A guess that just lists the failing examples in the pattern. */
        LAST_RESORT,
        /** A fix by the paper's definition. It makes no claim about what the user meant. */
        CLASSIC
    }

    /** One step of a fix, and the pattern after it. {@code kind} is a hint at the step that does not give it away. */
    public record Step(Sentence description, Sentence kind, String pattern) {}

    /** Puts a text in the place of a span of the old pattern. */
    public record Edit(Span span, String text, Sentence summary) {}

    public boolean isSure() {
        return standing == Standing.SURE;
    }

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
