package io.regmend.automata.language;

import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text that two patterns both match, but in which a group captures something else.
 *
 * @param title the name of the group, or else its number
 * @param before what the group captures under the first pattern; nothing if it takes no part
 */
public record CaptureChange(int group, String title, String text, Optional<String> before, Optional<String> after) {
    private static final int SAMPLES = 60;
    private static final int MOST_EXAMPLES = 200;
    private static final int QUOTED_SYMBOLS = 20;

    /**
     * Looks for such a text. It tries the examples, and then random texts of both patterns, shortest first. Finding
     * none proves nothing.
     */
    public static Optional<CaptureChange> between(Matcher before, Matcher after, List<String> examples) {
        if (before.expression().syntax().groupCount() == 0) {
            return Optional.empty();
        }
        return examples.stream()
                .limit(MOST_EXAMPLES)
                .flatMap(text -> in(text, before, after).stream())
                .findFirst()
                .or(() -> Stream.of(before, after)
                        .flatMap(CaptureChange::samples)
                        .sorted(Comparator.comparingInt(String::length))
                        .flatMap(text -> in(text, before, after).stream())
                        .findFirst());
    }

    /** The change of one group between two matches, or nothing if the group holds the same text in both. */
    public static Optional<CaptureChange> of(SyntaxTree tree, int group, String text, Match before, Match after) {
        return Optional.of(new CaptureChange(
                        group,
                        tree.groupTitle(group),
                        text.substring(
                                Math.min(before.span().start(), after.span().start()),
                                Math.max(before.span().end(), after.span().end())),
                        valueOf(group, before, text),
                        valueOf(group, after, text)))
                .filter(change -> !change.before.equals(change.after));
    }

    /** As in "group 1 goes from fox to x". */
    public Sentence sentence() {
        Messages words = Messages.of("claim");
        Function<Optional<String>, Sentence> quote = value ->
                value.map(some -> Visible.quoted(some, QUOTED_SYMBOLS)).orElse(words.sentence("capture.unset"));
        return words.sentence(
                before.equals(Optional.of(text)) ? "capture.change" : "capture.change.in",
                title,
                quote.apply(before),
                quote.apply(after),
                Visible.quoted(text, QUOTED_SYMBOLS));
    }

    public Sentence caution() {
        return Messages.of("claim").sentence("capture.caution", sentence());
    }

    private static Stream<String> samples(Matcher matcher) {
        Sampler sampler = new Sampler(matcher.expression(), new Random(0));
        return Stream.generate(sampler::next).limit(SAMPLES).map(Sampler.Sample::text);
    }

    private static Optional<CaptureChange> in(String text, Matcher before, Matcher after) {
        List<Match> old = before.findAll(text, 1);
        List<Match> now = old.isEmpty() ? old : after.findAll(text, 1);
        return IntStream.rangeClosed(1, now.isEmpty() ? 0 : old.get(0).groupCount())
                .mapToObj(group -> of(before.expression().syntax(), group, text, old.get(0), now.get(0)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<String> valueOf(int group, Match match, String text) {
        return group > match.groupCount()
                ? Optional.empty()
                : match.group(group).map(span -> span.of(text));
    }
}
