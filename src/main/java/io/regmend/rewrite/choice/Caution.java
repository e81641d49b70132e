package io.regmend.rewrite.choice;

import io.regmend.automata.language.Sampler;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Warns when a normal form changes more than the spelling. The rules keep the language, but not the priority: in "aa",
 * {@code a|a+} finds "a", and its normal form {@code a+} finds "aa".
 */
public final class Caution {
    private static final Messages WORDS = Messages.of("rewrite");
    private static final int SAMPLES = 150;
    private static final int QUOTED_SYMBOLS = 24;
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private Caution() {}

    /** A warning, with an example if one turns up; nothing if searches and groups stay as they are. */
    public static Optional<Sentence> about(NormalForm form, Budget budget) {
        if (!form.changes()) {
            return Optional.empty();
        }
        Expression before = form.focus().expression();
        Expression after = Expression.parse(form.pattern(), before.syntax().dialect());
        boolean safe = form.steps().stream().allMatch(ChoiceStep::keepsPriority);
        String vague = before.syntax().groupCount() > 0 ? "caution.groups" : "caution.search";
        return example(before, after, budget).or(() -> safe ? Optional.empty() : Optional.of(WORDS.sentence(vague)));
    }

    private static Optional<Sentence> example(Expression before, Expression after, Budget budget) {
        List<String> texts = texts(before);
        Budget patience = budget.within(PATIENCE);
        try {
            for (Mode mode : List.of(Mode.WHOLE_TEXT, Mode.SEARCH)) {
                Matcher old = new Matcher(before, mode, patience);
                Matcher now = new Matcher(after, mode, patience);
                for (String text : texts) {
                    Optional<Sentence> difference =
                            old.find(text).flatMap(was -> now.find(text).flatMap(is -> difference(text, was, is)));
                    if (difference.isPresent()) {
                        return difference;
                    }
                }
            }
        } catch (LimitException slow) {
            budget.check();
        }
        return Optional.empty();
    }

    /** Random texts to try, shortest first. The empty text comes last, since it makes a poor example. */
    private static List<String> texts(Expression expression) {
        Sampler sampler = new Sampler(expression, new Random(0));
        return Stream.generate(() -> sampler.next().text())
                .limit(SAMPLES)
                .flatMap(text -> Stream.of(text, text + sampler.next().text()))
                .distinct()
                .sorted(Comparator.comparing(String::isEmpty).thenComparing(String::length))
                .toList();
    }

    private static Optional<Sentence> difference(String text, Match was, Match is) {
        return IntStream.range(0, was.groups().size())
                .filter(group -> !was.groups().get(group).equals(is.groups().get(group)))
                .mapToObj(group -> WORDS.sentence(
                        group == 0 ? "caution.finds" : "caution.captures",
                        quoted(text, Optional.of(new Span(0, text.length()))),
                        quoted(text, is.groups().get(group)),
                        quoted(text, was.groups().get(group)),
                        group))
                .findFirst();
    }

    private static Sentence quoted(String text, Optional<Span> part) {
        return part.map(span -> Visible.quoted(span.of(text), QUOTED_SYMBOLS))
                .orElseGet(() -> WORDS.sentence("caution.unset"));
    }
}
