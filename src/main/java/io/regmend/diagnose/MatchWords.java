package io.regmend.diagnose;

import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a match in words. For a text that should not match, it describes the path that let the text through. */
final class MatchWords {
    private static final Messages WORDS = Messages.of("diagnose");
    private static final int QUOTED_SYMBOLS = 24;
    private static final int MOST_STRETCHES = 6;
    private static final int MOST_STEPS = 10_000;

    /** A run of symbols that was read by one label, or by several literals in a row. */
    private record Stretch(Label first, Label last, Span text) {}

    private final Matcher matcher;
    private final String text;

    MatchWords(Matcher matcher, String text) {
        this.matcher = matcher;
        this.text = text;
    }

    Diagnosis diagnosis(boolean shouldMatch) {
        boolean whole = matcher.mode() == Mode.WHOLE_TEXT;
        Span span = whole
                ? new Span(0, text.length())
                : matcher.find(text).orElseThrow().span();
        String how = (whole ? "whole" : "part") + (span.isEmpty() ? ".empty" : "");
        if (shouldMatch || span.isEmpty() || text.length() > MOST_STEPS) {
            Sentence sentence = WORDS.sentence((shouldMatch ? "match." : "unwanted.") + how, quote(span));
            return new Diagnosis(Verdict.MATCH, sentence, span, List.of());
        }
        Trace trace = Trace.of(matcher, text);
        List<Label> labels = IntStream.rangeClosed(1, trace.lastStep())
                .mapToObj(step -> trace.takenBy(step).orElseThrow())
                .toList();
        List<Stretch> stretches = stretches(trace, labels);
        List<Sentence> told = new ArrayList<>(
                stretches.stream().limit(MOST_STRETCHES).map(this::tell).toList());
        if (stretches.size() > MOST_STRETCHES) {
            told.add(WORDS.sentence("path.more"));
        }
        Sentence sentence = WORDS.sentence("unwanted.path", WORDS.list("and", told));
        return new Diagnosis(
                Verdict.MATCH, sentence, span, labels.stream().distinct().toList());
    }

    private static List<Stretch> stretches(Trace trace, List<Label> labels) {
        Deque<Stretch> stretches = new ArrayDeque<>();
        for (int step = 1; step <= labels.size(); step++) {
            Label label = labels.get(step - 1);
            Stretch next = new Stretch(label, label, new Span(trace.position(step - 1), trace.position(step)));
            if (!stretches.isEmpty() && continues(stretches.getLast(), label)) {
                Stretch earlier = stretches.removeLast();
                next = new Stretch(earlier.first, label, earlier.text.through(next.text));
            }
            stretches.add(next);
        }
        return List.copyOf(stretches);
    }

    private static boolean continues(Stretch stretch, Label label) {
        return stretch.last.equals(label)
                || (stretch.last.node() instanceof Node.Literal
                        && label.node() instanceof Node.Literal
                        && stretch.last.span().end() == label.span().start());
    }

    private Sentence tell(Stretch stretch) {
        String spelling =
                matcher.expression().syntax().text(stretch.first.span().through(stretch.last.span()));
        Sentence part = Sentence.of(
                Visible.head(spelling, 0, spelling.length(), QUOTED_SYMBOLS),
                Sentence.Style.CODE,
                stretch.first.number());
        return WORDS.sentence("path.takes", part, quote(stretch.text));
    }

    private Sentence quote(Span span) {
        return Sentence.code(Visible.head(text, span.start(), span.end(), QUOTED_SYMBOLS));
    }
}
