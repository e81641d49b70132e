package io.regmend.repair.idiom;

import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Stretch;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Allows spaces round a sign or at the ends of the text, and several spaces in place of one. */
public final class WhiteSpace implements Widening {
    private static final String ANY = "\\s*";

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        if (!hole.isAlways("\\s+")) {
            return;
        }
        if (!hole.isExtra()) {
            if (List.of(" ", "\\s", "\\t", " +", "\\t+").contains(stretch.text())) {
                offer.accept(Proposal.of("space.some", stretch.replace("\\s+"), stretch.text())
                        .at(stretch));
            }
            lineEnd(hole, offer);
            return;
        }
        Optional<Stretch> before = stretch.before().filter(part -> part.isAll(NodeRole.SEPARATOR));
        Optional<Stretch> after = stretch.after().filter(part -> part.isAll(NodeRole.SEPARATOR));
        Features fit = Features.NONE
                .with(
                        "space.besideSpace",
                        Stream.of(before, after).flatMap(Optional::stream).anyMatch(part -> part.takes(" ")))
                .with(
                        "space.deep",
                        stretch.row().owner().isPresent()
                                && (stretch.from() == 0
                                        || stretch.to() == stretch.row().size()));
        Stretch core = hole.parts().core();
        if (stretch.row().equals(core.row()) && (stretch.from() == core.from() || stretch.to() == core.to())) {
            offer.accept(atTheEnds(hole, core));
        }
        before.ifPresent(sign -> offer.accept(Proposal.of("space.after", sign.surround("", ANY), sign.text())
                .at(sign)
                .with(fit)));
        after.ifPresent(sign -> offer.accept(Proposal.of("space.before", sign.surround(ANY, ""), sign.text())
                .at(sign)
                .with(fit)));
        before.or(() -> after)
                .ifPresent(sign -> offer.accept(Proposal.of("space.round", sign.surround(ANY, ANY), sign.text())
                        .at(sign)
                        .with(fit)));
        if (before.isEmpty() && after.isEmpty()) {
            String space = !hole.isAlways(" ") ? ANY : new Style(hole.parts()).has("\\s") ? "\\s?" : " ?";
            offer.accept(
                    Proposal.of("space.optional", stretch.surround(space, "")).with(fit));
        }
    }

    /** A search needs no white space at an end that has no anchor, since anything may stand beyond it. */
    private static Proposal atTheEnds(Hole hole, Stretch core) {
        Hole whole = new Hole(core, hole.pieces(), hole.good(), hole.familiar(), hole.distance());
        if (whole.isAtOpenStart() == whole.isAtOpenEnd()) {
            return Proposal.of("space.ends", core.surround(ANY, ANY));
        }
        return whole.isAtOpenEnd()
                ? Proposal.of("space.ends", core.surround(ANY, "")).saying(Phrases.say("space.ends.start"))
                : Proposal.of("space.ends", core.surround("", ANY)).saying(Phrases.say("space.ends.end"));
    }

    private static void lineEnd(Hole hole, Consumer<Proposal> offer) {
        if (hole.stretch().text().equals("\\n") && hole.isAlways("\\r\\n")) {
            offer.accept(Proposal.of("space.windows", hole.stretch().surround("\\r?", ""))
                    .at(hole.stretch()));
        }
    }
}
