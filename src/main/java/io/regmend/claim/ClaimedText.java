package io.regmend.claim;

import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A text with its claims.
 *
 * @param scope how much the claims say of the rest of the text
 */
public record ClaimedText(String text, Mode mode, List<Claim> claims, Set<Strictness> scope) {
    /** Extra demands on a text. Marks that are made in the window have neither. */
    public enum Strictness {
        /** The text has no matches but those that are claimed. */
        ALL_MATCHES,
        /** A claim of a group is about the first match. */
        FIRST_MATCH
    }

    public ClaimedText {
        claims = claims.stream()
                .sorted(Comparator.comparingInt(claim -> claim.span().start()))
                .toList();
    }

    public MatchesInText search(Matcher matcher) {
        return MatchesInText.of(matcher.mode() == mode ? matcher : matcher.inMode(mode), text)
                .complete();
    }

    /**
     * The claims that are not met, from left to right. Under {@link Strictness#ALL_MATCHES}, each match that nobody
     * claimed is listed too, as an unmet claim that it should not match.
     */
    public List<Claim> unmetBy(MatchesInText found) {
        Stream<Claim> extra = found.matches().stream()
                .filter(any -> scope.contains(Strictness.ALL_MATCHES))
                .map(Match::span)
                .filter(span -> claims.stream()
                        .noneMatch(claim -> claim.kind() == Claim.Kind.MATCH
                                && (claim.span().equals(span) || claim.span().overlaps(span))))
                .map(Claim::noMatch);
        return Stream.concat(claims.stream().filter(claim -> !isMet(claim, found)), extra)
                .sorted(Comparator.comparingInt(claim -> claim.span().start()))
                .toList();
    }

    /**
     * The match that a claim is about. Of the matches that touch its stretch, one that starts at the same place wins.
     * Otherwise it is the one that overlaps the most.
     */
    public Optional<Match> matchAt(Claim claim, MatchesInText found) {
        if (claim.kind() == Claim.Kind.GROUP && scope.contains(Strictness.FIRST_MATCH)) {
            return found.matches().stream().findFirst();
        }
        Span span = claim.span();
        return near(span, found)
                .filter(match -> match.span().overlaps(span)
                        || (span.contains(match.span())
                                && (span.isEmpty() || match.span().start() < span.end())))
                .max(Comparator.<Match, Boolean>comparing(match -> match.span().start() == span.start()
                                && !match.span().isEmpty())
                        .thenComparingInt(match -> Math.min(match.span().end(), span.end())
                                - Math.max(match.span().start(), span.start())));
    }

    /** The claims that are not met, and those that contradict another, from left to right. */
    public List<Breach> breaches(MatchesInText found, int groupCount) {
        List<Claim> unmet = unmetBy(found);
        return Stream.concat(
                        unmet.stream(),
                        claims.stream().filter(claim -> unmet.stream().anyMatch(claim::contradicts)))
                .distinct()
                .sorted(Comparator.comparingInt(claim -> claim.span().start()))
                .map(claim -> new Breach(claim, faultOf(claim, found), Objection.to(claim, this, groupCount)))
                .toList();
    }

    private Span faultOf(Claim claim, MatchesInText found) {
        Span span = claim.span().equals(Claim.NOWHERE) ? Span.at(0) : claim.span();
        Span has = matchAt(claim, found)
                .flatMap(claim::partOf)
                .filter(part -> part.overlaps(span))
                .orElse(span);
        if (claim.kind() == Claim.Kind.NO_MATCH || has.equals(span)) {
            return span;
        } else if (has.end() != span.end()) {
            return new Span(Math.min(has.end(), span.end()), Math.max(has.end(), span.end()));
        }
        return new Span(Math.min(has.start(), span.start()), Math.max(has.start(), span.start()));
    }

    public boolean isContradictory() {
        return claims.stream().anyMatch(claim -> claims.stream().anyMatch(claim::contradicts));
    }

    /** As in "12 should be group 1". */
    public Sentence describe(Claim claim) {
        return claim.span().equals(Claim.NOWHERE)
                ? Messages.of("claim").sentence("claim.unset", claim.group())
                : Messages.of("claim")
                        .sentence(
                                "claim." + claim.kind(),
                                Visible.quoted(claim.span().of(text), 32),
                                claim.group());
    }

    private boolean isMet(Claim claim, MatchesInText found) {
        if (claim.kind() == Claim.Kind.NO_MATCH) {
            return near(claim.span(), found).noneMatch(match -> match.span().overlaps(claim.span()));
        }
        // A group inside a lookaround may lie outside its match, so the matches on either side count too.
        List<Match> all = found.matches();
        int from = found.firstEndingFrom(claim.span().start());
        int to = found.firstEndingFrom(claim.span().end()) + 2;
        List<Match> candidates = claim.kind() == Claim.Kind.GROUP && scope.contains(Strictness.FIRST_MATCH)
                ? all.subList(0, Math.min(1, all.size()))
                : all.subList(Math.max(0, from - 1), Math.min(to, all.size()));
        return candidates.stream()
                .anyMatch(match -> claim.group() <= match.groupCount()
                        && claim.partOf(match).orElse(Claim.NOWHERE).equals(claim.span()));
    }

    private static Stream<Match> near(Span span, MatchesInText found) {
        return found
                .matches()
                .subList(found.firstEndingFrom(span.start()), found.matches().size())
                .stream()
                .takeWhile(match -> match.span().start() <= span.end());
    }
}
