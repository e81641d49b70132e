package io.regmend.ui.model;

import io.regmend.claim.Breach;
import io.regmend.claim.ClaimedText;
import io.regmend.diagnose.AttemptInText;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import java.util.List;
import java.util.function.Predicate;

/** The place of the text that is looked at. */
public record TextFocus(Span place, Aim aim) {
    static final TextFocus START = new TextFocus(Span.at(0), Aim.MARK);

    /** Why it is looked at. */
    public enum Aim {
        /** The user clicked there. */
        NEAR,
        /** A match was chosen in another pane, so the text has to scroll to it. */
        MATCH,
        WHY_NOT,
        /** Show the first unmet mark from this place on. If all marks are met, act as for a click. */
        MARK
    }

    DiagnosedExample diagnose(Listing listing, ClaimedText claimed, Budget budget) {
        Matcher matcher = new Matcher(listing.expression(), Mode.SEARCH, budget);
        MatchesInText found = listing.found();
        if (aim == Aim.WHY_NOT && place.end() <= found.text().length()) {
            return DiagnosedExample.of(listing, AttemptInText.whyNot(matcher, found, place));
        }
        List<Breach> breaches = found.stop().isPresent() || !claimed.text().equals(found.text())
                ? List.of()
                : claimed.breaches(found, listing.expression().syntax().groupCount());
        Predicate<Breach> isHere = breach -> breach.claim().span().contains(place.start())
                || claimed.matchAt(breach.claim(), found)
                        .filter(match -> match.span().contains(place.start()))
                        .isPresent();
        return breaches.stream()
                .filter(aim == Aim.MARK ? breach -> breach.claim().span().end() > place.start() : isHere)
                .findFirst()
                .or(() -> breaches.stream().filter(any -> aim == Aim.MARK).findFirst())
                .map(breach -> DiagnosedExample.of(matcher, claimed, found, breach))
                .orElseGet(
                        () -> DiagnosedExample.of(listing, AttemptInText.near(matcher, found, listing.lines(), place)));
    }
}
