package io.regmend.repair.idiom;

import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import java.util.List;
import java.util.function.Consumer;

/** Forbids a leading zero, but still allows 0 itself. To reject "007", {@code \d+} becomes {@code (?:0|[1-9]\d*)}. */
public final class NoLeadingZero implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Style style = new Style(excess.parts());
        excess.suspects()
                .filter(Stretch::isNumber)
                .forEach(number -> number.only(Node.Repeat.class).ifPresent(repeat -> {
                    List<String> unwanted = excess.unwanted(number);
                    if (unwanted.stream().anyMatch(text -> text.startsWith("0"))
                            && repeat.quantifier().max() > 1) {
                        String positive = "[1-9]"
                                + style.repeat(
                                        excess.parts().outline().text(repeat.body()),
                                        repeat.quantifier().after(1));
                        if (unwanted.contains("0") || !number.takes("0")) {
                            offer.accept(Proposal.of("range.positive", number.replace(positive), number.text())
                                    .at(number));
                        } else {
                            offer.accept(Proposal.of(
                                            "range.noLeadingZero",
                                            number.replaceByChoice(List.of("0", positive)),
                                            number.text())
                                    .at(number));
                        }
                    }
                }));
    }
}
