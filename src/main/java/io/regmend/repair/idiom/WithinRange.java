package io.regmend.repair.idiom;

import io.regmend.repair.edit.Bounds;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Keeps a number within a range. For the hours up to 23, {@code \d\d} becomes {@code (?:[01]\d|2[0-3])}. */
public final class WithinRange implements Narrowing {
    private static final int MOST_DIGITS = 9;

    /** A range that ends at 12 or 31 is probably of months or days, and so starts at 1. */
    private static final List<Long> FROM_ONE = List.of(12L, 31L);

    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        excess.parts()
                .parts()
                .filter(Stretch::isNumber)
                .filter(number -> number.literal().isEmpty())
                .forEach(number -> {
                    List<Long> good = valuesOf(excess.good().texts(number));
                    List<Long> bad = new ArrayList<>(valuesOf(excess.unwanted(number)));
                    Optional<Stretch> fraction =
                            number.after().filter(part -> part.takes("") && part.takes(".5") && !part.takes("5"));
                    fraction.ifPresent(part -> excess.bad().texts(number.between(number.from(), part.to())).stream()
                            .filter(text -> excess.parts().takes("[0-9]{1," + MOST_DIGITS + "}\\.0*[1-9][0-9]*", text))
                            .forEach(text -> bad.add(Long.parseLong(text.substring(0, text.indexOf('.'))) + 1)));
                    for (Bounds bounds : Bounds.ofValues(good, bad)) {
                        long least = bounds.least()
                                .orElse(number.takes("0") || number.takes("0".repeat(widthOf(number))) ? 0 : 1);
                        long most = bounds.most().orElse(largestOf(number));
                        Consumer<Proposal> each = proposal -> offer.accept(proposal.with(bounds.features())
                                .with(
                                        "range.cutsText",
                                        excess.bad().at(number).stream()
                                                .anyMatch(taken -> TextToken.cuts(
                                                                taken.example(),
                                                                taken.span().start())
                                                        || TextToken.cuts(
                                                                taken.example(),
                                                                taken.span().end())))
                                .with(
                                        "range.ofFraction",
                                        number.before()
                                                        .filter(part ->
                                                                part.text().equals("\\."))
                                                        .isPresent()
                                                && excess.bad().at(number).stream()
                                                        .allMatch(taken ->
                                                                taken.example().indexOf('.')
                                                                        == taken.example()
                                                                                .lastIndexOf('.'))));
                        if (most >= least) {
                            each.accept(range(number, fraction, least, most));
                        }
                        if (least == 0 && FROM_ONE.contains(most) && !good.contains(0L)) {
                            each.accept(range(number, fraction, 1, most).with("range.fromOne", true));
                        }
                    }
                });
    }

    /** Proposes the range. If a fraction may follow, the upper limit takes only zeros there: 100.0, but not 100.5. */
    private static Proposal range(Stretch number, Optional<Stretch> fraction, long least, long most) {
        Style style = new Style(number.parts());
        int width = Long.toString(most).length();
        NumberRange.Padding padding = !number.takes("0" + "1".repeat(Math.max(1, width - 1))) && width > 1
                ? NumberRange.Padding.NONE
                : number.takes("1") ? paddingOfShort(number) : NumberRange.Padding.REQUIRED;
        NumberRange range = new NumberRange(
                style, padding, padding == NumberRange.Padding.REQUIRED ? Math.max(width, widthOf(number)) : width);
        List<TextEdit> edits = fraction.filter(part -> most > least && most % 10 != 9)
                .map(part -> {
                    List<String> below = range.between(least, most - 1);
                    String zeros = part.copy().replace("\\d", "0").replace("[0-9]", "0");
                    String rest = below.size() == 1 ? below.get(0) : style.group(String.join("|", below));
                    return number.between(number.from(), part.to())
                            .replaceByChoice(List.of(range.between(most, most).get(0) + zeros, rest + part.text()));
                })
                .orElseGet(() -> number.replaceByChoice(range.between(least, most)));
        return Proposal.of(
                        "range.between",
                        edits,
                        number.text(),
                        Sentence.plain(Long.toString(least)),
                        Sentence.plain(Long.toString(most)))
                .at(number);
    }

    /** Allows "07" for {@code \d{1,2}}, whose author probably thought of it, but not for {@code \d+}. */
    private static NumberRange.Padding paddingOfShort(Stretch number) {
        return largestOf(number) < 0 ? NumberRange.Padding.NONE : NumberRange.Padding.OPTIONAL;
    }

    /** The fewest digits that this part of the pattern takes. */
    private static int widthOf(Stretch number) {
        return IntStream.rangeClosed(1, MOST_DIGITS)
                .filter(width -> takesWidth(number, width))
                .findFirst()
                .orElse(1);
    }

    /** The largest number that fits the part's length, such as 99 for {@code \d{1,2}}; -1 if it has no limit. */
    private static long largestOf(Stretch number) {
        int most = IntStream.rangeClosed(1, MOST_DIGITS)
                .filter(width -> takesWidth(number, width))
                .max()
                .orElse(MOST_DIGITS);
        return most == MOST_DIGITS ? -1 : Long.parseLong("9".repeat(most));
    }

    private static boolean takesWidth(Stretch number, int width) {
        return number.takes("1".repeat(width)) || number.takes("2" + "0".repeat(width - 1));
    }

    private static List<Long> valuesOf(List<String> texts) {
        return texts.stream()
                .filter(text -> TextToken.isNumber(text) && text.length() <= MOST_DIGITS)
                .map(Long::valueOf)
                .toList();
    }
}
