package io.regmend.repair.edit;

import io.regmend.repair.locate.Parts;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the author of a pattern spells things, so that what a fix adds reads like the rest. */
public record Style(Parts parts) {
    public String digit() {
        return has("0-9") && !has("\\d") ? "[0-9]" : "\\d";
    }

    public String digits() {
        return digit() + "+";
    }

    public String literal(String text) {
        return parts.notation().literal(text);
    }

    public String group(String inner) {
        return parts.notation().group(inner);
    }

    /** Puts brackets round a pattern, unless it is one symbol or one class. */
    public String operand(String pattern) {
        boolean oneClass = pattern.startsWith("[") && pattern.indexOf(']') == pattern.length() - 1;
        boolean oneSymbol = pattern.length() == 1 || (pattern.length() == 2 && pattern.startsWith("\\"));
        return oneClass || oneSymbol ? pattern : group(pattern);
    }

    public String repeat(String pattern, Quantifier quantifier) {
        return parts.notation().repeat(operand(pattern), quantifier);
    }

    public String optional(String pattern) {
        String run = pattern.substring(0, Math.max(0, pattern.length() - 1));
        boolean oneRun = parts.notation().has(Notation.Construct.COUNTS)
                && pattern.endsWith("+")
                && !run.equals("\\")
                && operand(run).equals(run);
        return oneRun ? repeat(run, Quantifier.STAR) : repeat(pattern, Quantifier.OPTIONAL);
    }

    /** One symbol as itself, and several as a class. */
    public String anyOf(SymbolSet symbols) {
        if (!parts.notation().has(Notation.Construct.CLASSES) || symbols.size() == 1) {
            return parts.notation().anyOf(symbols);
        }
        return symbols.equals(Ascii.DIGIT)
                ? digit()
                : symbols.equals(Ascii.WORD) ? "\\w" : "[" + members(symbols) + "]";
    }

    /** The inside of a class, in the order in which people write it: letters, digits, signs, and a bare dash last. */
    public String members(SymbolSet symbols) {
        StringBuilder members = new StringBuilder();
        SymbolSet rest = symbols.minus(SymbolSet.of('-'));
        if (rest.containsAll(Ascii.WORD) && has("\\w")) {
            members.append("\\w");
            rest = rest.minus(Ascii.WORD);
        }
        List<SymbolSet> kinds = has("a-zA-Z")
                ? List.of(Ascii.LOWER, Ascii.UPPER, Ascii.DIGIT)
                : List.of(Ascii.UPPER, Ascii.LOWER, Ascii.DIGIT);
        for (SymbolSet kind : kinds) {
            members.append(parts.notation().members(rest.intersection(kind)));
            rest = rest.minus(kind);
        }
        boolean few = rest.size() < Ascii.DIGIT.size();
        members.append(
                few
                        ? rest.symbols()
                                .mapToObj(sign -> parts.notation().members(SymbolSet.of(sign)))
                                .collect(Collectors.joining())
                        : parts.notation().members(rest));
        return members + (symbols.contains('-') ? "-" : "");
    }

    public boolean has(String spelling) {
        return parts.source().contains(spelling);
    }

    /** Whether the pattern gives each number its exact count of digits. */
    public boolean countsEveryNumber() {
        return Stream.of("\\d{", "9]{", "\\d\\d").anyMatch(this::has)
                && Stream.of("\\d+", "\\d*", "9]+", "9]*", "{1,").noneMatch(this::has);
    }
}
