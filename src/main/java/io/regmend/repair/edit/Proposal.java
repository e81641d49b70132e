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
 * One edit that might help. It has features but no cost, because the weights decide the cost.
 *
 * @param kind the key of its message and its weight, such as {@code class.add}; the first word is its family
 * @param place the part that it changes, so that the same edit can be made at parts that are spelled alike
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

    /** Makes a proposal. The arguments go into its message, where a string is shown as code. */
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
