package io.regmend.repair;

import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** People repeat their slips: an edit that is proposed at several places is also tried at all of them at once. */
final class Everywhere {
    private Everywhere() {}

    /** Two changes are the same edit when they have the same words and write the same text. */
    private record Kind(Supplier<Sentence> description, List<String> replacements) {}

    static List<Change> of(Collection<Change> changes) {
        Map<Kind, List<Change>> alike = new LinkedHashMap<>();
        for (Change change : changes) {
            Kind kind = new Kind(
                    change.description(),
                    change.edits().stream().map(TextEdit::replacement).toList());
            List<Change> others = alike.computeIfAbsent(kind, k -> new ArrayList<>());
            if (others.stream().noneMatch(other -> touch(other, change))) {
                others.add(change);
            }
        }
        return alike.values().stream()
                .filter(group -> group.size() > 1)
                .map(Everywhere::merged)
                .toList();
    }

    private static Change merged(List<Change> group) {
        Change first = group.get(0);
        return new Change(
                group.stream().flatMap(change -> change.edits().stream()).toList(),
                first.cost() + Weights.REACH,
                () -> Phrases.say("everywhere", first.description().get(), group.size())
                        .get());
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
