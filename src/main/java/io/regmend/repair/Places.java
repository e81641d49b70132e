package io.regmend.repair;

import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * A fix, split by place.
 *
 * @param list the places, from left to right
 * @param together the first fix of every place at once; empty if there is no place
 * @param apart the examples that are <em>set apart</em>, because no likely fix mends them
 * @param mended how many examples the places mend together
 */
public record Places(List<Place> list, Optional<Fix> together, List<Example> apart, int mended) {
    /**
     * One place at fault.
     *
     * @param fixes the fixes, best first; each changes only this place, and can be applied by itself
     * @param mended how many of the examples fail here
     * @param suffices whether the first fix alone mends all of them; if not, some fail at another place too
     */
    public record Place(List<Fix> fixes, int mended, boolean suffices) {
        /** For example, "Mends 4 examples · loses nothing". */
        public Sentence sentence(Optional<Sentence> loss) {
            Sentence mends = Phrases.say(
                            (suffices ? "place.mends" : "place.helps") + (mended == 1 ? ".one" : ""), mended)
                    .get();
            return loss.map(words -> Phrases.say("reach", mends, words).get()).orElse(mends);
        }
    }

    /** For example, "29 examples fail at 3 places". Examples that are set apart are counted separately. */
    public Sentence sentence() {

        Sentence places = Phrases.say(
                        "places." + (mended == 1 ? "one" : "many") + (list.size() == 1 ? ".one" : ".many"),
                        mended,
                        list.size())
                .get();
        return apart.isEmpty()
                ? places
                : Phrases.say("places.apart", places, apart.size()).get();
    }
}
