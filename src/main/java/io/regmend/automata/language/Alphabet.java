package io.regmend.automata.language;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The symbols that automata, comparisons and suggested texts range over. */
public final class Alphabet {
    private Alphabet() {}

    /**
     * The alphabet that the dialect names. If it names none, that is every symbol, or in the textbook flavor the
     * symbols that the patterns use.
     */
    public static SymbolSet of(Expression first, Expression... others) {
        Dialect dialect = first.syntax().dialect();
        if (!dialect.alphabet().isEmpty()) {
            return SymbolSet.ofRanges(first.unit()
                    .symbols(dialect.alphabet())
                    .mapToObj(s -> new SymbolSet.Range(s, s))
                    .toList());
        }
        if (!dialect.flavor().has(Flavor.Trait.FORMAL)) {
            return first.unit().all();
        }
        return SymbolSet.ofRanges(Stream.concat(Stream.of(first), Arrays.stream(others))
                .flatMap(expression -> expression.terms(Term.Symbol.class).map(Term.Symbol::symbols))
                .distinct()
                .flatMap(symbols -> symbols.ranges().stream())
                .toList());
    }

    /** The first label that takes no symbol of the named alphabet. An automaton has no edge for such a label. */
    public static Optional<Label> firstOutside(Expression expression) {
        SymbolSet alphabet = of(expression);
        return expression
                .terms(Term.Symbol.class)
                .filter(symbol ->
                        !symbol.symbols().isEmpty() && !symbol.symbols().overlaps(alphabet))
                .map(Term.Symbol::label)
                .findFirst();
    }

    /** The dialect of the first pattern with the alphabet named, so that Σ means the same in all the patterns. */
    public static Dialect pinned(Expression first, Expression... others) {
        Dialect dialect = first.syntax().dialect();
        return dialect.flavor().has(Flavor.Trait.FORMAL) ? dialect.withAlphabet(spelled(of(first, others))) : dialect;
    }

    public static String spelled(SymbolSet symbols) {
        return symbols.symbols().mapToObj(Character::toString).collect(Collectors.joining());
    }

    /** The symbols that a person means: {@code a, b} and <code>{a,b}</code> are {@code ab}. In {@code ab,} the comma is a symbol. */
    public static String typed(String text) {
        String list = text.strip().replaceFirst("^\\{(.*?)}?$", "$1");
        List<String> items = Stream.of(list.split(",", -1)).map(String::strip).toList();
        boolean listed =
                items.size() > 1 && items.stream().allMatch(item -> item.codePointCount(0, item.length()) == 1);
        return listed ? String.join("", items) : text;
    }
}
