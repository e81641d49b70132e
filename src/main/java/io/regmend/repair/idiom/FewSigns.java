package io.regmend.repair.idiom;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.SymbolSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Restricts a sign that a class allows anywhere, so that it comes only once, or only between thousands. To reject
 * "1.2.3", {@code [\d.]+} becomes {@code \d+(?:\.\d+)?}.
 */
public final class FewSigns implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        excess.suspects()
                .flatMap(stretch -> ClassEditor.of(stretch).stream())
                .filter(editor -> !editor.isNegative()
                        && editor.repeat()
                                .filter(repeat -> repeat.quantifier().isUnbounded())
                                .isPresent())
                .forEach(editor -> Optional.of(editor.loneMembers().intersection(Kinds.SIGNS))
                        .filter(sign -> sign.size() == 1)
                        .ifPresent(sign -> editor.textWithout(sign)
                                .ifPresent(rest -> propose(excess, editor, sign, rest, offer))));
    }

    private static void propose(
            Excess excess, ClassEditor editor, SymbolSet sign, String rest, Consumer<Proposal> offer) {
        Style style = new Style(excess.parts());
        Stretch run = editor.place();
        String spelled = style.anyOf(sign);
        boolean number = NodeRole.areDigits(editor.symbols().minus(sign));
        List<Long> counts = excess.unwanted(run).stream()
                .map(text -> text.codePoints().filter(sign::contains).count())
                .toList();
        if (counts.stream().anyMatch(count -> count > 1)) {
            offer.accept(Proposal.of(
                            "stray.once",
                            run.replace(rest + "+" + style.optional(spelled + rest + "+")),
                            Phrases.symbols(sign))
                    .at(run)
                    .with("stray.once.decimal", number && sign.contains('.')));
            if (counts.contains(0L)) {
                offer.accept(Proposal.of(
                                "stray.exactlyOnce",
                                run.replace(rest + "*" + spelled + rest + "*"),
                                Phrases.symbols(sign))
                        .at(run));
            }
        }
        if (counts.contains(0L)
                && !excess.good().texts(run).stream()
                        .anyMatch(text -> text.codePoints().noneMatch(sign::contains))) {
            offer.accept(Proposal.of(
                            "stray.atLeastOnce",
                            run.replace(rest + "+" + style.group(spelled + rest + "+") + "+"),
                            Phrases.symbols(sign))
                    .at(run)
                    .with("requires", true));
        }
        if (number && sign.contains(',')) {
            offer.accept(Proposal.of(
                            "stray.thousands",
                            run.replace(rest + "{1,3}" + style.group(spelled + rest + "{3}") + "*"),
                            Phrases.symbols(sign))
                    .at(run));
        }
    }
}
