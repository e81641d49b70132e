package io.regmend.repair.search;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Repeats an edit at its <em>twins</em>, the parts that are spelled the same. The numbers in an IP address, for
 * example, play the same role and need the same fix.
 */
final class Twins {

    private final Map<String, List<Stretch>> bySpelling;

    Twins(Parts parts) {
        Stream<Stretch> fractions = parts.singles()
                .filter(point -> point.text().equals("\\."))
                .flatMap(
                        point -> point
                                .after()
                                .filter(Stretch::isNumber)
                                .map(digits -> point.between(point.from(), digits.to()))
                                .stream());
        bySpelling = Stream.of(parts.parts(), parts.singles(), fractions)
                .flatMap(some -> some)
                .distinct()
                .collect(Collectors.groupingBy(Stretch::text));
    }

    /** The proposal at its own place and at all its twins, if it has any. */
    Optional<Proposal> of(Proposal proposal) {
        return proposal.place()
                .filter(place -> !place.isEmpty()
                        && !proposal.family().equals("escape")
                        && !place.row().cutsWord(place.from())
                        && !place.row().cutsWord(place.to())
                        && proposal.edits().stream()
                                .allMatch(edit -> place.span().contains(edit.span())))
                .flatMap(place -> {
                    List<Stretch> twins = bySpelling.getOrDefault(place.text(), List.of()).stream()
                            .filter(twin -> !twin.span().equals(place.span()) && isAlike(twin, place, proposal))
                            .toList();
                    return twins.isEmpty() ? Optional.empty() : Optional.of(atAll(proposal, place, twins));
                });
    }

    /** Whether the same edit fits a twin. A bare bar, for example, fits only if the twin fills its own group too. */
    private static boolean isAlike(Stretch twin, Stretch place, Proposal proposal) {
        boolean bar = proposal.edits().stream()
                .anyMatch(edit ->
                        edit.replacement().contains(place.parts().notation().or()));
        // The digits after a decimal point are spelled like a number, but take no sign.
        boolean signInFraction = proposal.kind().equals("number.sign")
                && twin.before().filter(part -> part.text().endsWith("\\.")).isPresent();
        return !signInFraction
                && (!bar || !place.isWholeRow() || twin.isWholeRow())
                && twin.wholeParts().equals(twin) == place.wholeParts().equals(place);
    }

    private static Proposal atAll(Proposal proposal, Stretch place, List<Stretch> twins) {
        List<TextEdit> more = twins.stream()
                .flatMap(twin -> proposal.edits().stream().map(edit -> {
                    int shift = twin.span().start() - place.span().start();
                    return new TextEdit(
                            new Span(edit.span().start() + shift, edit.span().end() + shift), edit.replacement());
                }))
                .toList();
        return proposal.and(more)
                .saying(() -> Phrases.say("likewise", proposal.words().get(), twins.size() + 1)
                        .get())
                .with("twins", true)
                .with("twins.of." + proposal.family(), true)
                .with("twins.count", Math.log(twins.size()))
                .with("twins.elaborate", place.text().length() > "\\d{2}".length())
                .with(
                        "twins.named",
                        twins.stream().anyMatch(twin -> !twin.groupName().equals(place.groupName())));
    }
}
