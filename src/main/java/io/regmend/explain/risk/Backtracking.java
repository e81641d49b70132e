package io.regmend.explain.risk;

import io.regmend.match.Mode;
import io.regmend.symbols.Ascii;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plain backtracking matcher that only counts its steps. It decides no verdict of Regmend's: it is here to show what
 * other engines do, and to prove that a text is slow. It knows ASCII words and line feeds only.
 */
final class Backtracking {
    /** Counting stops here. */
    static final long MOST_STEPS = 1_000_000;

    /** What is left to match. {@code rounds} and {@code since} are for a repetition that is under way. */
    private record Rest(
            Term term, int rounds, int since, @Nullable Rest next) {}

    private record Choice(@Nullable Rest rest, int position) {}

    private final String text;
    private long steps;

    private Backtracking(String text) {
        this.text = text;
    }

    /** The pattern must have no backreference or conditional. */
    static long steps(Expression expression, Mode mode, String text) {
        Backtracking run = new Backtracking(text);
        int start = 0;
        while (run.end(expression.root(), start, mode == Mode.SEARCH ? -1 : text.length()) < 0
                && mode == Mode.SEARCH
                && start < text.length()) {
            start++;
        }
        return run.steps;
    }

    /** Where the first match from a place ends, or -1. With {@code wanted} -1, it may end anywhere. */
    private int end(Term root, int start, int wanted) {
        Deque<Choice> choices = new ArrayDeque<>(List.of(new Choice(then(root, null), start)));
        while (!choices.isEmpty() && steps < MOST_STEPS) {
            Choice choice = choices.pop();
            if (choice.rest != null) {
                step(choice.rest, choice.position, choices);
            } else if (wanted < 0 || choice.position == wanted) {
                return choice.position;
            }
        }
        return -1;
    }

    /** Pushes the ways to go on, the one to be tried first last. */
    private void step(Rest rest, int at, Deque<Choice> choices) {
        Term term = rest.term;
        if (term instanceof Term.Repeat repeat && repeat.quantifier().greed() != Quantifier.Greed.POSSESSIVE) {
            repeat(repeat, rest, at, choices);
        } else if (term instanceof Term.Choice) {
            for (int i = term.children().size() - 1; i >= 0; i--) {
                choices.push(new Choice(then(term.children().get(i), rest.next), at));
            }
        } else if (term instanceof Term.Symbol
                || term instanceof Term.Guard
                || term instanceof Term.Atomic
                || term instanceof Term.Repeat) {
            steps++;
            int end = once(term, at);
            if (end >= 0) {
                choices.push(new Choice(rest.next, end));
            }
        } else {
            Rest all = rest.next;
            for (int i = term.children().size() - 1; i >= 0; i--) {
                all = then(term.children().get(i), all);
            }
            choices.push(new Choice(all, at));
        }
    }

    private static void repeat(Term.Repeat repeat, Rest rest, int at, Deque<Choice> choices) {
        Quantifier counts = repeat.quantifier();
        List<Choice> ways = new ArrayList<>();
        if (rest.rounds >= counts.min() || rest.since == at) {
            ways.add(new Choice(rest.next, at));
        }
        if (rest.rounds < counts.max() && rest.since != at) {
            ways.add(
                    counts.greed() == Quantifier.Greed.LAZY ? 0 : ways.size(),
                    new Choice(then(repeat.body(), new Rest(repeat, rest.rounds + 1, at, rest.next)), at));
        }
        ways.forEach(choices::push);
    }

    /** Where a part ends that matches in one way only, or -1. */
    private int once(Term term, int at) {
        if (term instanceof Term.Symbol symbol) {
            return at < text.length() && symbol.symbols().contains(text.codePointAt(at))
                    ? at + Character.charCount(text.codePointAt(at))
                    : -1;
        }
        if (term instanceof Term.Anchor anchor) {
            return holds(anchor.kind(), at) ? at : -1;
        }
        if (term instanceof Term.Look look) {
            boolean found = look.kind().isLookbehind()
                    ? IntStream.rangeClosed(0, at).anyMatch(back -> end(look.body(), at - back, at) >= 0)
                    : end(look.body(), at, -1) >= 0;
            return found != look.kind().isNegative() ? at : -1;
        }
        Term body = term instanceof Term.Repeat repeat
                ? new Term.Repeat(
                        repeat.body(), repeat.quantifier().withGreed(Quantifier.Greed.GREEDY), EmptyRound.UNCHECKED)
                : term.children().get(0);
        return end(body, at, -1);
    }

    private boolean holds(AnchorKind kind, int at) {
        return switch (kind) {
            case TEXT_START, PREVIOUS_MATCH_END -> at == 0;
            case LINE_START -> at == 0 || text.charAt(at - 1) == '\n';
            case TEXT_END -> at == text.length();
            case LAST_LINE_END -> at == text.length() || (at == text.length() - 1 && text.charAt(at) == '\n');
            case LINE_END -> at == text.length() || text.charAt(at) == '\n';
            case BOUNDARY -> isWord(at - 1) != isWord(at);
            case NO_BOUNDARY -> isWord(at - 1) == isWord(at);
        };
    }

    private boolean isWord(int at) {
        return at >= 0 && at < text.length() && Ascii.WORD.contains(text.charAt(at));
    }

    private static Rest then(Term term, @Nullable Rest next) {
        return new Rest(term, 0, -1, next);
    }
}
