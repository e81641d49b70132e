package io.regmend.repair;

import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** People repeat their slips: an edit that is proposed at several places is also tried at all of them at once. */
final class Everywhere {
    private Everywhere() {}

    static List<Change> of(Collection<Change> changes, String source) {
        List<Change> merged = new ArrayList<>();
        alike(changes, change -> List.of(change.description(), replacements(change)))
                .forEach(group -> merged.add(merged(group, "everywhere", 1)));
        // One text for another, though on different parts: every * becomes +.
        alike(changes, change -> List.of(change.edits().get(0).span().of(source), replacements(change)))
                .filter(group -> !group.get(0).edits().get(0).span().isEmpty())
                .forEach(group -> merged.add(merged(group, "likewise", 2)));
        return merged;
    }

    /** The groups of two or more changes of one kind that do not touch. */
    private static Stream<List<Change>> alike(Collection<Change> changes, Function<Change, Object> kind) {
        Map<Object, List<Change>> groups = new LinkedHashMap<>();
        for (Change change : changes) {
            List<Change> others = groups.computeIfAbsent(kind.apply(change), same -> new ArrayList<>());
            if (others.stream().noneMatch(other -> touch(other, change))) {
                others.add(change);
            }
        }
        return groups.values().stream().filter(group -> group.size() > 1);
    }

    private static Change merged(List<Change> group, String words, int reach) {
        Change first = group.get(0);
        Change merged = new Change(
                group.stream().flatMap(change -> change.edits().stream()).toList(),
                first.cost() + reach * Weights.REACH,
                () -> Phrases.say(words, first.description().get(), group.size())
                        .get());
        return first.free() ? merged.freely() : merged;
    }

    private static List<String> replacements(Change change) {
        return change.edits().stream().map(TextEdit::replacement).toList();
    }

    private static boolean touch(Change one, Change other) {
        Span first = extent(one);
        Span second = extent(other);
        return first.start() <= second.end() && second.start() <= first.end();
    }

    private static Span extent(Change change) {
        List<TextEdit> edits = TextEdit.inOrder(change.edits());
        return edits.get(0).span().through(edits.get(edits.size() - 1).span());
    }
}
