package io.regmend.repair;

import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.SymbolSet;
import io.regmend.syntax.SyntaxTree;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the pattern that a person would see in a text: {@code \.\d+} in {@code .25}. */
final class Shapes {
    private final SyntaxTree tree;

    Shapes(SyntaxTree tree) {
        this.tree = tree;
    }

    /** A run of digits or letters stands for any such run, and any other symbol for itself. */
    String of(String text) {
        StringBuilder shape = new StringBuilder();
        int[] symbols = text.codePoints().toArray();
        int start = 0;
        for (int end = 1; end <= symbols.length; end++) {
            Optional<NamedClass> kind = NamedClass.of(symbols[start]);
            if (end == symbols.length || kind.isEmpty() || !kind.equals(NamedClass.of(symbols[end]))) {
                boolean initial = end - start == 1 && kind.equals(Optional.of(NamedClass.UPPER));
                shape.append(
                        kind.isEmpty()
                                ? tree.notation().literal(symbols[start])
                                : kind.get().operand(tree.source()) + (initial ? "" : "+"));
                start = end;
            }
        }
        return shape.toString();
    }

    /** One class for all symbols of the kinds that these are. */
    String classOf(SymbolSet symbols) {
        SymbolSet kinds = NamedClass.kindsIn(symbols);
        if (kinds.size() == 1) {
            return tree.notation().literal(kinds.first());
        }
        return NamedClass.holding(kinds)
                .filter(named -> named.symbols().equals(kinds))
                .map(named -> named.operand(tree.source()))
                .orElseGet(() -> "[" + membersOf(symbols) + "]");
    }

    /** The same between the brackets of a class. */
    String membersOf(SymbolSet symbols) {
        SymbolSet kinds = NamedClass.kindsIn(symbols);
        SymbolSet alphanumeric = JavaClasses.LETTER.union(JavaClasses.DIGIT);
        if (kinds.containsAll(JavaClasses.WORD)) {
            return "\\w" + tree.notation().members(kinds.minus(JavaClasses.WORD));
        }
        return Stream.of(JavaClasses.UPPER, JavaClasses.LOWER, JavaClasses.DIGIT, alphanumeric.complement())
                .map(part -> tree.notation().members(kinds.intersection(part)))
                .collect(Collectors.joining());
    }

    /** Patterns for all the texts, from the strictest to the loosest: by first and last symbols, and by length. */
    List<String> outlines(List<String> texts) {
        IntSummaryStatistics lengths = texts.stream()
                .mapToInt(text -> text.codePointCount(0, text.length()))
                .summaryStatistics();
        if (texts.isEmpty() || lengths.getMin() < 2) {
            String all = String.join("", texts);
            return all.isEmpty()
                    ? List.of()
                    : List.of(classOf(SymbolSet.of(all)) + (lengths.getMin() == 0 ? "*" : "+"));
        }
        String first = classOf(symbols(texts, text -> text.codePointAt(0)));
        String any = classOf(SymbolSet.of(String.join("", texts)));
        String last = classOf(symbols(texts, text -> text.codePointBefore(text.length())));
        Quantifier between = Quantifier.greedy(lengths.getMin() - 2, lengths.getMax() - 2);
        return List.of(
                first + any + "*" + last,
                first + any + "+",
                any + "+" + last,
                any + "+",
                first + tree.notation().repeat(any, between) + last,
                tree.notation().repeat(any, Quantifier.greedy(lengths.getMin(), lengths.getMax())));
    }

    private static SymbolSet symbols(List<String> texts, ToIntFunction<String> pick) {
        return texts.stream().map(text -> SymbolSet.of(pick.applyAsInt(text))).reduce(SymbolSet.NONE, SymbolSet::union);
    }
}
