package io.regmend.translate;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Novelty;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The flavor that is translated into, under some flags. Its own parser is asked what a spelling means, so this package
 * needs no knowledge of any particular flavor.
 */
final class TargetFlavor {
    private final Dialect dialect;
    private final Notation notation;
    private final Map<String, Optional<SyntaxTree>> read = new HashMap<>();

    TargetFlavor(Dialect dialect) {
        this.dialect = dialect;
        notation = SyntaxTree.parse("", dialect).notation();
    }

    Dialect dialect() {
        return dialect;
    }

    Notation notation() {
        return notation;
    }

    boolean isFormal() {
        return dialect.flavor().has(Flavor.Trait.FORMAL);
    }

    /** Parses a piece. The result is empty if the piece is invalid, or too new for engines that are still in use. */
    Optional<SyntaxTree> read(String piece) {
        return read.computeIfAbsent(
                piece,
                any -> SyntaxTree.ifValid(piece, dialect)
                        .filter(tree -> tree.nodes().stream()
                                .flatMap(node -> dialect.flavor().novelty(node, tree).stream())
                                .noneMatch(Novelty::tooNew)));
    }

    /** Whether a piece is valid, and has a node of the wanted kind. */
    boolean reads(String piece, Predicate<Node> wanted) {
        return read(piece)
                .filter(tree -> tree.nodes().stream().anyMatch(wanted))
                .isPresent();
    }

    /** The symbols that a piece matches, if it reads exactly one symbol. */
    Optional<SymbolSet> symbolsOf(String piece) {
        return read(piece).flatMap(tree -> tree.root().oneOf());
    }

    /** The error for a part that cannot be translated. The parser's message for {@code attempt} is added as advice. */
    PatternException cannotSay(SyntaxTree original, Span span, String attempt) {
        try {
            SyntaxTree.parse(attempt, dialect);
        } catch (PatternException refused) {
            return cannotSay(original, span, refused.sentence());
        }
        return cannotSay(original, span, Sentence.EMPTY);
    }

    PatternException cannotSay(SyntaxTree original, Span span, Sentence advice) {
        Sentence plain = Messages.of("translate")
                .sentence(
                        "cannot",
                        Visible.quoted(original.text(span), 30),
                        dialect.flavor().familyTitle());
        return PatternException.unsupported(span, Sentence.join(" ", List.of(plain, advice)));
    }
}
