package io.regmend.cli.lines;

import io.regmend.cli.terminal.Excerpt;
import io.regmend.cli.terminal.Printer;
import io.regmend.match.Failure;
import io.regmend.match.Matcher;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How many lines fail, and at which labels most of them do. A line counts at each of its mismatch labels. */
public final class Summary implements LineReport {
    private static final Messages WORDS = Messages.of("cli");
    private static final int MOST_LABELS = 5;
    private static final int LONGEST_LABEL = 40;
    private static final int MARGIN = 9;

    private final Matcher matcher;
    private final Printer out;
    private final Map<Label, Long> failures = new HashMap<>();

    public Summary(Matcher matcher, Printer out) {
        this.matcher = matcher;
        this.out = out;
    }

    @Override
    public void failed(long number, String text) {
        count(matcher.tellingFailure(text).orElseThrow());
    }

    void count(Failure failure) {
        failure.labels().forEach(label -> failures.merge(label, 1L, Long::sum));
    }

    @Override
    public void finish(Tally tally) {
        long tested = tally.matched() + tally.failed();
        if (tally.failed() > 0) {
            out.line(
                    WORDS.sentence(tally.failed() == 1 ? "test.oneFails" : "test.fail", tally.failed(), lines(tested)));
            printLabels();
        } else if (tested > 0) {
            out.line(WORDS.sentence(tested == 1 ? "test.oneMatches" : "test.allMatch", tested));
        } else {
            out.line(WORDS.sentence("test.none"));
        }
        if (tally.refused() > 0) {
            out.line(WORDS.sentence("test.refused", lines(tally.refused())));
        }
        if (tally.skipped() > 0) {
            out.line(WORDS.sentence("test.skipped", tally.skipped()));
        }
    }

    private void printLabels() {
        Expression expression = matcher.expression();
        List<Label> worst = failures.keySet().stream()
                .sorted(Comparator.comparingLong(this::failuresAt).reversed().thenComparingInt(Label::number))
                .limit(MOST_LABELS)
                .toList();
        for (Label label : worst) {
            String spelling = expression.spelling(label);
            Sentence shown = Sentence.fault(Visible.head(spelling, 0, spelling.length(), LONGEST_LABEL));
            out.block("", 2, List.of(WORDS.sentence("test.atLabel", lines(failuresAt(label)), shown, label.number())));
        }
        if (failures.size() > worst.size()) {
            out.block("", 2, List.of(WORDS.sentence("test.moreLabels", failures.size() - worst.size())));
        }
        Excerpt pattern = new Excerpt(expression.source());
        out.block(
                WORDS.text("heading.labels"),
                MARGIN,
                pattern.numbered(
                        worst.stream()
                                .sorted(Comparator.comparingInt(Label::number))
                                .toList(),
                        worst.stream().map(Label::span).toList()));
    }

    private long failuresAt(Label label) {
        return failures.getOrDefault(label, 0L);
    }

    private static Sentence lines(long count) {
        return WORDS.sentence(count == 1 ? "test.line" : "test.lines", count);
    }
}
