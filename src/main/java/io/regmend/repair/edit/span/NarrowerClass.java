package io.regmend.repair.edit.span;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Takes signs out of a class, and keeps the rest of its spelling: {@code \S} without ? is {@code [^\s?]}. */
final class NarrowerClass {
    private NarrowerClass() {}

    /** The class without some symbols, if a simple change to its spelling can say that. */
    static Optional<String> without(Miss miss, Node.SymbolClass run, String signs) {
        String typed = miss.parts().outline().text(run);
        String members = miss.members(signs);
        return switch (run.form()) {
            case ANY -> Optional.of(signs.equals(" ") ? "\\S" : "[^" + members + "]");
            case NEGATED_BRACKETS ->
                Optional.of(
                        typed.endsWith("-]")
                                ? "[^" + members + typed.substring(2)
                                : typed.substring(0, typed.length() - 1) + members + "]");
            case NAMED ->
                typed.equals("\\s") && signs.endsWith("\n")
                        ? Optional.of("[ \\t]")
                        : Optional.of("[^" + typed.toLowerCase(Locale.ROOT) + members + "]")
                                .filter(any -> List.of("\\S", "\\D", "\\W").contains(typed));
            case BRACKETS ->
                run.members().stream()
                        .filter(any -> !run.symbols().equals(SymbolSet.ALL))
                        .filter(member -> member.symbols().contains(signs.charAt(signs.length() - 1))
                                && (member.symbols().size() == 1
                                        || member.span()
                                                .of(miss.parts().source())
                                                .equals("\\s")))
                        .findFirst()
                        .map(member -> miss.parts()
                                        .source()
                                        .substring(
                                                run.span().start(),
                                                member.span().start())
                                + (member.symbols().size() > 1 && signs.endsWith("\n") ? " \\t" : "")
                                + miss.parts()
                                        .source()
                                        .substring(
                                                member.span().end(), run.span().end()))
                        .map(spelled -> spelled.matches("\\[\\\\[wds]]") ? spelled.substring(1, 3) : spelled);
        };
    }
}
