package io.regmend.cli.lines;

import io.regmend.cli.terminal.Excerpt;
import io.regmend.cli.terminal.Printer;
import io.regmend.diagnose.Diagnosis;
import io.regmend.match.Failure;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;

/** For people: each line with its verdict, a caret and a reason where it fails, and a summary at the end. */
public final class LineTable implements LineReport {
    private static final Messages WORDS = Messages.of("cli");
    private static final int NUMBER_WIDTH = 4;
    private static final int VERDICT_WIDTH = 12;
    private static final int LONGEST_MATCH = 200;

    /** More marks than this would not fit in the rows of an excerpt. */
    private static final int MOST_MARKS = 600;

    private final Matcher matcher;
    private final Printer out;
    private final boolean onlyFailures;
    private final Summary summary;
    private boolean hasRows;

    public LineTable(Matcher matcher, Printer out, boolean onlyFailures) {
        this.matcher = matcher;
        this.out = out;
        this.onlyFailures = onlyFailures;
        this.summary = new Summary(matcher, out);
    }

    @Override
    public void matched(long number, String text) {
        if (onlyFailures) {
            return;
        }
        if (matcher.mode() == Mode.SEARCH) {
            List<Span> matches =
                    matcher.findAll(text, MOST_MARKS).stream().map(Match::span).toList();
            row(number, Verdict.MATCH, new Excerpt(text).marked(matches, Sentence.Style.CHANGE));
        } else {
            row(number, Verdict.MATCH, List.of(Sentence.plain(Visible.head(text, 0, text.length(), LONGEST_MATCH))));
        }
    }

    @Override
    public void failed(long number, String text) {
        Failure failure = matcher.tellingFailure(text).orElseThrow();
        Diagnosis diagnosis = Diagnosis.of(matcher, text, true);
        List<Sentence> lines =
                new ArrayList<>(new Excerpt(text).marked(List.of(diagnosis.place()), Sentence.Style.FAULT));
        lines.add(WORDS.sentence("test.reason", text.codePointCount(0, failure.at()) + 1, diagnosis.sentence()));
        row(number, diagnosis.verdict(), lines);
        summary.count(failure);
    }

    @Override
    public void finish(Tally tally) {
        if (hasRows) {
            out.blank();
        }
        summary.finish(tally);
    }

    private void row(long number, Verdict verdict, List<Sentence> lines) {
        String digits = String.valueOf(number);
        String margin = " ".repeat(Math.max(0, NUMBER_WIDTH - digits.length())) + digits + "  ";
        out.block(margin + verdict.id(), margin.length() + VERDICT_WIDTH, lines);
        hasRows = true;
    }
}
