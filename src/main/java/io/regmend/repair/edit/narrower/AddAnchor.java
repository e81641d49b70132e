package io.regmend.repair.edit.narrower;

import io.regmend.match.Mode;
import io.regmend.repair.Features;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.repair.locate.Usage;
import io.regmend.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Stops a search from matching inside something longer. To reject "12345", {@code \d{4}} becomes {@code ^\d{4}$} or
 * {@code \b\d{4}\b}.
 */
public final class AddAnchor implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Parts parts = excess.parts();
        parts.singles()
                .filter(single ->
                        single.text().equals("$") && !parts.notation().textEnd().equals("$"))
                .forEach(single -> offer.accept(Proposal.of(
                        "anchor.tighten",
                        single.replace(parts.notation().textEnd()),
                        "$",
                        parts.notation().textEnd())));
        if (parts.setting().mode() == Mode.SEARCH) {
            excess.branches().forEach(branch -> propose(excess, branch, offer));
        }
    }

    private static void propose(Excess excess, Stretch branch, Consumer<Proposal> offer) {
        List<Usage.Taken> bad = excess.bad().at(branch);
        List<Usage.Taken> good = excess.good().at(branch);
        boolean before = bad.stream().anyMatch(taken -> !taken.before().isEmpty());
        boolean after = bad.stream().anyMatch(taken -> !taken.after().isEmpty());
        boolean open = branch.isWholeRow();
        Features whole = Features.NONE.with("anchor.noGood", good.isEmpty());
        if (before) {
            offer.accept(Proposal.of("anchor.start", branch.surround("^", ""))
                    .with(whole)
                    .with("anchor.half", open));
        }
        if (after) {
            offer.accept(Proposal.of("anchor.end", branch.surround("", "$"))
                    .with(whole)
                    .with("anchor.half", open));
        }
        if (open && (before || after)) {
            offer.accept(Proposal.of("anchor.both", branch.surround("^", "$"))
                    .with(whole)
                    .with("anchor.oneSideShown", before != after));
        }
        boolean inSentence = good.stream().anyMatch(taken -> !taken.text().equals(taken.example()));
        Features words = Features.NONE.with("anchor.word.inSentence", inSentence);
        String start = !isAnchor(branch.before())
                        && bad.stream()
                                .allMatch(taken -> TextToken.lead(taken.text()).isEmpty())
                ? "\\b"
                : "";
        String end = !isAnchor(branch.after())
                        && bad.stream()
                                .allMatch(taken -> TextToken.trail(taken.text()).isEmpty())
                ? "\\b"
                : "";
        if (!(start + end).isEmpty()) {
            offer.accept(Proposal.of("anchor.word", branch.surround(start, end)).with(words));
        }
        if (!start.isEmpty() && !end.isEmpty()) {
            offer.accept(
                    Proposal.of("anchor.wordStart", branch.surround(start, "")).with(words));
            offer.accept(Proposal.of("anchor.wordEnd", branch.surround("", end)).with(words));
        }
        if (branch.from() == 0 && start.isEmpty()) {
            offer.accept(Proposal.of("anchor.notAfterWord", branch.surround("(?<!\\w)", ""))
                    .with(words));
        }
    }

    private static boolean isAnchor(Optional<Stretch> neighbour) {
        return neighbour.flatMap(part -> part.only(Node.Anchor.class)).isPresent();
    }
}
