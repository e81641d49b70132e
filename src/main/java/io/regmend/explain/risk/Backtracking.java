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
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plain backtracking matcher that only counts its steps. It shows what other engines do, and proves that a text is
 * slow. Regmend never takes a verdict from it.
 *
 * <p>Its anchors are simplified: only ASCII symbols make a word, and only a line feed ends a line.
 */
final class Backtracking {
    /** Counting stops here. */
    static final long MOST_STEPS = 1_000_000;

    /**
     * A list of the terms left to match. For a repetition or a group that is under way, {@code rounds} counts the
     * rounds begun, and {@code since} is the position where the round or the group began.
     */
    private record Rest(
            Term term, int rounds, int since, @Nullable Rest next) {}

    /** What the groups hold, the latest capture first. */
    private record Held(
            int group, int start, int end, @Nullable Held earlier) {}

    private record Choice(
            @Nullable Rest rest, int position, @Nullable Held held) {
        Choice with(@Nullable Rest other) {
            return new Choice(other, position, held);
        }

        Optional<Held> of(List<Integer> groups) {
            Held some = held;
            while (some != null && !groups.contains(some.group)) {
                some = some.earlier;
            }
            return Optional.ofNullable(some);
        }
    }

    private final Expression expression;
    private final String text;
    private long steps;

    private Backtracking(Expression expression, String text) {
        this.expression = expression;
        this.text = text;
    }

    static long steps(Expression expression, Mode mode, String text) {
        Backtracking run = new Backtracking(expression, text);
        int start = 0;
        while (run.end(expression.root(), new Choice(null, start, null), mode == Mode.SEARCH ? -1 : text.length())
                        .isEmpty()
                && mode == Mode.SEARCH
                && start < text.length()) {
            start++;
        }
        return run.steps;
    }

    /** Finds the first match from a place that ends at {@code wanted}. If that is -1, the match may end anywhere. */
    private Optional<Choice> end(Term root, Choice from, int wanted) {
        Deque<Choice> choices = new ArrayDeque<>(List.of(from.with(then(root, null))));
        while (!choices.isEmpty() && steps < MOST_STEPS) {
            Choice choice = choices.pop();
            if (choice.rest != null) {
                step(choice.rest, choice, choices);
            } else if (wanted < 0 || choice.position == wanted) {
                return Optional.of(choice);
            }
        }
        return Optional.empty();
    }

    /** Pushes the ways to go on. The way to try first is pushed last, so that it is on top of the stack. */
    private void step(Rest rest, Choice now, Deque<Choice> choices) {
        Term term = rest.term;
        if (term instanceof Term.Repeat repeat && repeat.quantifier().greed() != Quantifier.Greed.POSSESSIVE) {
            repeat(repeat, rest, now, choices);
        } else if (term instanceof Term.Choice) {
            for (int i = term.children().size() - 1; i >= 0; i--) {
                choices.push(now.with(then(term.children().get(i), rest.next)));
            }
        } else if (term instanceof Term.Capture capture) {
            choices.push(
                    rest.since < 0
                            ? now.with(then(capture.body(), new Rest(capture, 0, now.position, rest.next)))
                            : new Choice(
                                    rest.next,
                                    now.position,
                                    new Held(capture.group(), rest.since, now.position, now.held)));
        } else if (term instanceof Term.Conditional conditional) {
            choices.push(now.with(then(
                    term.children().get(now.of(conditional.groups()).isPresent() ? 0 : 1), rest.next)));
        } else if (term instanceof Term.Call call) {
            steps++;
            choices.push(now.with(then(expression.bodyOf(call.group()), rest.next)));
        } else if (term instanceof Term.Symbol
                || term instanceof Term.Guard
                || term instanceof Term.Backreference
                || term instanceof Term.Atomic
                || term instanceof Term.Repeat) {
            steps++;
            once(term, now).ifPresent(end -> choices.push(end.with(rest.next)));
        } else {
            Rest all = rest.next;
            for (int i = term.children().size() - 1; i >= 0; i--) {
                all = then(term.children().get(i), all);
            }
            choices.push(now.with(all));
        }
    }

    private static void repeat(Term.Repeat repeat, Rest rest, Choice now, Deque<Choice> choices) {
        Quantifier counts = repeat.quantifier();
        List<Choice> ways = new ArrayList<>();
        if (rest.rounds >= counts.min() || rest.since == now.position) {
            ways.add(now.with(rest.next));
        }
        if (rest.rounds < counts.max() && rest.since != now.position) {
            ways.add(
                    counts.greed() == Quantifier.Greed.LAZY ? 0 : ways.size(),
                    now.with(then(repeat.body(), new Rest(repeat, rest.rounds + 1, now.position, rest.next))));
        }
        ways.forEach(choices::push);
    }

    /** Matches a term that is never backtracked into, such as a symbol or an atomic group, and returns its end. */
    private Optional<Choice> once(Term term, Choice now) {
        int at = now.position;
        if (term instanceof Term.Symbol symbol) {
            return at < text.length() && symbol.symbols().contains(text.codePointAt(at))
                    ? Optional.of(new Choice(null, at + Character.charCount(text.codePointAt(at)), now.held))
                    : Optional.empty();
        }
        if (term instanceof Term.Anchor anchor) {
            return Optional.of(now).filter(any -> holds(anchor.kind(), at));
        }
        if (term instanceof Term.Backreference reference) {
            return now.of(reference.groups())
                    .map(held -> text.substring(held.start, held.end))
                    .or(() -> Optional.of("").filter(any -> reference.unsetIsEmpty()))
                    .filter(again -> text.startsWith(again, at))
                    .map(again -> new Choice(null, at + again.length(), now.held));
        }
        if (term instanceof Term.Look look) {
            Optional<Choice> found = look.kind().isLookbehind()
                    ? IntStream.rangeClosed(0, Math.min(at, reach(look)))
                            .mapToObj(back -> end(look.body(), new Choice(null, at - back, now.held), at))
                            .flatMap(Optional::stream)
                            .findFirst()
                    : end(look.body(), now, -1);
            return look.kind().isNegative()
                    ? Optional.of(now).filter(any -> found.isEmpty())
                    : found.map(end -> new Choice(null, at, end.held));
        }
        Term body = term instanceof Term.Repeat repeat
                ? new Term.Repeat(
                        repeat.body(), repeat.quantifier().withGreed(Quantifier.Greed.GREEDY), EmptyRound.UNCHECKED)
                : term.children().get(0);
        return end(body, now, -1);
    }

    /** An upper bound on the UTF-16 units that a term can read. A lookbehind need not try to start further back. */
    private int reach(Term term) {
        long inside = term.children().stream().mapToLong(this::reach).sum();
        long most = term instanceof Term.Symbol
                ? 2
                : term instanceof Term.Repeat repeat
                        ? inside * repeat.quantifier().max()
                        : term instanceof Term.Backreference || term instanceof Term.Call ? text.length() : inside;
        return (int) Math.min(most, text.length());
    }

    private boolean holds(AnchorKind kind, int at) {
        return switch (kind) {
            case TEXT_START, PREVIOUS_MATCH_END -> at == 0;
            case MATCH_START -> true;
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
