package io.regmend.repair.edit.span;

import io.regmend.repair.Phrases;
import io.regmend.repair.Setting;
import io.regmend.repair.edit.Proposal;
import io.regmend.syntax.Flag;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.function.Consumer;

/** A flag decides what the anchors and the dot see, and whether letter case counts. */
public final class SwitchFlag implements SpanEdit {
    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        Setting setting = miss.parts().setting();
        for (Flag flag : setting.dialect().flavor().flags()) {
            boolean on = !setting.dialect().flags().contains(flag);
            if (flag != Flag.COMMENTS && flag != Flag.STICKY) {
                String kind = !on ? "setting.flagOff" : flag == Flag.IGNORE_CASE ? "setting.anyCase" : "setting.flagOn";
                offer.accept(Proposal.of(
                                kind,
                                List.of(),
                                String.valueOf(flag.letter()),
                                Phrases.lowered(Sentence.plain(flag.description())))
                        .under(setting.withFlag(flag, on)));
            }
        }
    }
}
