package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.regmend.match.Match;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import java.util.Arrays;
import java.util.List;

/**
 * Converts offsets in one string from UTF-16 units, which the matcher uses, to code points, which the protocol uses.
 */
final class Offsets {
    /** The offsets that lie between the halves of a surrogate pair, in order. */
    private final int[] insidePairs;

    /** Linear in the text. A Latin-1 string takes constant time, because the JDK knows that it has no pairs. */
    Offsets(String text) {
        insidePairs = new int[text.length() - text.codePointCount(0, text.length())];
        int found = 0;
        for (int at = 1; found < insidePairs.length; at++) {
            if (Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at))) {
                insidePairs[found++] = at;
            }
        }
    }

    /** An offset inside a pair goes to the pair's start. */
    int of(int offset) {
        return offset - pairsBefore(offset + 1);
    }

    /** A span as {@code [start, end]}. If it would split a surrogate pair, it is widened to include the pair. */
    ArrayNode of(Span span) {
        return JsonNodeFactory.instance.arrayNode(2).add(of(span.start())).add(span.end() - pairsBefore(span.end()));
    }

    ArrayNode of(List<Label> labels) {
        ArrayNode spans = JsonNodeFactory.instance.arrayNode(labels.size());
        labels.forEach(label -> spans.add(of(label.span())));
        return spans;
    }

    /** The span of each group, or null for one that took no part. */
    ArrayNode of(Match match) {
        ArrayNode groups = JsonNodeFactory.instance.arrayNode(match.groups().size());
        match.groups().forEach(group -> group.ifPresentOrElse(span -> groups.add(of(span)), groups::addNull));
        return groups;
    }

    private int pairsBefore(int offset) {
        int index = Arrays.binarySearch(insidePairs, offset);
        return index >= 0 ? index : -index - 1;
    }
}
