package io.regmend.repair;

import io.regmend.automata.language.CaptureChange;
import io.regmend.claim.ClaimedText;
import io.regmend.match.Match;
import io.regmend.match.MatchesInText;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the matches in a text change when the pattern changes.
 *
 * @param changed pairs of an old and a new match, either of which may be missing
 */
public record MatchChanges(String text, List<Change> changed) {
    private static final int QUOTED_SYMBOLS = 20;

    /** A match that is lost, gained, or has another span or other groups. */
    public record Change(Optional<Match> before, Optional<Match> after) {
        /** The first group that differs, or else 0 if the match as a whole does. Empty if the two are the same. */
        OptionalInt group() {
            if (before.isEmpty() || after.isEmpty()) {
                return OptionalInt.of(0);
            }
            int common = Math.min(before.get().groupCount(), after.get().groupCount());
            return IntStream.concat(IntStream.rangeClosed(1, common), IntStream.of(0))
                    .filter(i -> !before.get().group(i).equals(after.get().group(i)))
                    .findFirst();
        }
    }

    /** Pairs up old and new matches that overlap, and keeps the differences. Linear in the matches. */
    public static MatchChanges between(MatchesInText before, MatchesInText after) {
        List<Change> changes = new ArrayList<>();
        Deque<Match> old = new ArrayDeque<>(before.matches());
        Deque<Match> now = new ArrayDeque<>(after.matches());
        while (!old.isEmpty() || !now.isEmpty()) {
            boolean paired = !old.isEmpty()
                    && !now.isEmpty()
                    && (old.element().span().overlaps(now.element().span())
                            || old.element().span().equals(now.element().span()));
            boolean oldFirst = now.isEmpty()
                    || (!old.isEmpty()
                            && old.element().span().start()
                                    <= now.element().span().start());
            Change change = new Change(
                    paired || oldFirst ? Optional.of(old.remove()) : Optional.empty(),
                    paired || !oldFirst ? Optional.of(now.remove()) : Optional.empty());
            if (change.group().isPresent()) {
                changes.add(change);
            }
        }
        return new MatchChanges(before.text(), changes);
    }

    /** The side effects within the claimed matches: groups that change although no claim is about them. */
    public static Stream<CaptureChange> unclaimedGroups(
            SyntaxTree tree, ClaimedText claimed, MatchesInText before, MatchesInText after) {
        return claimed.claims().stream().flatMap(claim -> {
            Optional<Match> old = claimed.matchAt(claim, before);
            Optional<Match> now = claimed.matchAt(claim, after);
            return IntStream.rangeClosed(
                            1, now.flatMap(any -> old).map(Match::groupCount).orElse(0))
                    .filter(group -> claimed.claims().stream().noneMatch(other -> other.group() == group))
                    .mapToObj(group ->
                            CaptureChange.of(tree, group, claimed.text(), old.orElseThrow(), now.orElseThrow()))
                    .flatMap(Optional::stream);
        });
    }

    /** Leaves out the changes that the claims ask for, and changes to empty matches. */
    public MatchChanges apartFrom(ClaimedText claimed) {
        Predicate<Match> isClaimed = match -> match.span().isEmpty()
                || claimed.scope().contains(ClaimedText.Strictness.ALL_MATCHES)
                || claimed.claims().stream().anyMatch(claim -> claim.span().overlaps(match.span()));
        return new MatchChanges(
                text,
                changed.stream()
                        .filter(change -> Stream.concat(change.before.stream(), change.after.stream())
                                .noneMatch(isClaimed))
                        .toList());
    }

    public long lost() {
        return changed.stream().filter(change -> change.after.isEmpty()).count();
    }

    /** The first change in words, as in "a-b becomes a". */
    public Sentence first() {
        Change change = changed.get(0);
        if (change.before.isEmpty() || change.after.isEmpty()) {
            return Phrases.say(
                            change.after.isEmpty() ? "change.lost" : "change.gained",
                            quote(change.before.or(change::after).orElseThrow().group(0)))
                    .get();
        }
        Match old = change.before.get();
        Match now = change.after.get();
        int group = change.group().stream()
                .filter(i -> !textOf(old.group(i)).equals(textOf(now.group(i))))
                .findFirst()
                .orElse(0);
        String one = textOf(old.group(group));
        String other = textOf(now.group(group));
        int at = TextEdit.between(one, other).span().start();
        return Phrases.say(
                        "change.to",
                        Visible.quotedAt(one, at, QUOTED_SYMBOLS),
                        Visible.quotedAt(other, at, QUOTED_SYMBOLS))
                .get();
    }

    private Sentence quote(Optional<Span> span) {
        return Visible.quoted(textOf(span), QUOTED_SYMBOLS);
    }

    private String textOf(Optional<Span> span) {
        return span.map(some -> some.of(text)).orElse("");
    }

    /** How many matches are really new. A piece that was split from a longer match does not count. */
    public long gained(MatchesInText before) {
        return changed.stream()
                .filter(change -> change.before.isEmpty()
                        && before.indexAt(change.after.orElseThrow().span().start())
                                .isEmpty())
                .count();
    }
}
