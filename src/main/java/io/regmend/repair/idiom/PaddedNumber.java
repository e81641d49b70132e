package io.regmend.repair.idiom;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Stretch;
import java.util.Set;
import java.util.function.Consumer;

/** A number of two digits may be padded with a space, as a day is in syslog: {@code \d{2}} becomes {@code [ \d]\d}. */
public final class PaddedNumber implements Widening {
    private static final Set<String> TWO_DIGITS = Set.of("\\d{2}", "\\d\\d", "[0-9]{2}", "[0-9][0-9]");

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch number = hole.stretch();
        if (TWO_DIGITS.contains(number.text())
                && hole.isAlways("[ ][0-9]")
                && hole.first().cuts() == 0) {
            String padded = number.text().startsWith("[") ? "[ 0-9][0-9]" : "[ \\d]\\d";
            offer.accept(Proposal.of("number.padded", number.replace(padded), number.text())
                    .at(number));
        }
    }
}
