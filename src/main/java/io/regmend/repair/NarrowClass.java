package io.regmend.repair;

import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.Node;
import io.regmend.syntax.Ranges;
import io.regmend.syntax.SymbolSet;
import io.regmend.syntax.TextEdit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A class takes a symbol that only wrong texts have there: {@code \w+} becomes {@code \d+}. */
final class NarrowClass implements Edit {
    private static final int MOST_EXCLUDED = 3;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        for (Node node : blame.notation().hasClassesAndCounts() ? blame.suspects() : List.<Node>of()) {
            ClassEditor.of(node, blame.outline())
                    .filter(editor -> !editor.isLiteral())
                    .ifPresent(editor -> {
                        SymbolSet good = blame.good().symbols(node).intersection(editor.symbols());
                        SymbolSet foreign = blame.isInLookaround(node)
                                ? editor.symbols()
                                : blame.bad().symbols(node).minus(good);
                        keepDigits(editor, offer);
                        if (!foreign.isEmpty()) {
                            dropMembers(editor, good, foreign, blame, offer);
                            keepKinds(editor, good, foreign, blame, offer);
                            exclude(editor, good, foreign, blame, offer);
                        }
                        restrictFirst(editor, blame, offer);
                    });
        }
    }

    /** A member that no good text needs goes, and a range that nobody means is mended. */
    private static void dropMembers(
            ClassEditor editor, SymbolSet good, SymbolSet foreign, Blame blame, Consumer<Change> offer) {
        for (Node.SymbolClass.Member member : editor.members()) {
            SymbolSet symbols = member.symbols();
            String text = blame.outline().tree().text(member.span());
            if (!symbols.overlaps(foreign)) {
                continue;
            }
            if (!symbols.overlaps(good) && editor.members().size() > 1) {
                offer.accept(new Change(
                        TextEdit.delete(member.span()),
                        Weights.TYPO,
                        Phrases.say("narrow.member", text, editor.text())));
            }
            Ranges.meant(member, blame.outline().tree())
                    .ifPresent(meant -> offer.accept(new Change(
                            new TextEdit(member.span(), meant),
                            Weights.COMMON - Weights.PER_SYMBOL,
                            Phrases.say("replace", text, meant))));
        }
    }

    /** This slip is so common that it is tried whatever the routes say: another route may have told another story. */
    private static void keepDigits(ClassEditor editor, Consumer<Change> offer) {
        editor.swapped("\\w", "\\d")
                .ifPresent(edit -> offer.accept(new Change(
                        edit, Weights.COMMON - Weights.PER_SYMBOL / 2, Phrases.say("replace", "\\w", "\\d"))));
    }

    /** Only the kinds of symbol that good texts have there. */
    private static void keepKinds(
            ClassEditor editor, SymbolSet good, SymbolSet foreign, Blame blame, Consumer<Change> offer) {
        String source = blame.outline().tree().source();
        for (NamedClass named : blame.generalises() ? NamedClass.values() : new NamedClass[0]) {
            SymbolSet symbols = named.symbols();
            if (symbols.containsAll(good) && editor.symbols().containsAll(symbols) && !symbols.containsAll(foreign)) {
                double cost = Weights.ADDITION + Weights.PER_SYMBOL * symbols.size() / JavaClasses.WORD.size();
                offer.accept(new Change(
                        editor.become(named.operand(source)),
                        cost,
                        Phrases.say("narrow.to", named.plural(), editor.text())));
            }
        }
        if (good.isEmpty()) {
            return;
        }
        SymbolSet kinds = NamedClass.kindsIn(good).intersection(editor.symbols());
        Stream.of(kinds, good)
                .distinct()
                .filter(kept -> !kept.containsAll(foreign))
                .forEach(kept -> {
                    String other = kept.equals(NamedClass.kindsIn(good))
                            ? new Shapes(blame.outline().tree()).classOf(good)
                            : blame.notation().anyOf(kept);
                    double spelled = kept.equals(kinds) ? 0 : Weights.REACH * kept.size();
                    offer.accept(new Change(
                            editor.become(other),
                            Weights.ADDITION + Weights.PER_SYMBOL + spelled,
                            Phrases.say("replace", editor.text(), other)));
                });
    }

    /** Shuts out the very symbols, or for digits all beyond them. */
    private static void exclude(
            ClassEditor editor, SymbolSet good, SymbolSet foreign, Blame blame, Consumer<Change> offer) {
        Set<SymbolSet> excluded = new LinkedHashSet<>();
        if (foreign.size() <= MOST_EXCLUDED) {
            excluded.add(foreign);
            foreign.symbols().mapToObj(SymbolSet::of).forEach(excluded::add);
        }
        foreign.intersection(JavaClasses.DIGIT)
                .symbols()
                .forEach(digit -> Stream.of(SymbolSet.range('0', digit), SymbolSet.range(digit, '9'))
                        .filter(beyond -> !beyond.overlaps(good))
                        .forEach(beyond -> excluded.add(beyond.intersection(editor.symbols()))));
        for (SymbolSet symbols : excluded) {
            // A hole in a range of letters or digits is seldom meant, unlike a sign that a wide class must not take.
            boolean hole = editor.symbols().minus(symbols).ranges().size()
                    > editor.symbols().ranges().size();
            boolean repeated = blame.outline().repetition(editor.node()).isPresent();
            double odd = !blame.generalises() || !symbols.overlaps(JavaClasses.LETTER.union(JavaClasses.DIGIT))
                    ? 0
                    : hole ? 4 : repeated ? 2 : 0;
            double cost = Weights.TYPO
                    + odd * Weights.REACH
                    + Weights.PER_SYMBOL * (symbols.ranges().size() - 1);
            editor.remove(symbols)
                    .ifPresent(edits -> offer.accept(new Change(
                            edits, cost, Phrases.say("narrow.member", Phrases.symbols(symbols), editor.text()))));
        }
    }

    /** The first of a repeated class is special: {@code \d+} becomes {@code [1-9]\d*}. */
    private static void restrictFirst(ClassEditor editor, Blame blame, Consumer<Change> offer) {
        blame.outline()
                .repetition(editor.node())
                .filter(repeat -> repeat.quantifier().max() > 1)
                .ifPresent(repeat -> {
                    SymbolSet good = firsts(blame.good(), repeat);
                    SymbolSet bad = firsts(blame.bad(), repeat).minus(good);
                    SymbolSet kinds = NamedClass.kindsIn(good).intersection(editor.symbols());
                    SymbolSet kept = kinds.containsAll(bad) ? kinds.minus(bad.intersection(SymbolSet.of('0'))) : kinds;
                    if (!good.isEmpty()
                            && !kept.containsAll(bad)
                            && repeat.quantifier().min() > 0) {
                        String first = blame.notation().anyOf(kept);
                        String rest = blame.notation()
                                .repeat(editor.text(), repeat.quantifier().after(1));
                        offer.accept(new Change(
                                blame.outline().replace(repeat, first + rest),
                                Weights.ADDITION + Weights.PER_SYMBOL,
                                Phrases.say("narrow.first", blame.outline().text(repeat), first)));
                    }
                });
    }

    private static SymbolSet firsts(Usage usage, Node node) {
        return usage.stretches(node).stream()
                .flatMap(text -> text.codePoints().limit(1).mapToObj(SymbolSet::of))
                .reduce(SymbolSet.NONE, SymbolSet::union);
    }
}
