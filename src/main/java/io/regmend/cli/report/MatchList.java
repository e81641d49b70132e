package io.regmend.cli.report;

import io.regmend.cli.terminal.Excerpt;
import io.regmend.cli.terminal.Printer;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;

/**
 * Prints the matches in a text, each with its groups.
 *
 * @param whole whether to print everything, however long
 */
public record MatchList(Matcher matcher, String text, boolean whole) {
    private static final Messages WORDS = Messages.of("cli");
    private static final int MOST_MATCHES = 20;
    private static final int LONGEST_GROUP = 60;
    private static final int INDENT = 2;

    public void print(Printer out, int margin) {
        List<Match> found = matcher.findAll(text, Integer.MAX_VALUE);
        if (found.size() > 1 || found.get(0).span().length() < text.length()) {
            List<Span> spans = found.stream().map(Match::span).toList();
            out.block(WORDS.text("heading.text"), margin, new Excerpt(text).marked(spans, Sentence.Style.CHANGE));
        }
        if (found.size() == 1) {
            printGroups(out, found.get(0), 0);
            return;
        }
        int shown = whole ? found.size() : Math.min(found.size(), MOST_MATCHES);
        for (int number = 1; number <= shown; number++) {
            Span span = found.get(number - 1).span();
            out.line(WORDS.sentence("match.numbered", number, text.codePointCount(0, span.start()) + 1, quoted(span)));
            printGroups(out, found.get(number - 1), INDENT);
        }
        if (shown < found.size()) {
            out.line(WORDS.sentence("steps.moreSound", found.size() - shown));
        }
    }

    private void printGroups(Printer out, Match match, int indent) {
        for (int group = 1; group < match.groups().size(); group++) {
            String name = matcher.expression().syntax().groupNames().get(group - 1);
            Sentence value = match.groups().get(group).map(this::quoted).orElse(WORDS.sentence("group.unset"));
            String key = name.isEmpty() ? "group.numbered" : "group.named";
            out.block("", indent, List.of(WORDS.sentence(key, group, value, name)));
        }
    }

    private Sentence quoted(Span span) {
        return span.isEmpty()
                ? WORDS.sentence("text.empty")
                : Sentence.code(Visible.head(text, span.start(), span.end(), whole ? span.length() : LONGEST_GROUP));
    }
}
