package io.regmend.repair.edit;

import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.Setting;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One edit that might help. It carries named features and no number; the weights decide what it costs.
 *
 * @param kind names its message, its weight, and before the first dot the family that a hint speaks of
 * @param place the part that it changes, so that parts spelled alike can be changed alike
 * @param setting the flags and the mode, if it changes them
 * @param regroups whether it may add, remove or renumber groups
 */
public record Proposal(
        String kind,
        List<TextEdit> edits,
        Supplier<Sentence> words,
        Features features,
        Optional<Stretch> place,
        Optional<Setting> setting,
        boolean regroups) {

    /** The arguments are those of its message, where a string is code. */
    public static Proposal of(String kind, List<TextEdit> edits, Object... arguments) {
        return new Proposal(
                kind,
                edits,
                Phrases.say(kind, arguments),
                Features.NONE.with("edit." + kind),
                Optional.empty(),
                Optional.empty(),
                false);
    }

    public static Proposal of(String kind, TextEdit edit, Object... arguments) {
        return of(kind, List.of(edit), arguments);
    }

    public Proposal at(Stretch stretch) {
        return new Proposal(kind, edits, words, features, Optional.of(stretch), setting, regroups);
    }

    public Proposal saying(Supplier<Sentence> other) {
        return new Proposal(kind, edits, other, features, place, setting, regroups);
    }

    public Proposal with(Features more) {
        return new Proposal(kind, edits, words, features.and(more), place, setting, regroups);
    }

    public Proposal with(String feature, boolean present) {
        return with(feature, present ? 1 : 0);
    }

    public Proposal with(String feature, long count) {
        return with(feature, (double) count);
    }

    public Proposal with(String feature, double amount) {
        return amount == 0
                ? this
                : new Proposal(kind, edits, words, features.with(feature, amount), place, setting, regroups);
    }

    /** Makes more edits at the same time. */
    public Proposal and(List<TextEdit> more) {
        List<TextEdit> all = Stream.concat(edits.stream(), more.stream()).toList();
        return new Proposal(kind, all, words, features, place, setting, regroups);
    }

    public Proposal under(Setting other) {
        return new Proposal(kind, edits, words, features, place, Optional.of(other), regroups);
    }

    public Proposal regrouping() {
        return new Proposal(kind, edits, words, features, place, setting, true);
    }

    public String family() {
        return kind.substring(0, (kind + ".").indexOf('.'));
    }
}
