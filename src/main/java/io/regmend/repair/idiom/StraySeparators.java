package io.regmend.repair.idiom;

import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Allows a separator only between words. To reject "-a" and "a--b", {@code [a-z-]+} becomes {@code [a-z]+(?:-[a-z]+)*}.
 */
public final class StraySeparators implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Style style = new Style(excess.parts());
        excess.suspects().forEach(stretch -> {
            ClassEditor.of(stretch)
                    .filter(editor -> editor.isRun() && editor.symbols().overlaps(Kinds.ALPHANUMERIC))
                    .ifPresent(editor -> inClass(excess, editor, style, offer));
            stretch.only(Node.Repeat.class).ifPresent(repeat -> inRounds(stretch, repeat, style, offer));
        });
    }

    private static void inClass(Excess excess, ClassEditor editor, Style style, Consumer<Proposal> offer) {
        Stretch run = editor.place();
        List<String> bad = excess.unwanted(run);
        SymbolSet stray = straysIn(bad).minus(straysIn(excess.good().texts(run)));
        SymbolSet listed = editor.isNegative()
                ? stray
                : editor.loneMembers().intersection(Kinds.SIGNS).union(stray);
        Quantifier counts = editor.repeat().orElseThrow().quantifier();
        Stream.of(stray, listed)
                .distinct()
                .filter(signs -> !stray.isEmpty())
                .forEach(signs -> editor.textWithout(signs).ifPresent(word -> {
                    String sign = style.anyOf(signs);
                    long shown = Stream.of(sign + ".*", ".*" + sign, ".*" + sign + "{2}.*")
                            .filter(form ->
                                    bad.stream().anyMatch(text -> excess.parts().takes(form, text)))
                            .count();
                    Features fit = Features.NONE
                            .with("stray.shown", shown)
                            .with("stray.negative", editor.isNegative())
                            .with("stray.moreSigns", !signs.equals(stray));
                    String list = word + "+" + style.group(sign + word + "+") + "*";
                    // In [a-z][a-z_]* the first word has begun before the class.
                    boolean goesOn = run.before()
                            .filter(part -> part.isAll(NodeRole.OTHER) && !part.takes(""))
                            .isPresent();
                    if (counts.isUnbounded() && counts.min() <= 1) {
                        offer.accept(Proposal.of(
                                        "stray.between",
                                        run.replace(
                                                counts.min() > 0
                                                        ? list
                                                        : goesOn
                                                                ? word + "*" + list.substring(word.length() + 1)
                                                                : style.optional(list)),
                                        Phrases.symbols(signs))
                                .at(run)
                                .with(fit));
                    } else if (run.isFirst() && run.isLast()) {
                        String guard = "(?=" + excess.parts().notation().repeat(".", counts) + "$)";
                        offer.accept(Proposal.of("stray.between", run.replace(guard + list), Phrases.symbols(signs))
                                .with(fit)
                                .with("stray.counted", true));
                    }
                }));
    }

    /** Handles a list such as {@code (\w+,?)+}, which wrongly lets a text end in the separator. */
    private static void inRounds(Stretch stretch, Node.Repeat repeat, Style style, Consumer<Proposal> offer) {
        if (repeat.body() instanceof Node.Group group
                && repeat.quantifier().max() > 1
                && group.body() instanceof Node.Sequence) {
            Stretch round = stretch.parts().inside(group.body());
            Stretch item = round.between(0, round.to() - 1);
            round.between(round.to() - 1, round.to())
                    .only(Node.Repeat.class)
                    .filter(last -> last.quantifier().isOptional() && isSeparator(last.body(), stretch.parts()))
                    .ifPresent(last -> {
                        Parts parts = stretch.parts();
                        String separator = parts.outline()
                                .text(
                                        last.body() instanceof Node.Group inner
                                                        && inner.number() == 0
                                                        && inner.body() instanceof Node.Sequence
                                                ? inner.body()
                                                : last.body());
                        String list = item.copy() + group.opener().of(parts.source()) + separator + item.text() + ")"
                                + parts.notation()
                                        .repeat("", repeat.quantifier().after(1));
                        offer.accept(Proposal.of(
                                        "stray.last",
                                        stretch.replace(repeat.quantifier().min() == 0 ? style.optional(list) : list),
                                        separator)
                                .at(parts.placeOf(last)));
                    });
        }
    }

    private static boolean isSeparator(Node node, Parts parts) {
        return node instanceof Node.Group group
                ? parts.inside(group.body()).isAll(NodeRole.SEPARATOR)
                : NodeRole.of(node) == NodeRole.SEPARATOR;
    }

    /** The signs that some text begins or ends with, or has two of in a row. */
    private static SymbolSet straysIn(List<String> texts) {
        StringBuilder strays = new StringBuilder();
        for (String text : texts) {
            for (int at = 0; at < text.length(); at++) {
                boolean edge = at == 0 || at == text.length() - 1;
                if (Kinds.SIGNS.contains(text.charAt(at))
                        && (edge
                                || Kinds.SIGNS.contains(text.charAt(at - 1))
                                || Kinds.SIGNS.contains(text.charAt(at + 1)))) {
                    strays.append(text.charAt(at));
                }
            }
        }
        return SymbolSet.of(strays.toString());
    }
}
