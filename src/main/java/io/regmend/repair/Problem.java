package io.regmend.repair;

import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.literal.CallReach;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.words.Sentence;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pattern, and the texts that it should and should not match.
 *
 * @param claimed the texts in which it matters what is matched
 */
public record Problem(
        String pattern,
        Dialect dialect,
        Mode mode,
        List<String> accept,
        List<String> reject,
        List<ClaimedText> claimed) {
    public Problem(String pattern, Dialect dialect, Mode mode, List<String> accept, List<String> reject) {
        this(pattern, dialect, mode, accept, reject, List.of());
    }

    public Problem {
        Limit.EXAMPLES.check((long) accept.size() + reject.size());
        accept = List.copyOf(accept);
        reject = List.copyOf(reject);
    }

    public Setting setting() {
        return new Setting(dialect, mode);
    }

    /** The texts that should both match and not match. While there is one, no pattern can pass. */
    public List<String> contradictions() {
        return accept.stream()
                .filter(new HashSet<>(reject)::contains)
                .distinct()
                .toList();
    }

    /** Whether a pattern meets every claim. */
    public boolean areClaimsMetBy(Matcher matcher) {
        return claimed.stream()
                .allMatch(text -> text.unmetBy(text.search(matcher)).isEmpty());
    }

    /** The examples that should match and have no claim. What is matched in them should stay as it is. */
    public Stream<ClaimedText> unclaimed() {
        Set<String> marked = claimed.stream().map(ClaimedText::text).collect(Collectors.toSet());
        return accept.stream()
                .filter(text -> !marked.contains(text))
                .distinct()
                .map(text -> new ClaimedText(text, mode, List.of(), Set.of()));
    }

    /** Whether any two claims contradict each other. */
    public boolean hasContradictoryClaims() {
        return claimed.stream().anyMatch(ClaimedText::isContradictory);
    }

    public Problem withClaims(List<ClaimedText> more) {
        return new Problem(
                pattern,
                dialect,
                mode,
                accept,
                reject,
                Stream.concat(claimed.stream(), more.stream()).toList());
    }

    /** A problem with just one claim that is not met, and that claim in words. */
    public record Narrowed(Problem problem, Sentence words) {}

    /** Splits the problem into one for each unmet claim. Each keeps that claim and all the claims that are met. */
    public Stream<Narrowed> withEachUnmetAlone(Budget budget) {
        Matcher matcher = setting().matcher(pattern, budget);
        Map<ClaimedText, List<Claim>> unmet = new LinkedHashMap<>();
        claimed.forEach(text -> unmet.put(text, text.unmetBy(text.search(matcher))));
        return unmet.entrySet().stream()
                .flatMap(chosen -> chosen.getValue().stream()
                        .map(claim -> new Narrowed(
                                new Problem(
                                        pattern,
                                        dialect,
                                        mode,
                                        accept,
                                        reject,
                                        claimed.stream()
                                                .map(text -> new ClaimedText(
                                                        text.text(),
                                                        text.mode(),
                                                        text.claims().stream()
                                                                .filter(kept -> !unmet.getOrDefault(text, List.of())
                                                                                .contains(kept)
                                                                        || (text.equals(chosen.getKey())
                                                                                && kept.equals(claim)))
                                                                .toList(),
                                                        text.scope()))
                                                .toList()),
                                chosen.getKey().describe(claim))));
    }

    public Problem withoutClaims() {
        return new Problem(pattern, dialect, mode, accept, reject);
    }

    /** Each example once, those that should match first. */
    public List<Example> examples() {
        return Stream.concat(
                        accept.stream().map(text -> new Example(text, true)),
                        reject.stream().map(text -> new Example(text, false)))
                .distinct()
                .toList();
    }

    /** How many lines of the two lists are among some examples. A line that stands twice counts twice. */
    public int linesAmong(Collection<Example> examples) {
        Set<Example> some = new HashSet<>(examples);
        return (int) (accept.stream()
                        .filter(text -> some.contains(new Example(text, true)))
                        .count()
                + reject.stream()
                        .filter(text -> some.contains(new Example(text, false)))
                        .count());
    }

    /** Everything that is needed to write the pattern as program code. */
    public CodeWriter.Use use() {
        CallReach reach = mode == Mode.SEARCH ? CallReach.ANYWHERE : CallReach.WHOLE_TEXT;
        return new CodeWriter.Use(pattern, dialect.flags(), reach, accept, reject);
    }
}
