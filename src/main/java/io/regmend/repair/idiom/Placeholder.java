package io.regmend.repair.idiom;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Piece;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.Node;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A field has no value, and a sign or a word says so: {@code \d+} becomes {@code \d+|-}. It also works the other way. The
 * author of {@code \S+ - \d+} has only seen lines where the middle field is empty, so the {@code -} becomes {@code \S+}.
 */
public final class Placeholder implements Widening {
    private static final Set<String> USUAL =
            Set.of("-", "--", "?", "*", "n/a", "na", "null", "nil", "none", "nan", "unknown", "tbd", "auto");

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch field = hole.stretch();
        Piece piece = hole.first();
        boolean alone = Stream.of(piece.before(), piece.after())
                .allMatch(symbol -> symbol.chars().allMatch(TextToken::separates));
        boolean takesValues = !field.isEmpty()
                && field.literal().isEmpty()
                && !field.has(NodeRole.SEPARATOR)
                && !field.has(NodeRole.GUARD)
                && field.only(Node.Group.class).isEmpty();
        if (alone
                && takesValues
                && hole.texts().size() == 1
                && USUAL.contains(piece.text().toLowerCase(Locale.ROOT))) {
            offer.accept(Proposal.of(
                            "alternative.placeholder",
                            field.or(hole.parts().notation().literal(piece.text())),
                            piece.text())
                    .with(hole.features()));
        }
        if (hole.isOther()
                && hole.isAlways("\\S*\\w\\S*")
                && field.literal().filter("-"::equals).isPresent()
                && piece.before().equals(" ")
                && piece.after().equals(" ")) {
            offer.accept(Proposal.of("class.anyValue", field.replace("\\S+"), field.text())
                    .at(field));
        }
    }
}
