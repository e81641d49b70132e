package io.regmend.claim;

import io.regmend.match.Mode;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Optional;

/** What is wrong with a claim itself. It may contradict another, or name a group that the pattern lacks. */
public record Objection(Sentence brief, Sentence sentence) {
    private static final Messages WORDS = Messages.of("claim");

    public static Optional<Objection> to(Claim claim, ClaimedText text, int groupCount) {
        Optional<Claim> rival =
                text.claims().stream().filter(claim::contradicts).findFirst();
        if (rival.isPresent()) {
            return of("contradiction", text.describe(claim), text.describe(rival.get()));
        } else if (claim.group() > groupCount) {
            return of(groupCount == 0 ? "noGroups" : "noGroup", text.describe(claim), groupCount, claim.group());
        }
        boolean ofPart = claim.kind() != Claim.Kind.GROUP
                && claim.span().length() < text.text().length();
        return ofPart && text.mode() == Mode.WHOLE_TEXT ? of("needsSearch", text.describe(claim)) : Optional.empty();
    }

    private static Optional<Objection> of(String key, Object... arguments) {
        return Optional.of(new Objection(WORDS.sentence(key + ".brief", arguments), WORDS.sentence(key, arguments)));
    }
}
