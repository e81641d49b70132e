package io.regmend.diagram;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Short plain names for classes, such as "digit", "not ]" or "a–z, 0–9 or _". */
final class ClassNames {
    private static final Messages WORDS = Messages.of("diagram");
    private static final String NAMED_ESCAPES = "dDwWsShHvV";
    private static final int MOST_MEMBERS = 6;
    private static final int LONGEST_SPELLING = 28;

    private ClassNames() {}

    static String of(Node.SymbolClass some, SyntaxTree tree) {
        String typed = tree.text(some.span());
        if (some.symbols().isEmpty()) {
            return WORDS.text("class.none");
        } else if (some.form() == Node.SymbolClass.Form.ANY
                || some.symbols().equals(tree.dialect().semantics().unit().all())) {
            return WORDS.text(some.symbols().contains('\n') ? "class.all" : "class.any");
        } else if (some.members().isEmpty() || typed.contains("&&")) {
            return member(typed, some.symbols());
        }
        List<String> names = some.members().stream()
                .map(member -> member(tree.text(member.span()), member.symbols()))
                .distinct()
                .toList();
        List<Sentence> shown = new ArrayList<>(
                names.stream().limit(MOST_MEMBERS).map(Sentence::plain).toList());
        if (names.size() > MOST_MEMBERS) {
            shown.set(MOST_MEMBERS - 1, WORDS.sentence("class.more", names.size() - MOST_MEMBERS + 1));
        }
        String list = WORDS.list("or", shown).text();
        return some.form() == Node.SymbolClass.Form.NEGATED_BRACKETS ? WORDS.text("class.not", list) : list;
    }

    /** A symbol in visible form. U+FFFE and U+FFFF are spelled out too, because XML forbids them. */
    static String drawn(int symbol) {
        return symbol == 0xFFFE || symbol == 0xFFFF
                ? String.format(Locale.ROOT, "‹%04X›", symbol)
                : Visible.symbol(symbol);
    }

    private static String member(String typed, SymbolSet symbols) {
        int dash = typed.indexOf('-', 1);
        if (symbols.size() == 1 || typed.codePointCount(0, typed.length()) == 1) {
            return symbol(symbols.size() == 1 ? symbols.first() : typed.codePointAt(0));
        } else if (typed.length() == 2 && typed.charAt(0) == '\\' && NAMED_ESCAPES.indexOf(typed.charAt(1)) >= 0) {
            return WORDS.text("escape." + typed.charAt(1));
        } else if (typed.startsWith("\\p") || typed.startsWith("\\P")) {
            String property = typed.substring(2).replace("{", "").replace("}", "");
            String name = List.of("L", "Lu", "Ll", "N", "P").contains(property)
                    ? WORDS.text("property." + property)
                    : spelled(property);
            return typed.charAt(1) == 'P' ? WORDS.text("class.not", name) : name;
        }
        return dash > 0 && !typed.startsWith("[")
                ? spelled(typed.substring(0, dash)) + "–" + spelled(typed.substring(dash + 1))
                : spelled(typed);
    }

    /** Names white space, the comma and the dot in words. In a list, they would look like punctuation. */
    private static String symbol(int symbol) {
        int named = " \t\n\r,.".indexOf(symbol);
        return named >= 0 ? WORDS.text("symbol." + named) : drawn(symbol);
    }

    private static String spelled(String typed) {
        return typed.codePoints()
                        .limit(LONGEST_SPELLING)
                        .mapToObj(ClassNames::drawn)
                        .collect(Collectors.joining())
                + (typed.codePointCount(0, typed.length()) > LONGEST_SPELLING ? "…" : "");
    }
}
