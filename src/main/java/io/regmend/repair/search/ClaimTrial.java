package io.regmend.repair.search;

import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.limits.Budget;
import io.regmend.match.Match;
import io.regmend.match.MatchesInText;
import io.regmend.repair.Example;
import io.regmend.repair.Features;
import io.regmend.repair.MatchChanges;
import io.regmend.repair.edit.span.Miss;
import io.regmend.repair.locate.Parts;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A draft, and how it fares on the marked texts and on the examples. */
record ClaimTrial(
        Draft draft, List<ClaimedText> texts, List<MatchesInText> found, List<List<Claim>> unmet, long failing) {
    /** Throws if the draft cannot be read, or is too much work to match. */
    static ClaimTrial of(Draft draft, List<ClaimedText> texts, List<Example> examples) {
        List<MatchesInText> found =
                texts.stream().map(text -> text.search(draft.matcher())).toList();
        List<List<Claim>> unmet = IntStream.range(0, texts.size())
                .mapToObj(i -> texts.get(i).unmetBy(found.get(i)))
                .toList();
        return new ClaimTrial(
                draft,
                texts,
                found,
                unmet,
                examples.stream().filter(example -> !draft.passes(example)).count());
    }

    boolean isDone() {
        return failing == 0 && unmet.stream().allMatch(List::isEmpty);
    }

    /**
     * Estimates the edits still needed: one for each wrong start or end of a claim, and one for each failing example.
     */
    double distance() {
        double distance = (double) failing;
        for (int i = 0; i < texts.size(); i++) {
            for (Claim claim : unmet.get(i)) {
                Optional<Span> has = texts.get(i)
                        .matchAt(claim, found.get(i))
                        .flatMap(claim::partOf)
                        .filter(any -> claim.kind() != Claim.Kind.NO_MATCH);
                distance += has.map(span -> edge(span.start() - claim.span().start())
                                + edge(span.end() - claim.span().end()))
                        .orElse(claim.kind() == Claim.Kind.NO_MATCH ? 1.0 : 2.5);
            }
        }
        return distance;
    }

    /**
     * The first unmet claim, and the first one of another kind or group. One edit may be right for all that are alike.
     */
    List<Miss> misses(Budget budget) {
        Parts parts = new Parts(draft.matcher().expression(), draft.setting(), budget);
        Map<Integer, Miss> misses = new LinkedHashMap<>();
        for (int i = 0; i < texts.size(); i++) {
            for (Claim claim : unmet.get(i)) {
                String text = texts.get(i).text();
                Optional<Match> match = texts.get(i).matchAt(claim, found.get(i));
                misses.putIfAbsent(
                        claim.kind() == Claim.Kind.NO_MATCH ? -1 : claim.group(), new Miss(parts, text, claim, match));
                // If the user rules out one end of a match, the rest of it may be the match that is wanted.
                match.filter(any -> claim.kind() == Claim.Kind.NO_MATCH)
                        .flatMap(wrong -> claim.restOf(wrong.span()))
                        .ifPresent(rest -> misses.putIfAbsent(0, new Miss(parts, text, Claim.match(rest), match)));
            }
        }
        return misses.values().stream().limit(2).toList();
    }

    /**
     * The texts that a group (0 for the whole match) should take: those claimed, and those it rightly takes already.
     */
    List<String> wanted(int group) {
        List<String> wanted = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            ClaimedText text = texts.get(i);
            List<Claim> wrong = unmet.get(i);
            text.claims().stream()
                    .filter(claim -> claim.kind() != Claim.Kind.NO_MATCH
                            && claim.group() == group
                            && !claim.span().equals(Claim.NOWHERE))
                    .forEach(claim -> wanted.add(claim.span().of(text.text())));
            found.get(i).matches().stream()
                    .filter(match -> group <= match.groupCount()
                            && !text.scope().contains(ClaimedText.Strictness.ALL_MATCHES)
                            && wrong.stream().noneMatch(claim -> claim.span().overlaps(match.span())))
                    .forEach(match -> match.group(group).ifPresent(span -> wanted.add(span.of(text.text()))));
        }
        return wanted;
    }

    /** The side effects of this draft: changes to matches that no claim asks for. */
    Features effects(ClaimTrial original) {
        long changed = 0;
        long lost = 0;
        long groups = 0;
        long gained = 0;
        long remnants = 0;
        long matches = 0;
        for (int i = 0; i < texts.size(); i++) {
            ClaimedText text = texts.get(i);
            MatchChanges changes =
                    MatchChanges.between(original.found.get(i), found.get(i)).apartFrom(text);
            changed += changes.changed().size();
            lost += changes.lost();
            gained += changes.gained(original.found.get(i));
            matches += original.found.get(i).matches().size()
                    - original.unmet.get(i).size();
            remnants += remnants(text, original.found.get(i), found.get(i));
            if (text.claims().stream().anyMatch(claim -> claim.kind() == Claim.Kind.GROUP)) {
                groups += MatchChanges.unclaimedGroups(
                                draft.matcher().expression().syntax(), text, original.found.get(i), found.get(i))
                        .count();
            }
        }
        return Features.NONE
                .with("marks.changed", Math.log1p((double) changed))
                .with("marks.lost", Math.log1p((double) lost))
                .with("marks.otherGroups", groups > 0)
                .with("marks.lostShare", (double) lost / Math.max(Math.max(1, lost), matches))
                .with("marks.gainedShare", (double) gained / Math.max(1, gained + matches))
                .with("marks.remnant", remnants > 0);
    }

    /**
     * Counts the unwanted matches of which a wrong piece is left. Such a match should vanish, or lose exactly the
     * marked part.
     */
    private static long remnants(ClaimedText text, MatchesInText before, MatchesInText after) {
        return text.claims().stream()
                .filter(claim -> claim.kind() == Claim.Kind.NO_MATCH)
                .filter(claim -> text.matchAt(claim, before)
                        .map(Match::span)
                        .filter(wrong -> {
                            Optional<Span> left =
                                    text.matchAt(Claim.match(wrong), after).map(Match::span);
                            return left.isPresent()
                                    && !left.equals(claim.restOf(wrong))
                                    && text.claims().stream()
                                            .noneMatch(other -> other.kind() != Claim.Kind.NO_MATCH
                                                    && other.span().overlaps(wrong))
                                    && !splits(text, claim, wrong, after);
                        })
                        .isPresent())
                .count();
    }

    /** Whether a mark in the middle of a match has become the gap between two matches. */
    private static boolean splits(ClaimedText text, Claim claim, Span wrong, MatchesInText after) {
        return wrong.start() < claim.span().start()
                && claim.span().end() < wrong.end()
                && Stream.of(
                                new Span(wrong.start(), claim.span().start()),
                                new Span(claim.span().end(), wrong.end()))
                        .allMatch(side -> text.matchAt(Claim.match(side), after).isPresent());
    }

    private static double edge(int off) {
        return off == 0 ? 0 : 1 + Math.log(Math.abs(off)) / 100;
    }
}
