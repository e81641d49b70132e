package io.regmend.exchange.drawing;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Escapes any text for LaTeX. The result is plain ASCII, so that every TeX engine accepts it. */
final class Latex {
    /** The signs that TeX reads as a command or joins into a ligature, or that are special in some language's setup. */
    private static final String SPECIAL = "\\{}$&#^_%~\"<>|`'-,:;!?";

    /** TeX's commands for the combining marks. */
    private static final Map<Integer, String> ACCENTS =
            Map.of(0x300, "`", 0x301, "'", 0x302, "^", 0x303, "~", 0x308, "\"", 0x30A, "r", 0x30C, "v", 0x327, "c");

    private Latex() {}

    static String of(String text) {
        return text.codePoints().mapToObj(Latex::escaped).collect(Collectors.joining());
    }

    private static String escaped(int symbol) {
        if (symbol >= '₀' && symbol <= '₉') {
            return "$_" + (symbol - '₀') + "$";
        }
        return switch (symbol) {
            case ' ' -> "\\ ";
            case 'ε' -> "$\\varepsilon$";
            case 'λ' -> "$\\lambda$";
            case '∅' -> "$\\emptyset$";
            case 'Σ' -> "$\\Sigma$";
            case '…' -> "$\\ldots$";
            case '␣' -> "\\textvisiblespace{}";
            case '↵' -> "$\\hookleftarrow$";
            case '⇥' -> "$\\rightarrow\\!\\!|$";
            case '⇤' -> "$|\\!\\!\\leftarrow$";
            case '‹' -> "$\\langle$";
            case '›' -> "$\\rangle$";
            case '→' -> "$\\to$";
            case '⟨' -> "$\\langle$";
            case '⟩' -> "$\\rangle$";
            case 'α', 'β', 'γ', 'δ', 'ζ', 'η', 'θ', 'κ', 'μ', 'ξ', 'π', 'ρ', 'τ', 'φ', 'ψ', 'ω' ->
                "$\\"
                        + Character.getName(symbol)
                                .substring("GREEK SMALL LETTER ".length())
                                .toLowerCase(Locale.ROOT) + "$";
            case '–' -> "{-}";
            default -> {
                if (symbol > '~') {
                    yield beyondAscii(symbol);
                }
                yield SPECIAL.indexOf(symbol) < 0 ? Character.toString(symbol) : "{\\char" + symbol + "}";
            }
        };
    }

    /** A Latin letter with one of TeX's accents, or else the symbol's code. */
    private static String beyondAscii(int symbol) {
        String parts = Normalizer.normalize(Character.toString(symbol), Normalizer.Form.NFD);
        boolean accented = parts.length() == 2 && parts.charAt(0) <= 'z' && Character.isLetter(parts.charAt(0));
        String accent = accented ? ACCENTS.get((int) parts.charAt(1)) : null;
        return accent == null
                ? String.format(Locale.ROOT, "{\\tiny U+%04X}", symbol)
                : "\\" + accent + "{" + parts.charAt(0) + "}";
    }
}
