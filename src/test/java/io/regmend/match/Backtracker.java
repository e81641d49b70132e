package io.regmend.match;

import io.regmend.symbols.LineBreaks;
import io.regmend.syntax.AnchoredText;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.testing.Dialects;
import io.regmend.testing.Matchers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Java's rules as a plain backtracking matcher over the syntax tree, whose captures are values and so cannot leak. It
 * is the reference where the JDK's own answer is one of the {@link KnownDifferences}.
 */
final class Backtracker {
    private static final int MOST_CALLS = 100_000;

    /** The pattern backtracks too much on this text to serve as a test. */
    static final class TooSlow extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record At(int position, List<Optional<Span>> groups) {
        At moved(int to) {
            return new At(to, groups);
        }

        At withGroupOf(At other, int group) {
            List<Optional<Span>> changed = new ArrayList<>(groups);
            changed.set(group, other.groups.get(group));
            return new At(position, changed);
        }

        At captured(int group, int from) {
            List<Optional<Span>> changed = new ArrayList<>(groups);
            changed.set(group, Optional.of(new Span(from, position)));
            return new At(position, changed);
        }
    }

    /** What remains to be matched. */
    private interface Rest extends Function<At, Optional<At>> {}

    private final SyntaxTree tree;
    private final String text;
    private final AnchoredText anchors;
    private final Set<Integer> earlyReporters;
    private int calls;

    Backtracker(SyntaxTree tree, String text) {
        this.tree = tree;
        this.earlyReporters = tree.dialect().semantics().rounds().groupsThatReportAnEarlyRound(tree.root());
        this.text = text;
        this.anchors = new AnchoredText(text);
    }

    List<Match> findAll(Mode mode) {
        if (mode == Mode.WHOLE_TEXT) {
            return attempt(0, endingAt(text.length())).stream().toList();
        }
        List<Match> matches = new ArrayList<>();
        int from = 0;
        while (from <= text.length()) {
            Optional<Match> match = attempt(from, Optional::of);
            int end = match.map(found -> found.span().end()).orElse(from);
            match.ifPresent(matches::add);
            match.ifPresent(found -> anchors.setPreviousMatchEnd(end));
            from = end > from ? end : from + (from < text.length() ? Character.charCount(text.codePointAt(from)) : 1);
        }
        return matches;
    }

    private Optional<Match> attempt(int from, Rest rest) {
        At start = new At(from, Collections.nCopies(tree.groupCount() + 1, Optional.empty()));
        return match(tree.root(), start, rest).map(end -> Matchers.match(end.captured(0, from).groups));
    }

    private Optional<At> match(Node node, At at, Rest rest) {
        if (++calls > MOST_CALLS) {
            throw new TooSlow();
        }
        if (node instanceof Node.Literal literal) {
            return symbol(literal.folding().variants(literal.symbol())::contains, at)
                    .flatMap(rest);
        } else if (node instanceof Node.SymbolClass symbolClass) {
            return symbol(symbolClass.symbols()::contains, at).flatMap(rest);
        } else if (node instanceof Node.LineBreak) {
            return Optional.of(at.moved(at.position + 2))
                    .filter(pair -> text.startsWith("\r\n", at.position))
                    .flatMap(rest)
                    .or(() -> symbol(LineBreaks.VERTICAL_SPACE::contains, at).flatMap(rest));
        } else if (node instanceof Node.Anchor anchor) {
            return anchor.rule().holds(anchors, at.position) ? rest.apply(at) : Optional.empty();
        } else if (node instanceof Node.Backreference reference) {
            return backreference(reference, at).flatMap(rest);
        } else if (node instanceof Node.Group group) {
            return group(group, at, rest);
        } else if (node instanceof Node.Repeat repeat) {
            return repeat.quantifier().greed() == Quantifier.Greed.POSSESSIVE
                    ? rounds(repeat, 0, at, Optional::of).flatMap(rest)
                    : rounds(repeat, 0, at, rest);
        } else if (node instanceof Node.Choice) {
            Optional<At> found = Optional.empty();
            for (Node alternative : node.children()) {
                found = found.or(() -> match(alternative, at, rest));
            }
            return found;
        }
        return sequence(node.children(), at, rest);
    }

    private Optional<At> sequence(List<Node> parts, At at, Rest rest) {
        return parts.isEmpty()
                ? rest.apply(at)
                : match(parts.get(0), at, next -> sequence(parts.subList(1, parts.size()), next, rest));
    }

    private Optional<At> symbol(IntPredicate wanted, At at) {
        return at.position < text.length() && wanted.test(text.codePointAt(at.position))
                ? Optional.of(at.moved(text.offsetByCodePoints(at.position, 1)))
                : Optional.empty();
    }

    private Optional<At> backreference(Node.Backreference reference, At at) {
        Optional<Span> held =
                reference.group() < at.groups.size() ? at.groups.get(reference.group()) : Optional.empty();
        Optional<At> end = held.map(span -> at);
        for (int wanted :
                held.map(span -> span.of(text)).orElse("").codePoints().toArray()) {
            int folded = reference.folding().fold(wanted);
            end = end.flatMap(next -> symbol(found -> reference.folding().fold(found) == folded, next));
        }
        return end;
    }

    private Optional<At> group(Node.Group group, At at, Rest rest) {
        if (group.kind() == Node.Group.Kind.PLAIN) {
            return match(group.body(), at, rest);
        } else if (group.kind() == Node.Group.Kind.CAPTURING) {
            return match(group.body(), at, end -> rest.apply(end.captured(group.number(), at.position)));
        }
        Optional<At> inside = group.kind().isLookbehind() ? behind(group, at) : match(group.body(), at, Optional::of);
        if (group.kind().isNegative()) {
            return inside.isPresent() ? Optional.empty() : rest.apply(at);
        }
        return inside.map(end -> group.kind().isLookaround() ? end.moved(at.position) : end)
                .flatMap(rest);
    }

    private Optional<At> behind(Node.Group group, At at) {
        for (int from = at.position; ; from = text.offsetByCodePoints(from, -1)) {
            Optional<At> found = match(group.body(), at.moved(from), endingAt(at.position));
            if (found.isPresent() || from == 0) {
                return found;
            }
        }
    }

    private Optional<At> rounds(Node.Repeat repeat, int done, At at, Rest after) {
        Quantifier quantifier = repeat.quantifier();
        // Java sets the group once more on its way back from a match, so the earliest time round has the last word.
        boolean setsAgain = done > quantifier.min()
                && repeat.body() instanceof Node.Group group
                && earlyReporters.contains(group.number());
        Rest rest = setsAgain
                ? end -> after.apply(end).map(match -> match.withGroupOf(end, ((Node.Group) repeat.body()).number()))
                : after;
        if (done == quantifier.max()) {
            return rest.apply(at);
        } else if (done < quantifier.min()) {
            return round(repeat, done, at, after);
        }
        return quantifier.greed() == Quantifier.Greed.LAZY
                ? rest.apply(at).or(() -> round(repeat, done, at, after))
                : round(repeat, done, at, after).or(() -> rest.apply(at));
    }

    private Optional<At> round(Node.Repeat repeat, int done, At at, Rest rest) {
        Rest again = end -> rounds(repeat, done + 1, end, rest);
        if (Dialects.JAVA.semantics().rounds().areTriedAgain(repeat)) {
            return match(repeat.body(), at, end -> (end.position > at.position ? again : rest).apply(end));
        }
        Quantifier quantifier = repeat.quantifier();
        boolean refusesEmpty = !quantifier.isOptional()
                && (quantifier.greed() == Quantifier.Greed.LAZY
                        || (quantifier.greed() == Quantifier.Greed.GREEDY
                                && repeat.body() instanceof Node.Group group
                                && group.number() > 0));
        return match(repeat.body(), at, Optional::of).flatMap(end -> {
            if (end.position > at.position || done < quantifier.min()) {
                return again.apply(end);
            }
            return refusesEmpty ? Optional.empty() : rest.apply(end);
        });
    }

    private static Rest endingAt(int position) {
        return end -> end.position == position ? Optional.of(end) : Optional.empty();
    }
}
