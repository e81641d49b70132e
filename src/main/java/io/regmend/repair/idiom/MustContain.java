package io.regmend.repair.idiom;

import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Requires a kind of symbol, such as a digit, a capital or a sign. If every good text has a digit and a bad text has
 * none, the pattern gets {@code (?=.*\d)}.
 */
public final class MustContain implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Style style = new Style(excess.parts());
        Stretch core = excess.parts().core();
        List<String> good = excess.good().texts(core);
        List<String> bad = excess.bad().texts(core);
        Map<String, SymbolSet> kinds = new LinkedHashMap<>();
        kinds.put("digit", Ascii.DIGIT);
        kinds.put("letter", Ascii.LETTER);
        kinds.put("capital", Ascii.UPPER);
        kinds.put("small", Ascii.LOWER);
        kinds.put("sign", Kinds.ALPHANUMERIC.complement());
        kinds.put("visible", Ascii.SPACE.complement());
        kinds.forEach((name, kind) -> {
            Predicate<String> has = text -> text.codePoints().anyMatch(kind::contains);
            if ((!good.isEmpty() || name.equals("visible") || style.has("(?=.*"))
                    && good.stream().allMatch(has)
                    && !bad.stream().allMatch(has)) {
                String wanted = name.equals("visible")
                        ? "\\S"
                        : name.equals("sign") ? "[^" + style.members(Kinds.ALPHANUMERIC) + "]" : style.anyOf(kind);
                offer.accept(Proposal.of("contain." + name, core.surround("(?=.*" + wanted + ")", ""))
                        .with("contain.likeOthers", style.has("(?=.*"))
                        .with("contain.shown", Math.log(Math.max(1, good.size())))
                        .with("requires", true)
                        .with("contain.manyParts", core.partCount() > 1));
            }
        });
    }
}
