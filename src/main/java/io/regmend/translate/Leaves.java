package io.regmend.translate;

import io.regmend.automata.language.ReadableSymbols;
import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the leaves of the tree: symbols, classes, anchors and line breaks. */
final class Leaves {
    private static final SymbolSet PAIRED = SymbolUnit.UTF16.all().complement();
    private static final SymbolSet LOW_HALVES =
            SymbolSet.range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);
    private static final SymbolSet HIGH_HALVES = SetSpelling.HALVES.minus(LOW_HALVES);
    /** Symbols that show a difference well. They are tried first, if two spellings differ on them. */
    private static final String TELLING = "é٣\u00A0\r\nÉ\u212Aſ²\u0301\u000B";

    private static final int PROBES = 6;

    private final SyntaxTree tree;
    private final Function<Node, Translation.Style> style;
    private final List<Suspicion> suspicions;
    private final Budget budget;
    private final Map<List<Object>, Optional<SetSpelling.Spelled>> sets = new HashMap<>();
    private final Map<List<Object>, Optional<AnchorSpelling.Spelled>> anchors = new HashMap<>();

    Leaves(SyntaxTree tree, Function<Node, Translation.Style> style, List<Suspicion> suspicions, Budget budget) {
        this.tree = tree;
        this.style = style;
        this.suspicions = suspicions;
        this.budget = budget;
    }

    /** The code points that a part matches. A class that has all the surrogates is taken to mean their pairs too. */
    Optional<SymbolSet> symbolsOf(Node node) {
        return node.oneOf().map(set -> readsUnits() && set.containsAll(SetSpelling.HALVES) ? set.union(PAIRED) : set);
    }

    Phrase symbols(Node node, SymbolSet wanted, TargetFlavor target) {
        if (readsUnits() && wanted.overlaps(SetSpelling.HALVES)) {
            SymbolSet high = wanted.intersection(HIGH_HALVES);
            suspicions.add(Suspicion.suspected(
                    node, Suspicion.Cause.UNITS, "😀", high.isEmpty() ? "😀😀" : (char) high.first() + "\uDE00"));
        }
        SetSpelling spelling = new SetSpelling(target);
        String own = tree.text(node.span());
        SetSpelling.Spelled spelled = sets.computeIfAbsent(List.of(own, wanted, target, style.apply(node)), any -> {
                    Optional<String> byMembers = node instanceof Node.SymbolClass set
                            ? spelling.byMembers(set, tree, style.apply(node))
                            : node instanceof Node.Literal literal
                                    ? Optional.of(target.notation().literal(literal.symbol()))
                                    : Optional.empty();
                    return spelling.of(
                            wanted,
                            Stream.concat(Stream.of(own), byMembers.stream()).toList(),
                            style.apply(node));
                })
                .orElseThrow(() -> target.cannotSay(
                        tree, node.span(), Messages.of("translate").sentence("cannot.symbols")));
        SymbolSet wrong = spelled.wrong();
        if (!wrong.isEmpty()) {
            IntStream probes = IntStream.concat(
                    TELLING.chars().filter(wrong::contains),
                    Stream.of(wrong.intersection(wanted), wrong.minus(wanted))
                            .filter(some -> !some.isEmpty())
                            .mapToInt(ReadableSymbols::memberOf));
            suspicions.add(new Suspicion(
                    node,
                    node instanceof Node.Literal ? Suspicion.Cause.CASE : Suspicion.Cause.SYMBOLS,
                    probes.distinct().mapToObj(Character::toString).toList(),
                    wrong.size()));
        }
        return Phrase.atom(spelled.text());
    }

    /** Joins a part for a high surrogate and a part for a low surrogate into one part for whole code points. */
    Optional<Phrase> pair(Node first, Node second, TargetFlavor target) {
        Optional<SymbolSet> high =
                first.oneOf().filter(set -> readsUnits() && !set.isEmpty() && HIGH_HALVES.containsAll(set));
        return second.oneOf()
                .filter(low -> high.isPresent() && LOW_HALVES.containsAll(low))
                .map(low -> SymbolSet.ofRanges(high.orElseThrow()
                        .symbols()
                        .boxed()
                        .flatMap(half -> low.ranges().stream()
                                .map(range -> new SymbolSet.Range(
                                        Character.toCodePoint((char) (int) half, (char) range.first()),
                                        Character.toCodePoint((char) (int) half, (char) range.last()))))
                        .toList()))
                .map(set -> Phrase.atom(
                        set.size() == 1
                                ? target.notation().literal(set.first())
                                : "[" + target.notation().numberedMembers(set) + "]"));
    }

    Phrase anchor(Node.Anchor anchor, TargetFlavor target) {
        String own = tree.text(anchor.span());
        // In a flavor that reads UTF-16 units, \B would also hold inside a surrogate pair.
        boolean splitsPairs = anchor.kind() == AnchorKind.NO_BOUNDARY
                && target.dialect().semantics().unit() == SymbolUnit.UTF16;
        boolean beforeSymbol = anchor.kind().isStart() && isBeforeSymbol(anchor);
        AnchorSpelling.Spelled spelled = anchors.computeIfAbsent(
                        List.of(own, anchor.rule(), beforeSymbol, target, style.apply(anchor)),
                        any -> new AnchorSpelling(anchor.rule(), beforeSymbol, target, budget)
                                .of(own, style.apply(anchor)))
                .filter(any -> !splitsPairs)
                .orElseThrow(() -> {
                    Messages words = Messages.of("translate");
                    String key = target.isFormal() ? "cannot.anchor" : "cannot." + anchor.kind();
                    return target.cannotSay(tree, anchor.span(), words.has(key) ? words.sentence(key) : Sentence.EMPTY);
                });
        if (!spelled.wrong().isEmpty()) {
            Stream<String> probes = Stream.concat(
                    Stream.of(""), spelled.wrong().stream().flatMap(text -> Stream.of(text.replace("a", ""), text)));
            suspicions.add(new Suspicion(
                    anchor,
                    Suspicion.Cause.ANCHOR,
                    probes.distinct().limit(2L * PROBES).toList(),
                    spelled.wrong().size()));
        } else if (readsUnits() && anchor.kind() == AnchorKind.NO_BOUNDARY) {
            suspicions.add(Suspicion.suspected(anchor, Suspicion.Cause.UNITS, "a😀a"));
        }
        return Phrase.loose(spelled.text());
    }

    Phrase lineBreak(Node node, TargetFlavor target) {
        suspicions.add(Suspicion.suspected(node, Suspicion.Cause.LINE_BREAK, "\r\n", "\r"));
        boolean atomic = tree.dialect().semantics().has(Semantics.Quirk.LINE_BREAK_IS_ATOMIC);
        boolean alike = atomic == target.dialect().semantics().has(Semantics.Quirk.LINE_BREAK_IS_ATOMIC);
        if ((alike || style.apply(node) == Translation.Style.READABLE)
                && target.reads("\\R", Node.LineBreak.class::isInstance)) {
            return Phrase.atom("\\R");
        }
        Notation notation = target.notation();
        String whole = atomic && notation.has(Notation.Construct.LOOKAROUND) ? "(?!\\r\\n)" : "";
        return Phrase.atom(notation.group(notation.literal("\r\n")
                + notation.or()
                + whole
                + notation.anyOf(SymbolSet.of("\n\u000B\f\r\u0085\u2028\u2029"))));
    }

    private boolean readsUnits() {
        return tree.dialect().semantics().unit() == SymbolUnit.UTF16;
    }

    /** Whether an anchor opens the pattern, and every match goes on to read a symbol. */
    private boolean isBeforeSymbol(Node.Anchor anchor) {
        return tree.root() instanceof Node.Sequence all && all.children().get(0).equals(anchor) && readsASymbol(all);
    }

    private static boolean readsASymbol(Node node) {
        if (node instanceof Node.Choice) {
            return node.children().stream().allMatch(Leaves::readsASymbol);
        }
        boolean entered = node instanceof Node.Sequence
                || (node instanceof Node.Repeat loop && loop.quantifier().min() > 0)
                || (node instanceof Node.Group group && !group.kind().isLookaround());
        return node.oneOf().isPresent() || (entered && node.children().stream().anyMatch(Leaves::readsASymbol));
    }
}
