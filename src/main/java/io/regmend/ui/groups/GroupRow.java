package io.regmend.ui.groups;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.trace.GroupValue;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A capturing group at a step.
 *
 * @param title its number, and its name if it has one
 * @param place where the group is in the pattern
 * @param held where its value is in the text; empty while it holds nothing
 */
public record GroupRow(String title, Span place, Sentence source, Sentence holds, Span held) {
    private static final Messages WORDS = Messages.of("ui");
    private static final int LONGEST = 40;
    private static final int LONGEST_VALUE = 16;

    /** A row for every group of a pattern. {@code theta} has the values of the groups that have one. */
    static List<GroupRow> all(SyntaxTree syntax, String text, List<GroupValue> theta) {
        Map<Integer, GroupValue> values = theta.stream().collect(Collectors.toMap(GroupValue::number, value -> value));
        List<GroupRow> rows = new ArrayList<>();
        for (Node node : syntax.nodes()) {
            if (node instanceof Node.Group group && group.number() > 0) {
                Optional<GroupValue> value = Optional.ofNullable(values.get(group.number()));
                rows.add(new GroupRow(
                        (group.number() + " " + syntax.groupNames().get(group.number() - 1)).strip(),
                        group.span(),
                        cut(syntax.source(), group.span(), LONGEST),
                        value.map(held -> holds(held, text)).orElseGet(() -> WORDS.sentence("groups.nothing")),
                        value.map(GroupValue::span).orElse(Span.at(0))));
            }
        }
        return rows;
    }

    /** Says what a group holds. Symbols are counted from 1, as they are above the tape. */
    private static Sentence holds(GroupValue value, String text) {
        Span span = value.span();
        if (span.isEmpty()) {
            return WORDS.sentence(value.open() ? "groups.openEmpty" : "groups.capturedEmpty");
        }
        int first = text.codePointCount(0, span.start()) + 1;
        int last = text.codePointCount(0, span.end());
        String key = value.open() ? "groups.open" : first == last ? "groups.capturedOne" : "groups.captured";
        return WORDS.sentence(key, cut(text, span, LONGEST_VALUE), first, last);
    }

    private static Sentence cut(String text, Span span, int symbols) {
        return Sentence.code(Visible.head(text, span.start(), span.end(), symbols));
    }
}
