package io.regmend.repair.edit.span;

import io.regmend.repair.Setting;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.slip.ChangeSetting;
import io.regmend.syntax.Flag;
import java.util.function.Consumer;

/** Switches a flag, which can change where the anchors hold, what the dot takes, or whether letter case counts. */
public final class SwitchFlag implements SpanEdit {
    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        Setting setting = miss.parts().setting();
        setting.dialect().flavor().flags().stream()
                .filter(flag -> flag != Flag.COMMENTS && flag != Flag.STICKY && !flag.isSweeping())
                .forEach(flag -> offer.accept(ChangeSetting.switched(setting, flag)));
    }
}
