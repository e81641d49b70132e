package io.regmend.repair.edit.span;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a delimiter into a lookaround, so that it is still required but is not part of the match. {@code #\d+} becomes
 * {@code (?<=#)\d+}.
 */
public final class LookRound implements SpanEdit {
    private static final int MOST_PARTS = 6;

    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        Stretch core = miss.parts().core();
        List<Integer> gaps = IntStream.rangeClosed(core.from(), core.to())
                .filter(gap ->
                        gap == core.from() || gap == core.to() || !core.row().cutsWord(gap))
                .boxed()
                .toList();
        for (int head = 0; head < Math.min(gaps.size(), MOST_PARTS); head++) {
            for (int tail = head == 0 ? 1 : 0; tail < MOST_PARTS && head + tail < gaps.size() - 1; tail++) {
                Stretch before = core.between(core.from(), gaps.get(head));
                Stretch after = core.between(gaps.get(gaps.size() - 1 - tail), core.to());
                if (head > 0
                        && before.only(Node.Repeat.class).isEmpty()
                        && miss.loops()
                                .anyMatch(loop -> before.span().contains(loop.span())
                                        && loop.quantifier().isUnbounded())) {
                    // Engines refuse a lookbehind of unbounded length, or get it wrong.
                    continue;
                }
                List<TextEdit> edits = new ArrayList<>();
                if (head > 0) {
                    edits.addAll(before.replace(behind(miss, before)));
                }
                if (tail > 0) {
                    edits.addAll(after.replace(ahead(after)));
                }
                String kind = tail == 0 ? "look.behind" : head == 0 ? "look.ahead" : "look.both";
                offer.accept(Proposal.of(kind, edits, before.text(), after.text())
                        .with(
                                "look.group",
                                Stream.of(before, after)
                                        .anyMatch(part -> miss.nodes(Node.Group.class)
                                                .anyMatch(group -> group.number() > 0
                                                        && part.span().contains(group.span()))))
                        .with("look.content", Stream.of(before, after).anyMatch(part -> hasWords(miss, part)))
                        .with("look.parts", Math.max(0, head - 1) + Math.max(0, tail - 1))
                        .regrouping());
            }
        }
    }

    /**
     * The lookbehind for a part. Not every engine allows several lengths in one, so {@code (?:^|\s)} is written as
     * {@code (?<!\S)}.
     */
    private static String behind(Miss miss, Stretch part) {
        String inner = inner(part);
        String other = inner.startsWith("^|")
                ? inner.substring(2)
                : inner.endsWith("|^") ? inner.substring(0, inner.length() - 2) : "";
        if (other.equals("\\s") || other.equals(" ")) {
            return "(?<!\\S)";
        } else if (other.length() == 1) {
            return "(?<![^" + miss.members(other) + "])";
        }
        return opposite(inner)
                .map(sign -> "(?<!" + sign + ")")
                .orElse("(?<="
                        + part.only(Node.Repeat.class)
                                .filter(loop -> loop.quantifier().min() == 1)
                                .map(loop -> miss.parts().outline().text(loop.body()))
                                .orElse(inner)
                        + ")");
    }

    /** Whether a part has a run of letters. Such a run is more often the wanted text than its delimiter. */
    private static boolean hasWords(Miss miss, Stretch part) {
        return miss.loops()
                .anyMatch(loop -> part.span().contains(loop.span())
                        && loop.body() instanceof Node.SymbolClass run
                        && run.symbols().contains('e'));
    }

    private static String ahead(Stretch part) {
        return opposite(inner(part)).map(sign -> "(?!" + sign + ")").orElse("(?=" + inner(part) + ")");
    }

    /**
     * The opposite of a negated class. {@code \D} is best written as {@code (?!\d)}, which also holds at the text's
     * end.
     */
    private static Optional<String> opposite(String part) {
        if (part.equals("\\D") || part.equals("\\W")) {
            return Optional.of(part.toLowerCase(Locale.ROOT));
        }
        return Optional.of(part)
                .filter(one -> one.startsWith("[^") && one.indexOf(']') == one.length() - 1 && !one.startsWith("[^^"))
                .map(one -> one.length() == "[^\\x]".length() && one.charAt(2) == '\\'
                        ? one.substring(2, 4)
                        : "[" + one.substring(2));
    }

    /** The text of a part, without non-capturing brackets round it. */
    private static String inner(Stretch part) {
        return part.only(Node.Group.class)
                .filter(group -> group.kind() == Node.Group.Kind.PLAIN)
                .map(group -> part.parts().outline().text(group.body()))
                .orElse(part.text());
    }
}
