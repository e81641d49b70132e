package io.regmend.repair.edit.wider;

import io.regmend.repair.edit.Evidence;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Stretch;
import java.util.Optional;
import java.util.function.Consumer;

/** Corrects a mistyped word in the pattern: {@code recieve} becomes {@code receive}. */
public final class Typo implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        if (hole.texts().size() > 1 || hole.parts().setting().isFormal()) {
            return;
        }
        String meant = hole.first().text();
        Stretch word = stretch.wholeParts();
        stretch.literal()
                .flatMap(typed -> kindOf(typed, meant, hole))
                .filter(kind -> !word.equals(stretch) || meant.length() > 1)
                .ifPresent(kind -> {
                    String spelled = hole.parts().notation().literal(meant);
                    String corrected = word.between(word.from(), stretch.from()).text()
                            + spelled
                            + word.between(stretch.to(), word.to()).text();
                    offer.accept(Proposal.of(kind, stretch.replace(spelled), word.text(), corrected)
                            .with(Evidence.ofLoss(hole))
                            .with("typo.length", Math.log(Math.max(1, word.to() - word.from()))));
                });
    }

    private static Optional<String> kindOf(String typed, String meant, Hole hole) {
        if (typed.length() == 2 && new StringBuilder(typed).reverse().toString().equals(meant)) {
            return Optional.of("typo.swapped");
        }
        String odd = typed + meant;
        if (odd.length() == 1 && Character.isLetter(odd.charAt(0))) {
            boolean doubled =
                    odd.equals(hole.first().before()) || odd.equals(hole.first().after());
            boolean inside = hole.stretch().row().cutsWord(hole.stretch().to());
            return Optional.of(doubled ? "typo.doubled" : "typo.letter").filter(kind -> doubled || inside);
        }
        return Optional.of("typo.letter")
                .filter(kind -> typed.length() == 1
                        && meant.length() == 1
                        && odd.chars().allMatch(Character::isLetter));
    }
}
