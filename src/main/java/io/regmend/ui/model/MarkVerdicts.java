package io.regmend.ui.model;

import io.regmend.claim.Breach;
import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.workspace.Document;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which marks of a document are not met. */
public record MarkVerdicts(Document document, List<Breach> inText, Map<String, List<Breach>> inExamples) {
    static MarkVerdicts none(Document document) {
        return new MarkVerdicts(document, List.of(), Map.of());
    }

    static MarkVerdicts of(Matcher matcher, Document document) {
        Map<String, List<Breach>> inExamples = new HashMap<>();
        document.claims()
                .inExamples()
                .keySet()
                .forEach(example -> inExamples.put(example, breaches(document.claimedExample(example), matcher)));
        return new MarkVerdicts(
                document,
                document.claims().inText().isEmpty() ? List.of() : breaches(document.claimedText(), matcher),
                inExamples);
    }

    public List<Breach> in(String example) {
        return inExamples.getOrDefault(example, List.of());
    }

    public int unmet() {
        return inText.size() + inExamples.values().stream().mapToInt(List::size).sum();
    }

    /**
     * The text's current marks with their verdicts. After an edit, the old verdicts move with them until new ones come.
     */
    public List<ShownMark> ofText(List<Claim> now) {
        List<Claim> judged = document.claims().inText();
        return IntStream.range(0, now.size())
                .mapToObj(
                        i -> ShownMark.of(now.get(i), judged.size() == now.size() ? judged.get(i) : now.get(i), inText))
                .toList();
    }

    public List<ShownMark> ofExample(String example) {
        return document.claims().in(example).stream()
                .map(claim -> ShownMark.of(claim, claim, in(example)))
                .toList();
    }

    /** The marks that are not met. A text past a limit gives none, and its diagnosis says why. */
    private static List<Breach> breaches(ClaimedText claimed, Matcher matcher) {
        try {
            return claimed.breaches(
                    claimed.search(matcher), matcher.expression().syntax().groupCount());
        } catch (LimitException tooMuch) {
            return List.of();
        }
    }
}
