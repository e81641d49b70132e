package io.regmend.repair.idiom;

import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Quantifier;
import java.util.function.Consumer;

/** Allows digits in a name, but not at its start. For "x1", {@code [a-z_]+} becomes {@code [a-z_][a-z0-9_]*}. */
public final class Identifier implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        ClassEditor.of(hole.stretch())
                .filter(editor -> editor.isRun()
                        && !editor.isNegative()
                        && editor.symbols().overlaps(Ascii.LETTER))
                .ifPresent(editor -> {
                    Quantifier counts = editor.repeat().orElseThrow().quantifier();
                    SymbolSet lacking = hole.symbols().minus(editor.symbols());
                    if (counts.min() > 0 && NodeRole.areDigits(lacking) && hole.isAlways("[^0-9].*")) {
                        Style style = new Style(hole.parts());
                        String rest = style.repeat(
                                style.anyOf(editor.symbols()
                                        .intersection(Kinds.ASCII)
                                        .union(Ascii.DIGIT)),
                                counts.after(1));
                        offer.accept(Proposal.of(
                                        "class.afterFirst", hole.stretch().replace(editor.text() + rest), editor.text())
                                .at(hole.stretch())
                                .with(
                                        "class.afterFirst.underscore",
                                        editor.symbols().contains('_')));
                    }
                });
    }
}
