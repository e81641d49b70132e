package io.regmend.automata.language;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far a text goes towards a match. For the pattern {@code abc} and the text "abx", the beginning "ab" is viable,
 * and "c" finishes it.
 *
 * @param viable the length of the longest beginning of the text that can still become a match
 * @param finish a shortest text that turns that beginning into a match
 */
public record Completion(String text, int viable, String finish) {
    private record Reached(int state, int symbol, @Nullable Reached from) {}

    /**
     * Works out the completion. Every part of the pattern must match some text, and none may be an assertion. Only then
     * does every live state lead to a match.
     */
    public static Completion of(Expression expression, String text, Budget budget) {
        Limit.TEXT_TO_STEP.checkLength(text);
        Budget limited = budget.limitedTo(Limit.AUTOMATON_WORK);
        Language language = InexactException.languageOf(expression, Mode.WHOLE_TEXT, limited);
        List<Integer> readable = Stream.of(Alphabet.of(expression), SymbolSet.ALL)
                .flatMap(alphabet -> ReadableSymbols.representatives(language.distinctions(), alphabet).stream())
                .toList();
        List<Integer> symbols = Stream.concat(
                        readable.stream(), text.codePoints().boxed())
                .distinct()
                .toList();
        NumberedNfa nfa = new NumberedNfa(language, symbols, limited);
        List<Integer> live = NumberedNfa.START;
        int read = 0;
        while (read < text.length()) {
            List<Integer> next = nfa.next(live, text.codePointAt(read));
            if (next.isEmpty()) {
                break;
            }
            live = next;
            read += Character.charCount(text.codePointAt(read));
        }
        return new Completion(text, read, shortestFrom(live, nfa));
    }

    public Verdict verdict() {
        if (viable < text.length()) {
            return Verdict.MISMATCH;
        }
        return finish.isEmpty() ? Verdict.MATCH : Verdict.INCOMPLETE;
    }

    private static String shortestFrom(List<Integer> live, NumberedNfa nfa) {
        Set<Integer> seen = new HashSet<>(live);
        Queue<Reached> open = new ArrayDeque<>();
        live.forEach(state -> open.add(new Reached(state, 0, null)));
        while (!nfa.accepts(List.of(open.element().state))) {
            Reached at = open.remove();
            for (int symbol : nfa.symbols) {
                nfa.next(List.of(at.state), symbol).stream()
                        .filter(seen::add)
                        .forEach(state -> open.add(new Reached(state, symbol, at)));
            }
            Limit.STATES.check(seen.size());
        }
        StringBuilder finish = new StringBuilder();
        for (Reached at = open.element(); at.from != null; at = at.from) {
            finish.appendCodePoint(at.symbol);
        }
        return finish.reverse().toString();
    }
}
