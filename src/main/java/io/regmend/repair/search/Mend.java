package io.regmend.repair.search;

import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.Setting;
import io.regmend.repair.edit.Proposal;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * What a fix does at one place. A mend can be made or left out independently of the others.
 *
 * @param edits the edits of the user's pattern, from left to right; none touches another
 * @param steps the proposals that it was made from; there are several if one changed the text of another
 * @param place the part of the user's pattern that it is about; empty if it only adds a condition
 */
record Mend(List<TextEdit> edits, List<Proposal> steps, Span place) {

    Features features() {
        return steps.stream().map(Proposal::features).reduce(Features.NONE, Features::and);
    }

    Optional<Setting> setting() {
        return steps.stream().flatMap(step -> step.setting().stream()).reduce((earlier, later) -> later);
    }

    Sentence summary() {
        return Phrases.inTurn(
                steps.stream().map(step -> step.words().get()).distinct().toList());
    }

    boolean touches(Mend other) {
        return edits.stream().anyMatch(own -> other.edits.stream().anyMatch(edit -> touch(own.span(), edit.span())));
    }

    static boolean touch(Span one, Span other) {
        return one.start() <= other.end() && other.start() <= one.end();
    }
}
