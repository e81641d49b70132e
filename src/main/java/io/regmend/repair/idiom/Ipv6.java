package io.regmend.repair.idiom;

import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import java.util.function.Consumer;

/** A field for an IPv4 address meets {@code ::1}. It gets the symbols of IPv6, since few logs need them checked. */
public final class Ipv6 implements Widening {
    private static final String ADDRESS = "[0-9a-fA-F]{0,4}(?::[0-9a-fA-F]{0,4}){2,7}";
    private static final SymbolSet SYMBOLS = SymbolSet.of("abcdefABCDEF:");

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch field = hole.stretch()
                .only(Node.Group.class)
                .map(group -> hole.parts().inside(group.body()))
                .orElse(hole.stretch());
        if (!hole.isOther()
                || hole.first().cuts() > 0
                || !hole.isAlways(ADDRESS)
                || field.has(NodeRole.GUARD)
                || !field.takes("10.20.30.40")) {
            return;
        }
        offer.accept(Proposal.of(
                        "alternative.ipv6",
                        ClassEditor.of(field)
                                .filter(ClassEditor::isRun)
                                .map(run -> run.add(SYMBOLS.minus(run.symbols())))
                                .orElseGet(() -> field.or("[0-9a-fA-F:]+")))
                .at(field));
    }
}
