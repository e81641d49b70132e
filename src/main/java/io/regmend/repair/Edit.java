package io.regmend.repair;

import java.util.List;
import java.util.function.Consumer;

/** A kind of edit that people make. To add one, write it and list it here. */
interface Edit {
    /** Of two changes that cost the same, the one from the earlier kind is shown first. */
    static List<Edit> all() {
        return List.of(
                new Escape(),
                new RepeatMore(),
                new RepeatLess(),
                new WidenClass(),
                new NarrowClass(),
                new OtherCase(),
                new MakeOptional(),
                new Insert(),
                new Replace(),
                new Swap(),
                new AddAlternative(),
                new DropPart(),
                new MoveBrackets(),
                new ChangeAnchor(),
                new ReferBack(),
                new GiveBack(),
                new ChangeSetting());
    }

    /** Offers changes at the blamed places. They need not be right: each is verified. */
    void propose(Blame blame, Consumer<Change> offer);

    /** False if it offers one slip's change at several places, which must not be mistaken for several slips. */
    default boolean hasOnePlacePerSlip() {
        return true;
    }
}
