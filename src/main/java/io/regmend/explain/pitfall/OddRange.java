package io.regmend.explain.pitfall;

import io.regmend.repair.misread.ClassSlips;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import java.util.List;
import java.util.stream.Collectors;

/** A range that includes symbols by accident. {@code [A-z]} includes "_", and {@code [+-=]} includes the digits. */
final class OddRange implements Pitfall {
    private static final int MOST_NAMED = 8;

    @Override
    public void inspect(Node node, Lint lint) {
        for (Node.SymbolClass.Member member :
                node instanceof Node.SymbolClass some ? some.members() : List.<Node.SymbolClass.Member>of()) {
            ClassSlips.oddRange(member, lint.tree()).ifPresent(slip -> {
                String typed = member.span().of(lint.tree().source());
                boolean letters =
                        Character.isLetter(typed.charAt(0)) && Character.isLetter(typed.charAt(typed.length() - 1));
                String extra = member.symbols()
                        .minus(letters ? Ascii.LETTER : SymbolSet.of(typed))
                        .symbols()
                        .limit(MOST_NAMED)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
                if (!extra.isEmpty()) {
                    lint.report(letters ? "letter-range" : "accidental-range", member.span(), extra, slip.edit());
                }
            });
        }
    }
}
