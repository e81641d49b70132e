package io.regmend.repair.locate;

import io.regmend.match.Mode;
import io.regmend.repair.Features;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A stretch of the pattern that does not match what some texts have there. For {@code \d+-\d+} and "12/34", the stretch
 * is {@code -} and the piece is "/". A hole is a small problem of its own.
 *
 * @param pieces one piece from each text that fails here
 * @param good what each part takes in the texts that already match
 * @param familiar whether the first piece is in other examples too, and so is unlikely to be the cause
 * @param distance how far the first text is from matching, in slips
 */
public record Hole(Stretch stretch, List<Piece> pieces, Usage good, boolean familiar, double distance) {
    public Parts parts() {
        return stretch.parts();
    }

    /** The pieces as texts, each once. */
    public List<String> texts() {
        return pieces.stream().map(Piece::text).distinct().toList();
    }

    /** Like {@link #texts}, but without the empty text. */
    public List<String> fillings() {
        return texts().stream().filter(text -> !text.isEmpty()).toList();
    }

    public Piece first() {
        return pieces.get(0);
    }

    /** Whether the texts have something where the pattern has nothing. */
    public boolean isExtra() {
        return stretch.isEmpty();
    }

    /** Whether the texts have nothing where the pattern has something. */
    public boolean isMissing() {
        return fillings().isEmpty();
    }

    /** Whether the texts and the pattern both have something here, but not the same. */
    public boolean isOther() {
        return !isExtra() && !texts().contains("");
    }

    /** Whether every piece matches a pattern. Write that pattern so that all flavors read it alike. */
    public boolean isAlways(String form) {
        return texts().stream().allMatch(text -> parts().takes(form, text));
    }

    public SymbolSet symbols() {
        return SymbolSet.of(String.join("", texts()));
    }

    /** The features that make this hole a less likely place for a new part. */
    public Features features() {
        if (parts().setting().isFormal()) {
            return Features.NONE.with("formal.parts", stretch.to() - stretch.from());
        }
        Row row = stretch.row();
        boolean openStart = isAtOpenStart();
        boolean openEnd = isAtOpenEnd();
        boolean cutsWord = row.cutsWord(stretch.from()) || row.cutsWord(stretch.to());
        String cut = cutsWord ? "hole.cutsBoth" : isBesideCount() ? "hole.cutsAtCount" : "hole.cutsText";
        int tokens = texts().stream().mapToInt(TextToken::count).max().orElseThrow();
        return Features.NONE
                .with("hole.cutsWord", cutsWord)
                .with(cut, first().cuts() > 0)
                .with("hole.parts", Math.log(Math.max(1, stretch.partCount())))
                .with("hole.tokens", Math.log(Math.max(1, tokens)))
                .with("hole.bothLarge", Math.max(0, Math.min(tokens, stretch.partCount()) - 1))
                .with("hole.cutsDecimal", !isExtra() && beginsInADecimal(first()))
                .with("hole.oldStillThere", isOldStillThere())
                .with(
                        "hole.large",
                        Math.max(0, stretch.span().length() - first().span().length()) / 20.0)
                .with(
                        "hole.needless",
                        Math.max(0, Math.max(tokens, isMissing() ? 0 : stretch.partCount()) - 2 * distance - 1))
                .with(
                        "hole.afterTheRest",
                        isExtra()
                                && stretch.before()
                                        .filter(part -> part.text().endsWith(".*)?"))
                                        .isPresent())
                .with("hole.familiar", familiar)
                .with("hole.openStart", openStart)
                .with("hole.openEnd", openEnd)
                .with(
                        "hole.openPart",
                        openStart || openEnd
                                ? Math.log1p(Math.max(
                                        0,
                                        stretch.span().length() - first().span().length()))
                                : 0)
                .with(
                        "hole.deep",
                        row.owner().isPresent() && !isOther() && (stretch.from() == 0 || stretch.to() == row.size()))
                .with("hole.inAlternative", row.isAlternative());
    }

    /** The features against putting anything into this gap, when a gap beside it would do as well. */
    public Features gapFeatures() {
        if (!isExtra() || parts().setting().isFormal()) {
            return Features.NONE;
        }
        boolean beforeFraction = !symbols().overlaps(Ascii.DIGIT)
                && stretch.before().filter(Stretch::isNumber).isPresent()
                && stretch.after()
                        .filter(next -> next.takes("") && next.takes(".5") && !next.takes("a"))
                        .isPresent();
        // What only ends the text, such as the /24 of an address, belongs after a loop and not in each round.
        boolean endsLoop = stretch.to() == stretch.row().size()
                && pieces.stream().allMatch(piece -> piece.after().isEmpty())
                && stretch.outer()
                        .flatMap(group -> group.only(Node.Repeat.class))
                        .filter(loop -> loop.quantifier().min() > 1)
                        .isPresent();
        return Features.NONE.with("hole.beforeFraction", beforeFraction).with("hole.endsLoop", endsLoop);
    }

    /**
     * This hole without the pieces that begin inside a number, as ".5em" does in "1.5em". Empty if the first piece is one
     * of those.
     */
    public Optional<Hole> withWholeNumbers() {
        List<Piece> whole =
                pieces.stream().filter(piece -> !beginsInADecimal(piece)).toList();
        return beginsInADecimal(first())
                ? Optional.empty()
                : Optional.of(new Hole(stretch, whole, good, familiar, distance));
    }

    private boolean beginsInADecimal(Piece piece) {
        return TextToken.isNumber(piece.before()) && parts().takes("\\.[0-9].*", piece.text());
    }

    /** Whether the hole is at the start of a search with no anchor there. Nearly any text fits such a hole. */
    public boolean isAtOpenStart() {
        return parts().setting().mode() == Mode.SEARCH
                && stretch.isFirst()
                && !isAnchored(parts().rows().get(0), 0);
    }

    public boolean isAtOpenEnd() {
        Row whole = parts().rows().get(0);
        return parts().setting().mode() == Mode.SEARCH && stretch.isLast() && !isAnchored(whole, whole.size() - 1);
    }

    private static boolean isAnchored(Row row, int index) {
        return row.role(index) == NodeRole.GUARD;
    }

    /** Whether a cut in a run of digits may be intended. Fixed counts do that, as in the blocks of a phone number. */
    private boolean isBesideCount() {
        List<Node> beside = Stream.of(stretch.before(), stretch.after())
                .flatMap(Optional::stream)
                .flatMap(part -> part.nodes().stream())
                .toList();
        boolean digits = first().text().chars().noneMatch(Character::isLetter);
        return digits
                && beside.stream()
                        .noneMatch(node -> node instanceof Node.Repeat repeat
                                && repeat.quantifier().isUnbounded());
    }

    /** Whether the text does have the word that the stretch spells, only in another place or inside the piece. */
    private boolean isOldStillThere() {
        Set<String> words =
                TextToken.in(first().example()).stream().map(TextToken::text).collect(Collectors.toSet());
        return stretch.literal()
                .filter(old -> old.length() > 1 && words.contains(old))
                .isPresent();
    }
}
