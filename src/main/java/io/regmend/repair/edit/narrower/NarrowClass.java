package io.regmend.repair.edit.narrower;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.TextEdit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Removes a sign or a kind of symbol from a class. {@code .+} becomes {@code [^,]+}, or {@code \w} becomes {@code \d}.
 */
public final class NarrowClass implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        excess.suspects()
                .flatMap(stretch -> ClassEditor.of(stretch).stream())
                .filter(editor -> !editor.isLiteral())
                .forEach(editor -> {
                    SymbolSet good = excess.good().symbols(editor.place());
                    SymbolSet unwanted = excess.bad().symbols(editor.place()).minus(good);
                    if (!unwanted.isEmpty()) {
                        boolean shared = shareAWord(excess.unwanted(editor.place()));
                        Consumer<Proposal> weighed =
                                proposal -> offer.accept(proposal.with("narrow.sharedWord", shared));
                        removals(editor, good, unwanted, weighed);
                        smallerClasses(editor, good, unwanted, weighed);
                    }
                    restrictFirst(excess, editor, offer);
                });
        oneCase(excess, offer);
    }

    /** What is wrong with {@code test_a} and {@code test_b} is the word that they share, and not the {@code _}. */
    private static boolean shareAWord(List<String> texts) {
        List<List<TextToken>> all = texts.stream().distinct().map(TextToken::in).toList();
        return all.size() > 1
                && all.get(0).stream()
                        .filter(token -> token.kind() == TextToken.Kind.WORD
                                && token.text().length() > 2)
                        .anyMatch(word -> all.stream().allMatch(tokens -> tokens.contains(word)));
    }

    private static void removals(ClassEditor editor, SymbolSet good, SymbolSet unwanted, Consumer<Proposal> offer) {
        SymbolSet signs = unwanted.minus(Kinds.ALPHANUMERIC);
        SymbolSet next = SymbolSet.of(
                Stream.iterate(Optional.of(editor.place()), Optional::isPresent, inner -> inner.flatMap(Stretch::outer))
                        .flatMap(Optional::stream)
                        .flatMap(place -> Stream.concat(place.before().stream(), place.after().stream()))
                        .flatMap(part -> part.literal().stream())
                        .collect(Collectors.joining()));
        Stream.concat(Stream.of(signs), signs.symbols().mapToObj(SymbolSet::of))
                .distinct()
                .filter(some -> !some.isEmpty())
                .forEach(some -> remove(
                        "narrow.signs",
                        editor,
                        some,
                        proposal -> offer.accept(proposal.with("narrow.signs.count", Math.log(some.size()))
                                .with("narrow.delimiter", next.containsAll(some))
                                .with("narrow.listed", editor.loneMembers().overlaps(some) && !editor.isNegative()))));
        if (signs.overlaps(Ascii.SPACE) && editor.text().equals(".")) {
            offer.accept(Proposal.of("narrow.nonSpace", editor.become("\\S"), editor.text())
                    .at(editor.place()));
        }
        Stream.concat(Kinds.all().stream(), Stream.of(Ascii.LETTER))
                .filter(kind -> kind.overlaps(unwanted) && !kind.overlaps(good))
                .forEach(kind -> remove(
                        "narrow.kind",
                        editor,
                        kind,
                        proposal -> offer.accept(proposal.with("narrow.negative", editor.isNegative()))));
        SymbolSet members = unwanted.intersection(Kinds.ALPHANUMERIC);
        if (!members.isEmpty()) {
            remove(
                    "narrow.members",
                    editor,
                    members,
                    proposal -> offer.accept(proposal.with("narrow.members.count", Math.log(members.size()))
                            .with("narrow.members.run", editor.isRun())
                            .with("narrow.listed", editor.loneMembers().containsAll(members))));
        }
    }

    /** Proposes a smaller class: just the kinds in the good texts, the digits of another base, or a shorter range. */
    private static void smallerClasses(
            ClassEditor editor, SymbolSet good, SymbolSet unwanted, Consumer<Proposal> offer) {
        if (good.isEmpty()) {
            return;
        }
        Map<SymbolSet, String> classes = new LinkedHashMap<>();
        Stream.of("01", "01234567")
                .map(SymbolSet::of)
                .filter(base -> base.containsAll(good) && editor.isRun())
                .limit(1)
                .forEach(base -> classes.put(base, "narrow.base"));
        if (Kinds.mayBeHex(good)) {
            classes.put(Kinds.asHex(good), "narrow.hex");
        }
        classes.putIfAbsent(Kinds.of(good).intersection(editor.symbols()), "narrow.toKinds");
        if (!editor.isRun() && Kinds.countIn(Kinds.of(good)) == 1 && Kinds.ALPHANUMERIC.containsAll(good)) {
            int last = good.symbols().max().orElseThrow();
            classes.putIfAbsent(SymbolSet.range(good.first(), last).intersection(editor.symbols()), "narrow.toRange");
        }
        Style style = new Style(editor.place().parts());
        classes.forEach((symbols, kind) -> {
            if (!symbols.isEmpty() && !symbols.containsAll(unwanted)) {
                offer.accept(Proposal.of(kind, editor.become(style.anyOf(symbols)))
                        .saying(Phrases.say("narrow.only", Kinds.inWords(symbols), editor.text()))
                        .at(editor.place())
                        .with(
                                "narrow.unasked",
                                Kinds.countIn(editor.symbols().minus(symbols).minus(Kinds.of(unwanted))))
                        .with(
                                "narrow.toSigns",
                                symbols.minus(Kinds.ALPHANUMERIC).size()));
            }
        });
    }

    /** Restricts only the first symbol of a run: {@code \w+} becomes {@code [A-Za-z_]\w*}. */
    private static void restrictFirst(Excess excess, ClassEditor editor, Consumer<Proposal> offer) {
        SymbolSet good = Kinds.of(firstsOf(excess.good().texts(editor.place())));
        SymbolSet unwanted =
                Kinds.of(firstsOf(excess.bad().texts(editor.place()))).minus(good);
        boolean plausible = !good.isEmpty() || !unwanted.overlaps(Ascii.LETTER);
        editor.repeat()
                .filter(repeat -> editor.isRun() && repeat.quantifier().min() > 0 && plausible && !unwanted.isEmpty())
                .ifPresent(repeat -> editor.textWithout(unwanted)
                        .ifPresent(first -> offer.accept(Proposal.of(
                                        "narrow.first",
                                        List.of(
                                                TextEdit.insert(repeat.span().start(), first),
                                                excess.parts()
                                                        .outline()
                                                        .requantify(
                                                                repeat,
                                                                repeat.quantifier()
                                                                        .after(1))),
                                        editor.place().text(),
                                        Kinds.inWords(unwanted))
                                .at(editor.place())
                                .with(
                                        "narrow.first.ofCode",
                                        !repeat.quantifier().isUnbounded())
                                .with("narrow.first.digits", unwanted.equals(Ascii.DIGIT))
                                .with(
                                        "narrow.first.elsewhere",
                                        unwanted.overlaps(excess.good().symbols(editor.place()))))));
    }

    private static SymbolSet firstsOf(List<String> texts) {
        return SymbolSet.of(texts.stream()
                .filter(text -> !text.isEmpty())
                .map(text -> Character.toString(text.codePointAt(0)))
                .collect(Collectors.joining()));
    }

    private static void remove(String kind, ClassEditor editor, SymbolSet removed, Consumer<Proposal> offer) {
        editor.remove(removed)
                .ifPresent(edits -> offer.accept(Proposal.of(kind, edits)
                        .saying(Phrases.say("narrow.out", Kinds.inWords(removed), editor.text()))
                        .at(editor.place())));
    }

    /** If the good texts use only one letter case, removes the other case from all classes at once. */
    private static void oneCase(Excess excess, Consumer<Proposal> offer) {
        SymbolSet good = excess.good().symbols(excess.parts().core());
        Stream.of(Ascii.LOWER, Ascii.UPPER)
                .filter(kind -> !kind.overlaps(good) && good.overlaps(Ascii.LETTER))
                .forEach(kind -> {
                    List<List<TextEdit>> edits = excess.suspects()
                            .flatMap(stretch -> ClassEditor.of(stretch).stream())
                            .filter(editor ->
                                    !editor.isNegative() && editor.symbols().containsAll(Ascii.LETTER))
                            .flatMap(editor -> editor.remove(kind).stream())
                            .toList();
                    if (edits.size() > 1) {
                        offer.accept(Proposal.of(
                                "narrow.oneCase",
                                edits.stream().flatMap(List::stream).toList(),
                                Kinds.inWords(kind)));
                    }
                });
    }
}
