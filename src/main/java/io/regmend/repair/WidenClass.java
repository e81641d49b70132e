package io.regmend.repair;

import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.Node;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A class lacks a symbol, or a literal should be a class: {@code [a-z]+} becomes {@code [a-z_]+}. */
final class WidenClass implements Edit {
    private static final int MOST_NEW_MEMBERS = 6;

    /** A class as large as {@code [a-f]} is made of ranges, and a smaller one of chosen symbols. */
    private static final int LEAST_WIDE = 6;

    private static final SymbolSet ASCII = SymbolSet.range(0, 0x7F);

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Map<Label, Set<SymbolSet>> found = new LinkedHashMap<>();
        for (Slip slip : blame.notation().hasClassesAndCounts() ? blame.slips() : List.<Slip>of()) {
            slip.foundByLabel()
                    .forEach((label, symbols) -> found.computeIfAbsent(label, same -> new LinkedHashSet<>())
                            .add(symbols));
        }
        found.forEach((label, each) -> ClassEditor.of(label.node(), blame.outline())
                .ifPresent(editor -> Stream.concat(each.stream(), each.stream().reduce(SymbolSet::union).stream())
                        .map(symbols -> symbols.minus(editor.symbols()))
                        .filter(lacking -> !lacking.isEmpty())
                        .distinct()
                        .forEach(lacking -> widen(editor, lacking, blame, offer))));
    }

    private static void widen(ClassEditor editor, SymbolSet lacking, Blame blame, Consumer<Change> offer) {
        double base = editor.isLiteral() ? Weights.ADDITION : Weights.COMMON;
        boolean wide = editor.symbols().size() >= LEAST_WIDE;
        boolean samples = blame.generalises() && !NamedClass.kindsIn(lacking).equals(lacking);
        boolean foreign = !lacking.overlaps(ASCII) && lacking.symbols().allMatch(Character::isLetter);
        if (lacking.size() <= MOST_NEW_MEMBERS) {
            // One digit or letter, added to a wide class, is more likely a sample of its kind.
            boolean unlikely =
                    ((samples || foreign) && wide) || (blame.generalises() && isOutOfPlace(lacking, editor.symbols()));
            double cost = base + (unlikely ? Weights.REACH : 0) + Weights.PER_SYMBOL * (lacking.size() - 1);
            offer.accept(new Change(
                    editor.add(lacking),
                    cost,
                    Phrases.say(editor.isLiteral() ? "allow" : "widen", Phrases.symbols(lacking), editor.text())));
        }
        if (foreign && wide) {
            blame.notation()
                    .anyLetter()
                    .ifPresent(letters -> offer.accept(new Change(
                            editor.add(lacking, letters), base, Phrases.say("widen.letters", editor.text()))));
        }
        if (samples && !editor.isLiteral()) {
            addKinds(editor, lacking, base + (wide ? 0 : 2 * Weights.REACH), blame, offer);
        }
        editor.stretched(lacking)
                .ifPresent(edit -> offer.accept(new Change(
                        edit.edit(),
                        base + (edit.adds() > lacking.size() ? 1 : -1) * Weights.PER_SYMBOL / 3,
                        Phrases.say("replace", edit.before(), edit.edit().replacement()))));
        nameAnew(editor, lacking, base, blame, offer);
    }

    /** A letter or digit among signs, or anything else among digits. */
    private static boolean isOutOfPlace(SymbolSet lacking, SymbolSet symbols) {
        boolean sameKind = NamedClass.kindsIn(lacking).overlaps(symbols);
        return !sameKind && (!NamedClass.kindsIn(lacking).equals(lacking) || JavaClasses.DIGIT.containsAll(symbols));
    }

    /** Adds all of the symbols' kinds, or a range that holds them and that the pattern has elsewhere. */
    private static void addKinds(
            ClassEditor editor, SymbolSet lacking, double base, Blame blame, Consumer<Change> offer) {
        SymbolSet kinds = NamedClass.kindsIn(lacking);
        // Where the class has a part of a kind, its author did not mean all of it.
        double whole = kinds.overlaps(editor.symbols()) ? Weights.REACH : Weights.PER_SYMBOL / 2;
        Optional<NamedClass> named =
                NamedClass.holding(kinds).filter(some -> some.symbols().equals(kinds));
        String members = named.filter(some -> !kinds.overlaps(editor.symbols()))
                .map(some -> some.members(editor.text()))
                .orElseGet(() -> new Shapes(blame.outline().tree()).membersOf(lacking));
        offer.accept(new Change(
                editor.addAll(kinds, members),
                base + whole + (named.isPresent() ? 0 : Weights.REACH),
                Phrases.say(
                        "widen", named.map(NamedClass::plural).orElseGet(() -> Phrases.code(members)), editor.text())));
        blame.outline().nodes().stream()
                .flatMap(node -> node instanceof Node.SymbolClass other ? other.members().stream() : Stream.empty())
                .filter(member -> member.symbols().size() > 2
                        && member.symbols().containsAll(lacking)
                        && !member.symbols().overlaps(editor.symbols()))
                .forEach(member -> {
                    String range = blame.outline().tree().text(member.span());
                    double cost = base + (member.symbols().size() > kinds.size() ? Weights.REACH : 0);
                    Sentence words = named.filter(some -> kinds.equals(member.symbols()))
                            .map(NamedClass::plural)
                            .orElseGet(() -> Phrases.code(range));
                    offer.accept(new Change(
                            editor.add(member.symbols(), range), cost, Phrases.say("widen", words, editor.text())));
                });
    }

    /** Takes a named class in place of the old: one that holds it, or one that holds just what the good texts have. */
    private static void nameAnew(
            ClassEditor editor, SymbolSet lacking, double base, Blame blame, Consumer<Change> offer) {
        String source = blame.outline().tree().source();
        blame.kindOf(editor.symbols().union(lacking)).ifPresent(named -> {
            double growth =
                    Math.log(named.symbols().size() / (double) (editor.symbols().size() + lacking.size()));
            double cost = base + Weights.PER_SYMBOL + Weights.REACH * Math.min(2, growth);
            offer.accept(new Change(
                    editor.become(named.operand(source)),
                    cost,
                    Phrases.say("widen.to", named.singular(), editor.text())));
        });
        if (blame.kindOf(lacking).isPresent() && JavaClasses.WORD.containsAll(lacking)) {
            editor.swapped("\\d", "\\w")
                    .ifPresent(edit -> offer.accept(
                            new Change(edit, base - Weights.PER_SYMBOL / 2, Phrases.say("replace", "\\d", "\\w"))));
        }
        SymbolSet used = blame.good().symbols(editor.node()).union(lacking);
        if (!editor.isLiteral()
                && blame.generalises()
                && !NamedClass.kindsIn(used).overlaps(editor.symbols())) {
            String other = new Shapes(blame.outline().tree()).classOf(used);
            offer.accept(new Change(
                    editor.become(other),
                    Weights.TYPO + Weights.PER_SYMBOL,
                    Phrases.say("replace", editor.text(), other)));
        }
    }
}
