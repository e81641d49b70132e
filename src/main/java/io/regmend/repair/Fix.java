package io.regmend.repair;

import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A changed pattern. It passes every example, unless it is the fix for one of several {@link Places}.
 *
 * @param setting that of the problem, unless the fix changes a flag or the mode
 * @param summary what it does, in words
 * @param changes the spans of the new pattern that differ from the old one; an empty span where text was only removed
 * @param labels the numbers of the old pattern's labels that it changes or adds something beside
 * @param steps what led to it, in order: for a classic fix, its resolution steps
 * @param edits of the old pattern, from left to right; together they give the new one. A classic fix has none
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
        /** A guess that spells failing examples out. */
        LAST_RESORT,
        /** It follows a definition, and makes no claim about what was meant. */
        CLASSIC
    }

    /** One step of a fix, and the pattern after it. {@code kind} says what sort of step, without giving it away. */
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
