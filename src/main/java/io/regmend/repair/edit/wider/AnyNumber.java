package io.regmend.repair.edit.wider;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import java.util.function.Consumer;

/** Generalises a literal number when the texts have other numbers: {@code v1} becomes {@code v\d+}. */
public final class AnyNumber implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        if (!hole.parts().setting().isFormal()
                && hole.first().cuts() == 0
                && stretch.wholeParts().equals(stretch)
                && hole.texts().stream().allMatch(TextToken::isNumber)) {
            stretch.literal()
                    .filter(TextToken::isNumber)
                    .ifPresent(old -> offer.accept(Proposal.of(
                                    "class.anyNumber", stretch.replace(new Style(hole.parts()).digits()), old)
                            .with("class.wholeKind.shown", Math.log(hole.texts().size()))));
        }
    }
}
