package io.regmend.repair.edit.wider;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Piece;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.Node;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Drops an anchor or a lookaround that is in the way. That lets nearly anything pass, so it needs extra evidence. */
public final class DropGuard implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        if (!hole.isMissing() || !stretch.isAll(NodeRole.GUARD)) {
            return;
        }
        Piece piece = hole.first();
        boolean first = stretch.isFirst();
        String outside = first
                ? piece.example().substring(0, piece.span().start())
                : piece.example().substring(piece.span().end());
        String neighbour = first ? piece.before() : piece.after();
        String kind = stretch.only(Node.Anchor.class).isEmpty()
                ? "anchor.dropLookaround"
                : stretch.text().equalsIgnoreCase("\\b")
                        ? "anchor.dropBoundary"
                        : first ? "anchor.dropStart" : "anchor.dropEnd";
        if (stretch.text().equals("\\b")
                && Stream.of(piece.before(), piece.after())
                        .allMatch(symbol -> symbol.chars().allMatch(TextToken::separates))) {
            String guard = first ? "(?<!\\w)" : "(?!\\w)";
            offer.accept(Proposal.of("anchor.besideSign", stretch.replace(guard), stretch.text(), guard));
        }
        offer.accept(Proposal.of(kind, stretch.replace(""), stretch.text())
                .with("drop.inWord", piece.cuts() > 0)
                .with("drop.atSpace", !neighbour.isEmpty() && neighbour.isBlank())
                .with("drop.tokens", Math.log(Math.max(1, TextToken.in(outside).size())))
                .with("drop.texts", Math.log(hole.pieces().size())));
    }
}
