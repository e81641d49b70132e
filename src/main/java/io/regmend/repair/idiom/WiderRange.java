package io.regmend.repair.idiom;

import io.regmend.repair.edit.Bounds;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.words.Sentence;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Widens a range of numbers that ends too soon. For "2024", {@code 20[01]\d} can become {@code 20\d{2}}. */
public final class WiderRange implements Widening {
    private static final int MOST_DIGITS = 4;

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        boolean numbers = stretch.isNumber()
                || stretch.only(Node.Choice.class)
                        .filter(choice -> choice.children().stream()
                                .allMatch(one -> hole.parts().inside(one).isNumber()))
                        .isPresent();
        if (!numbers
                || (stretch.row().isAlternative() && stretch.isWholeRow())
                || !stretch.wholeParts().equals(stretch)
                || stretch.literal().isPresent()
                || hole.first().cuts() > 0
                || !hole.isAlways("[0-9]{1," + MOST_DIGITS + "}")
                || stretch.takes("1".repeat(MOST_DIGITS + 1))) {
            return;
        }
        IntStream oldWidths = IntStream.rangeClosed(1, MOST_DIGITS)
                .filter(digits ->
                        stretch.takes("1" + "0".repeat(digits - 1)) || stretch.takes("2" + "0".repeat(digits - 1)));
        int width = IntStream.concat(oldWidths, hole.texts().stream().mapToInt(String::length))
                .max()
                .orElseThrow();
        List<Long> shown = hole.texts().stream().map(Long::valueOf).toList();
        String spelling = stretch.copy();
        for (NumberRange.Padding padding : List.of(NumberRange.Padding.NONE, NumberRange.Padding.REQUIRED)) {
            LongSummaryStatistics old = LongStream.range(0, Long.parseLong("1" + "0".repeat(width)))
                    .filter(value -> hole.parts()
                            .takes(
                                    spelling,
                                    padding == NumberRange.Padding.NONE
                                            ? Long.toString(value)
                                            : "0"
                                                            .repeat(width
                                                                    - Long.toString(value)
                                                                            .length())
                                                    + value))
                    .summaryStatistics();
            boolean anyDigits = old.getMin() == 0
                    && Long.toString(old.getMax() + 1).replace("0", "").equals("1");
            if (old.getCount() > 1
                    && (!anyDigits || (width > 2 && Collections.max(shown) == old.getMax() + 1))
                    && old.getCount() == old.getMax() - old.getMin() + 1) {
                Bounds.round(old.getMin(), old.getMax(), shown).stream()
                        .filter(bounds -> !anyDigits || bounds.most().orElseThrow() == old.getMax() + 1)
                        .forEach(bounds -> {
                            long from = bounds.least().orElseThrow();
                            long most = bounds.most().orElseThrow();
                            List<String> range =
                                    new NumberRange(new Style(hole.parts()), padding, width).between(from, most);
                            offer.accept(Proposal.of(
                                            "range.wider",
                                            stretch.replaceByChoice(range),
                                            stretch.text(),
                                            Sentence.plain(Long.toString(from)),
                                            Sentence.plain(Long.toString(most)))
                                    .at(stretch)
                                    .with(bounds.features()));
                        });
            }
        }
    }
}
