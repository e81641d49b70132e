package io.regmend.ui.model;

import io.regmend.claim.Breach;
import io.regmend.claim.Claim;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A mark as it is drawn. */
public record ShownMark(Claim claim, Optional<Breach> breach) {
    private static final Messages WORDS = Messages.of("work");

    /** Finds a claim's breach, and moves it with the claim. {@code judged} is the claim as it was when judged. */
    static ShownMark of(Claim claim, Claim judged, List<Breach> breaches) {
        int shift = claim.span().end() - judged.span().end();
        return new ShownMark(
                claim,
                breaches.stream()
                        .filter(breach -> breach.claim().equals(judged))
                        .findFirst()
                        .map(breach -> new Breach(
                                claim,
                                new Span(
                                        Math.max(0, breach.fault().start() + shift),
                                        Math.max(0, breach.fault().end() + shift)),
                                breach.objection())));
    }

    /** One line for the marks that stand together, such as "✗ should be group 1". */
    public static String tagOf(List<ShownMark> marks) {
        return marks.stream().map(ShownMark::tag).distinct().collect(Collectors.joining("  "));
    }

    public boolean isMet() {
        return breach.isEmpty();
    }

    public boolean isFaulty() {
        return breach.flatMap(Breach::objection).isPresent();
    }

    public Stream<Highlight> highlights() {
        Highlight own = Highlight.of(
                claim.span(), claim.kind() == Claim.Kind.NO_MATCH ? Highlight.Kind.UNWANTED : Highlight.Kind.WANTED);
        return Stream.concat(
                Stream.of(own),
                breach
                        .filter(any -> claim.kind() == Claim.Kind.NO_MATCH
                                || !any.fault().equals(claim.span())
                                || isFaulty())
                        .map(some -> Highlight.of(isFaulty() ? claim.span() : some.fault(), Highlight.Kind.FAULT))
                        .stream());
    }

    private String tag() {
        return breach.flatMap(Breach::objection)
                .map(objection -> WORDS.text("mark.faulty", objection.brief().text()))
                .orElse(WORDS.text(
                        "mark." + (isMet() ? "met." : "unmet.") + claim.kind().id(), claim.group()));
    }
}
