package io.regmend.classroom.hint;

import io.regmend.classroom.Judgement;
import io.regmend.classroom.hint.Tweak.Kind;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the small changes of a pattern. Nothing here knows which of them helps. */
final class Tweaks {
    /** The most parts that a quantifier is stretched over. The next constant is the highest count that is tried. */
    private static final int LONGEST_RUN = 6;

    private static final int HIGHEST_COUNT = 8;
    private static final int LONGEST_CLASS = 14;
    private static final int MOST_ATOMS = 12;
    private static final Quantifier ONCE = Quantifier.greedy(1, 1);

    private final SyntaxTree tree;
    private final Notation notation;
    private final Setting setting;
    private final PartNames names;
    /** The symbols and classes that a change may put in, keyed by their spelling. */
    private final Map<String, SymbolSet> atoms = new LinkedHashMap<>();

    private final List<Tweak> found = new ArrayList<>();

    /** {@code wanted} are the sets of symbols that the target reads. */
    private Tweaks(SyntaxTree tree, Setting setting, List<SymbolSet> wanted) {
        this.tree = tree;
        this.setting = setting;
        notation = tree.notation();
        names = new PartNames(tree);
        Map<SymbolSet, String> usual = new HashMap<>();
        if (!setting.isFormal()) {
            Stream.of(".", "\\d", "\\w", "\\s", "\\D", "\\W", "\\S")
                    .forEach(name -> usual.put(
                            symbolsOf(SyntaxTree.parse(name, tree.dialect()).root()), name));
        }
        tree.nodes().stream()
                .filter(node -> node instanceof Node.SymbolClass)
                .forEach(node -> usual.put(symbolsOf(node), text(node)));
        Stream.concat(
                        wanted.stream(),
                        tree.nodes().stream()
                                .filter(node -> node instanceof Node.SymbolClass)
                                .map(Tweaks::symbolsOf))
                .distinct()
                .forEach(symbols -> {
                    String spelled = usual.getOrDefault(
                            symbols,
                            setting.isFormal() && symbols.size() == 2
                                    ? group(symbols.symbols()
                                            .mapToObj(notation::literal)
                                            .collect(Collectors.joining(notation.or())))
                                    : notation.anyOf(symbols));
                    if (spelled.length() <= LONGEST_CLASS && atoms.size() < MOST_ATOMS) {
                        atoms.put(spelled, symbols);
                    }
                });
    }

    /** The changes that could mend the verdict on the counterexample, cheapest first. */
    static List<Tweak> of(SyntaxTree tree, Setting setting, List<SymbolSet> wanted, Judgement.Wrong wrong) {
        Tweaks all = new Tweaks(tree, setting, wanted);
        tree.nodes().forEach(all::at);
        all.found.addAll(Misreadings.in(tree, setting, wanted.stream().reduce(SymbolSet.NONE, SymbolSet::union)));
        all.ofTheWhole(wrong);
        return all.found.stream()
                .filter(tweak -> tweak.kind().canMend(wrong.shouldMatch()))
                .sorted(Comparator.comparingDouble(Tweak::cost))
                .toList();
    }

    private void at(Node node) {
        if (node instanceof Node.Repeat repeat) {
            counts(repeat.span(), text(repeat.body()), repeat.quantifier());
            if (repeat.body() instanceof Node.SymbolClass
                    && !setting.isFormal()
                    && repeat.quantifier().min() == 0) {
                atoms.keySet()
                        .forEach(
                                atom -> add(Kind.NARROWER, repeat.span(), notation.repeat(atom, Quantifier.PLUS), 2.3));
            }
        } else if (node instanceof Node.Choice choice) {
            ofChoice(choice);
        } else if (node instanceof Node.Sequence) {
            ofRuns(node.children());
        }
        boolean atom = node instanceof Node.Literal || node instanceof Node.SymbolClass;
        if (atom) {
            SymbolSet own = symbolsOf(node);
            List<Span> alike = tree.nodes().stream()
                    .filter(other ->
                            other.getClass() == node.getClass() && text(other).equals(text(node)))
                    .map(Node::span)
                    .toList();
            atoms.forEach((spelled, symbols) -> {
                if (!symbols.equals(own)) {
                    Kind kind = own.containsAll(symbols)
                            ? Kind.NARROWER
                            : symbols.containsAll(own) ? Kind.WIDER : Kind.REPLACE;
                    add(kind, node.span(), spelled, own.overlaps(symbols) ? 1.5 : 2);
                    if (alike.size() > 1 && alike.get(0).equals(node.span())) {
                        found.add(new Tweak(kind, node.span(), spelled, 2.1, alike.subList(1, alike.size())));
                    }
                }
            });
        }
        Optional<Node> parent = names.parentOf(node);
        if (parent.filter(Node.Repeat.class::isInstance).isEmpty()
                && !(node instanceof Node.Sequence || node instanceof Node.Choice || node instanceof Node.Empty)) {
            if (atom || node instanceof Node.Group) {
                counts(node.span(), text(node), ONCE);
            }
            if (parent.filter(Node.Sequence.class::isInstance).isPresent()) {
                add(Kind.DROP, node.span(), "", 1.8 + node.span().length() / 10.0);
            }
            insertAt(node.span().end());
            if (parent.filter(row -> row instanceof Node.Sequence
                            && row.span().start() < node.span().start())
                    .isEmpty()) {
                insertAt(node.span().start());
            }
        }
    }

    /** Adds a change for each other quantifier that the operand could have. */
    private void counts(Span span, String operand, Quantifier old) {
        Set<Quantifier> others =
                new LinkedHashSet<>(List.of(ONCE, Quantifier.PLUS, Quantifier.STAR, Quantifier.OPTIONAL));
        int usual = others.size();
        if (notation.has(Notation.Construct.COUNTS) || setting.isFormal()) {
            int highest = setting.isFormal()
                    ? (old.isUnbounded() || old.max() == 1 ? 0 : old.max() + 1)
                    : old.equals(ONCE) ? 3 : HIGHEST_COUNT;
            for (int min = 1; min <= Math.min(highest, 2 * HIGHEST_COUNT); min++) {
                others.add(Quantifier.greedy(min, Quantifier.UNBOUNDED));
                for (int max = min; max <= Math.min(highest, 2 * HIGHEST_COUNT); max++) {
                    others.add(Quantifier.greedy(min, max));
                }
            }
        }
        int index = 0;
        for (Quantifier other : others) {
            Kind kind = kindOf(old, other);
            if (other.min() != old.min() || other.max() != old.max()) {
                add(
                        kind,
                        span,
                        other.equals(ONCE) ? operand : notation.repeat(operand, other),
                        (index < usual ? 1 : 1.4) + (kind == Kind.COUNT ? 0.2 : 0));
            }
            index++;
        }
    }

    private static Kind kindOf(Quantifier old, Quantifier other) {
        if (other.min() == old.min()) {
            return other.max() < old.max() ? Kind.FEWER : Kind.MORE;
        }
        return other.max() != old.max() || other.min() + old.min() != 1
                ? Kind.COUNT
                : old.min() == 0 ? Kind.REQUIRE : Kind.OPTIONAL;
    }

    private void ofChoice(Node.Choice choice) {
        List<Node> ways = choice.children();
        ways.forEach(way -> add(Kind.DROP_ALTERNATIVE, way.span(), "", 1.3));
        List<Node> first = partsOf(ways.get(0));
        List<Node> last = partsOf(ways.get(ways.size() - 1));
        for (Node from : first.subList(Math.max(0, first.size() - 2 * LONGEST_RUN), first.size())) {
            for (Node to : last.subList(0, Math.min(last.size(), 2 * LONGEST_RUN))) {
                Span inner = from.span().through(to.span());
                if (!inner.equals(choice.span())
                        && (from.equals(first.get(0)) || to.equals(last.get(last.size() - 1)) || ways.size() == 2)) {
                    add(Kind.BRACKETS, inner, group(tree.text(inner)), 1.7);
                }
            }
        }
    }

    /** Adds changes that repeat several parts as one group, with a new quantifier or with that of the last part. */
    private void ofRuns(List<Node> parts) {
        for (int to = 1; to < parts.size(); to++) {
            for (int from = Math.max(0, to - LONGEST_RUN); from < to; from++) {
                Span run = parts.get(from).span().through(parts.get(to).span());
                if (parts.get(to) instanceof Node.Repeat last) {
                    add(
                            Kind.SCOPE,
                            run,
                            notation.repeat(
                                    group(tree.text(parts.get(from)
                                            .span()
                                            .through(last.body().span()))),
                                    last.quantifier()),
                            1.5);
                }
                if (!setting.isFormal() || to - from == parts.size() - 1 || to - from == 1) {
                    add(Kind.OPTIONAL, run, notation.repeat(group(tree.text(run)), Quantifier.OPTIONAL), 1.9);
                    add(Kind.MORE, run, notation.repeat(group(tree.text(run)), Quantifier.PLUS), 1.9);
                    add(Kind.COUNT, run, notation.repeat(group(tree.text(run)), Quantifier.STAR), 2);
                }
            }
        }
    }

    private void insertAt(int offset) {
        atoms.keySet().forEach(atom -> {
            add(Kind.INSERT, Span.at(offset), atom, 2);
            add(Kind.INSERT, Span.at(offset), notation.repeat(atom, Quantifier.STAR), 2.1);
            if (!setting.isFormal()) {
                add(Kind.INSERT, Span.at(offset), notation.repeat(atom, Quantifier.OPTIONAL), 2.1);
                add(Kind.INSERT, Span.at(offset), notation.repeat(atom, Quantifier.PLUS), 2.2);
            }
        });
    }

    private void ofTheWhole(Judgement.Wrong wrong) {
        Span all = new Span(0, tree.source().length());
        if (tree.root() instanceof Node.Choice) {
            add(Kind.MORE, all, notation.repeat(group(tree.source()), Quantifier.PLUS), 1.9);
            add(Kind.COUNT, all, notation.repeat(group(tree.source()), Quantifier.STAR), 2);
        }
        if (setting.isFormal()) {
            String word =
                    wrong.counterexample().isEmpty() ? notation.empty() : notation.literal(wrong.counterexample());
            add(Kind.ADD_ALTERNATIVE, Span.at(all.end()), notation.or() + word, 2.6);
        }
        if (setting.mode() == Mode.SEARCH && notation.has(Notation.Construct.ASSERTIONS)) {
            Stream.of("^", "\\b").forEach(anchor -> add(Kind.ANCHOR, Span.at(0), anchor, 1));
            Stream.of("$", "\\b").forEach(anchor -> add(Kind.ANCHOR, Span.at(all.end()), anchor, 1));
        }
    }

    private void add(Kind kind, Span part, String text, double cost) {
        found.add(new Tweak(kind, part, text, cost));
    }

    /** Uses the plain brackets that lessons teach, unless they would shift the group numbers of a backreference. */
    private String group(String inner) {
        return tree.nodes().stream().anyMatch(Node.Backreference.class::isInstance)
                ? notation.group(inner)
                : "(" + inner + ")";
    }

    private String text(Node node) {
        return tree.text(node.span());
    }

    private static List<Node> partsOf(Node way) {
        return way instanceof Node.Sequence ? way.children() : List.of(way);
    }

    private static SymbolSet symbolsOf(Node atom) {
        return atom instanceof Node.SymbolClass set
                ? set.symbols()
                : atom instanceof Node.Literal literal ? SymbolSet.of(literal.symbol()) : SymbolSet.NONE;
    }
}
