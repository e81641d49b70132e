package io.regmend.diagnose;

import io.regmend.limits.LimitException;
import io.regmend.match.Failure;
import io.regmend.match.Matcher;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds causes that the first failure hides, by matching again with one part of the pattern relaxed. */
final class HiddenCauses {
    private static final int MOST_TRIES = 6;

    private HiddenCauses() {}

    /** After a failed lookaround, the parts that would fail next if it held, such as the other rules for a password. */
    static List<Label> alsoFailing(Matcher matcher, String text, Failure first) {
        Set<Label> supposed = new HashSet<>();
        List<Label> also = new ArrayList<>();
        Failure failure = first;
        while (also.size() < MOST_TRIES && isOneLookaround(failure) && supposed.addAll(failure.labels())) {
            Optional<Failure> next = matcher.failureDespite(text, supposed);
            if (next.isEmpty() || next.get().labels().size() > 1 || next.get().start() != first.start()) {
                break;
            }
            failure = next.get();
            also.addAll(failure.labels());
        }
        return also;
    }

    /** Finds a possessive repetition or an atomic group that is the only reason why the text does not match. */
    static Optional<Node> keeper(Matcher matcher, String text) {
        SyntaxTree tree = matcher.expression().syntax();
        if (!matcher.expression().has(Term.Atomic.class)
                && matcher.expression()
                        .terms(Term.Repeat.class)
                        .noneMatch(r -> r.quantifier().greed() == Quantifier.Greed.POSSESSIVE)) {
            return Optional.empty();
        }
        Outline outline = new Outline(tree);
        return outline.nodes().stream()
                .filter(node -> outline.loosened(node).isPresent())
                .limit(MOST_TRIES)
                .filter(node -> {
                    String looser =
                            TextEdit.apply(tree, List.of(outline.loosened(node).orElseThrow()));
                    return matches(matcher, looser, text);
                })
                .findFirst();
    }

    /** Tries a looser pattern. One that is invalid (say, in a Java lookbehind) or too much work counts as no match. */
    private static boolean matches(Matcher like, String pattern, String text) {
        try {
            return like.with(
                            Expression.parse(pattern, like.expression().syntax().dialect()))
                    .matches(text);
        } catch (PatternException | LimitException unusable) {
            return false;
        }
    }

    private static boolean isOneLookaround(Failure failure) {
        return failure.labels().size() == 1 && failure.faults().get(0).term() instanceof Term.Look;
    }
}
