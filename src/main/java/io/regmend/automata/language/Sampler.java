package io.regmend.automata.language;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Writes random, readable texts by walking through a pattern: for {@code a(b|c)+} perhaps "acb". It ignores anchors and
 * lookarounds, so a text must still be checked with the matcher.
 */
public final class Sampler {
    private static final int LONGEST = 2_000;
    private static final int MOST_EXTRA_ROUNDS = 3;

    /** Small letters come up most often, since they read best. */
    private static final List<SymbolSet> KINDS =
            List.of(Ascii.LOWER, Ascii.LOWER, Ascii.LOWER, Ascii.DIGIT, Ascii.UPPER, SymbolSet.of("-._+"));

    private static final int DEEPEST_CALL = 4;

    /** A text, with the alternatives and counts that were chosen for it. Other decisions make a text worth showing. */
    public record Sample(String text, Set<Long> decisions) {}

    private final Expression expression;
    private final SymbolSet alphabet;
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, String> captured = new HashMap<>();
    private final Set<Long> decisions = new HashSet<>();
    private final IdentityHashMap<Term, Integer> numbers = new IdentityHashMap<>();
    private final int extraRounds;
    private int visits;
    private int calls;

    public Sampler(Expression expression, Random random) {
        this(expression, random, MOST_EXTRA_ROUNDS);
    }

    /** A repetition goes up to {@code extraRounds} past its minimum. */
    public Sampler(Expression expression, Random random, int extraRounds) {
        this.extraRounds = extraRounds;
        this.expression = expression;
        this.alphabet = Alphabet.of(expression);
        this.random = random;
    }

    public Sample next() {
        text.setLength(0);
        captured.clear();
        decisions.clear();
        visits = 0;
        write(expression.root());
        return new Sample(text.toString(), Set.copyOf(decisions));
    }

    /** A text with one symbol dropped, doubled, changed or added. */
    public String slipped(String good) {
        int[] symbols = good.codePoints().toArray();
        int at = random.nextInt(symbols.length + 1);
        String head = new String(symbols, 0, at);
        String other = alphabet.isEmpty() ? "" : Character.toString(member(alphabet));
        if (at == symbols.length) {
            return head + other;
        }
        String symbol = Character.toString(symbols[at]);
        String tail = new String(symbols, at + 1, symbols.length - at - 1);
        return head + List.of("", symbol + symbol, other, other + symbol).get(random.nextInt(4)) + tail;
    }

    private void write(Term term) {
        if (++visits > 4 * LONGEST || text.length() > LONGEST || term instanceof Term.Guard) {
            return;
        }
        if (term instanceof Term.Symbol symbol) {
            SymbolSet allowed = symbol.symbols().intersection(alphabet);
            if (!allowed.isEmpty()) {
                text.appendCodePoint(member(allowed));
            }
        } else if (term instanceof Term.Backreference reference) {
            text.append(captured.getOrDefault(reference.group(), ""));
        } else if (term instanceof Term.Conditional conditional) {
            boolean holds = conditional.test().readsCaptures()
                    ? conditional.groups().stream().anyMatch(captured::containsKey)
                    : conditional.test() == Node.Conditional.Test.IN_CALL && calls > 0;
            write(term.children().get(holds ? 0 : 1));
        } else if (term instanceof Term.Call call && calls < DEEPEST_CALL) {
            calls++;
            write(expression.bodyOf(call.group()));
            calls--;
        } else if (term instanceof Term.Choice) {
            write(term.children().get(decide(term, term.children().size())));
        } else if (term instanceof Term.Repeat repeat) {
            Quantifier quantifier = repeat.quantifier();
            long rounds = (long) quantifier.min()
                    + decide(term, 1 + Math.min(extraRounds, quantifier.max() - quantifier.min()));
            for (int round = 0; round < Math.min(rounds, LONGEST); round++) {
                write(repeat.body());
            }
        } else {
            int start = text.length();
            term.children().forEach(this::write);
            if (term instanceof Term.Capture capture) {
                captured.put(capture.group(), text.substring(start));
            }
        }
    }

    private int decide(Term term, int options) {
        int option = random.nextInt(options);
        decisions.add((long) numbers.computeIfAbsent(term, t -> numbers.size()) << Integer.SIZE | option);
        return option;
    }

    private int member(SymbolSet symbols) {
        List<SymbolSet> kinds = symbols.size() == 1
                ? List.of()
                : KINDS.stream()
                        .map(symbols::intersection)
                        .filter(common -> !common.isEmpty())
                        .toList();
        if (kinds.isEmpty()) {
            return ReadableSymbols.memberOf(symbols);
        }
        SymbolSet kind = kinds.get(random.nextInt(kinds.size()));
        return kind.symbols().skip(random.nextInt(kind.size())).findFirst().orElseThrow();
    }
}
