package io.regmend.repair;

import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text has a letter or a word in the other case: {@code e} becomes {@code [eE]}, and {@code Mac} {@code Mac|MAC}. */
final class OtherCase implements Edit {
    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        Set<Label> labels = new LinkedHashSet<>();
        for (Slip slip : blame.generalises() ? blame.slips() : List.<Slip>of()) {
            slip.foundByLabel()
                    .forEach((label, found) -> ClassEditor.of(label.node(), outline)
                            .filter(editor -> swapped(editor.symbols()).overlaps(found.minus(editor.symbols())))
                            .ifPresent(editor -> labels.add(label)));
        }
        for (Label label : labels) {
            ClassEditor.of(label.node(), outline).ifPresent(editor -> {
                SymbolSet other = swapped(editor.symbols()).minus(editor.symbols());
                Sentence words = NamedClass.holding(other)
                        .filter(named -> named.symbols().equals(other))
                        .map(NamedClass::plural)
                        .orElseGet(() -> Phrases.symbols(other));
                offer.accept(new Change(
                        editor.add(other),
                        Weights.COMMON - Weights.PER_SYMBOL / 3,
                        Phrases.say(editor.isLiteral() ? "allow" : "widen", words, editor.text())));
            });
            words(label.node(), outline).forEach(word -> respell(word, blame, offer));
        }
    }

    /** The run of letters round a literal, and the whole run of literals. */
    private static List<Node> words(Node literal, Outline outline) {
        Optional<Node> sequence = outline.parent(literal).filter(Node.Sequence.class::isInstance);
        if (sequence.isEmpty() || !(literal instanceof Node.Literal)) {
            return List.of();
        }
        List<Node> parts = sequence.get().children();
        return Stream.<IntPredicate>of(Character::isLetter, symbol -> true)
                .map(belongs -> {
                    IntPredicate inWord = i -> i >= 0
                            && i < parts.size()
                            && parts.get(i) instanceof Node.Literal some
                            && belongs.test(some.symbol());
                    int first = outline.index(literal);
                    int last = first;
                    while (inWord.test(first - 1)) {
                        first--;
                    }
                    while (inWord.test(last + 1)) {
                        last++;
                    }
                    return outline.run(sequence.get(), first, last);
                })
                .filter(Node.Sequence.class::isInstance)
                .toList();
    }

    private static void respell(Node word, Blame blame, Consumer<Change> offer) {
        String old = word.children().stream()
                .map(part -> Character.toString(((Node.Literal) part).symbol()))
                .collect(Collectors.joining());
        for (String text : blame.missed()) {
            IntStream.rangeClosed(0, text.length() - old.length())
                    .filter(at -> text.regionMatches(true, at, old, 0, old.length()) && !text.startsWith(old, at))
                    .mapToObj(at -> text.substring(at, at + old.length()))
                    .findFirst()
                    .ifPresent(found -> {
                        String literal = blame.notation().literal(found);
                        offer.accept(new Change(
                                blame.outline().addAlternative(word, literal),
                                Weights.COMMON - 2 * Weights.PER_SYMBOL / 3,
                                Phrases.say("allow", found, old)));
                        offer.accept(new Change(
                                blame.outline().replace(word, literal),
                                Weights.TYPO,
                                Phrases.say("replace", old, found)));
                    });
        }
    }

    private static SymbolSet swapped(SymbolSet symbols) {
        SymbolSet letters = symbols.size() == 1 ? symbols : symbols.intersection(JavaClasses.LETTER);
        return SymbolSet.of(letters.symbols()
                .map(symbol ->
                        Character.isUpperCase(symbol) ? Character.toLowerCase(symbol) : Character.toUpperCase(symbol))
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
    }
}
