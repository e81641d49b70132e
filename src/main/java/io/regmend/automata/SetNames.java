package io.regmend.automata;

import io.regmend.automata.language.Alphabet;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.words.Visible;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Short names for the sets of symbols on edges. A set that the pattern has as a class keeps its spelling, such as
 * {@code \d}. Other sets are written as a textbook would, such as "a,b" or Σ.
 */
final class SetNames {
    private static final int MOST_LISTED = 4;
    private static final int LONGEST = 22;

    private final Notation notation;
    private final Dialect dialect;
    private final SymbolSet alphabet;
    private final Map<SymbolSet, String> typed = new LinkedHashMap<>();
    private final Map<SymbolSet, String> names = new HashMap<>();

    SetNames(Expression expression) {
        notation = expression.syntax().notation();
        dialect = expression.syntax().dialect();
        alphabet = Alphabet.of(expression);
        expression
                .terms(Term.Symbol.class)
                .filter(symbol -> symbol.label().node() instanceof Node.SymbolClass)
                .forEach(symbol -> typed.putIfAbsent(symbol.symbols(), expression.spelling(symbol.label())));
    }

    String of(SymbolSet symbols) {
        return names.computeIfAbsent(symbols, this::name);
    }

    private String name(SymbolSet symbols) {
        String name;
        if (symbols.size() > 1 && typed.containsKey(symbols)) {
            name = typed.get(symbols);
        } else if (symbols.equals(alphabet) && symbols.size() > MOST_LISTED) {
            name = "Σ";
        } else if (symbols.size() <= MOST_LISTED || !notation.has(Notation.Construct.CLASSES)) {
            String separator = symbols.contains(',') ? " " : ",";
            name = symbols.symbols().limit(LONGEST).mapToObj(Visible::symbol).collect(Collectors.joining(separator));
        } else {
            name = bracketed(symbols);
        }
        return Visible.head(name, 0, name.length(), LONGEST);
    }

    private String bracketed(SymbolSet symbols) {
        SymbolSet all = dialect.semantics().unit().all();
        boolean negated = symbols.contains(all.ranges().get(0).last());
        SymbolSet members = negated ? all.minus(symbols) : symbols;
        SymbolSet wordSymbols =
                ((Node.SymbolClass) SyntaxTree.parse("\\w", dialect).root()).symbols();
        String word = members.containsAll(wordSymbols) ? "\\w" : "";
        String rest = notation.members(word.isEmpty() ? members : members.minus(wordSymbols));
        if (!word.isEmpty() && rest.isEmpty()) {
            return negated ? "\\W" : word;
        }
        return (negated ? "[^" : "[") + word + rest + "]";
    }
}
