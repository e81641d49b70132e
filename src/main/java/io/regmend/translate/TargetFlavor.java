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

/** The other flavor under some flags. Its own parser says what a spelling means, so nothing here knows a flavor. */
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

    /** Nothing if it is invalid, or newer than the engines that are still in use. */
    Optional<SyntaxTree> read(String piece) {
        return read.computeIfAbsent(
                piece,
                any -> SyntaxTree.ifValid(piece, dialect)
                        .filter(tree -> tree.nodes().stream()
                                .flatMap(node -> dialect.flavor().novelty(node, tree).stream())
                                .noneMatch(Novelty::tooNew)));
    }

    /** Whether it is valid, and has such a node. */
    boolean reads(String piece, Predicate<Node> wanted) {
        return read(piece)
                .filter(tree -> tree.nodes().stream().anyMatch(wanted))
                .isPresent();
    }

    /** What a piece takes, if it reads just one symbol. */
    Optional<SymbolSet> symbolsOf(String piece) {
        return read(piece).flatMap(tree -> tree.root().oneOf());
    }

    /** The error for a part of the original. Where the flavor's parser refuses {@code attempt}, it gives the advice. */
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
