package io.regmend.explain;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts each kind of node in words. A simple part shares one line with its quantifier, as in {@code \d+}. */
final class Explainer {
    private static final Messages WORDS = Messages.of("explain");
    private static final int LONGEST_CODE = 24;
    private static final int MOST_MEMBERS = 8;

    private final SyntaxTree tree;

    Explainer(SyntaxTree tree) {
        this.tree = tree;
    }

    /** Explains the parts of a sequence. A run of literals, such as {@code abc}, counts as one part. */
    List<Explanation> inRow(Node node) {
        List<Node> nodes = node instanceof Node.Sequence ? node.children() : List.of(node);
        List<Explanation> parts = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= nodes.size(); end++) {
            if (end == nodes.size()
                    || !(nodes.get(start) instanceof Node.Literal && nodes.get(end) instanceof Node.Literal)) {
                parts.add(
                        nodes.get(start) instanceof Node.Literal
                                ? literals(nodes.subList(start, end))
                                : of(nodes.get(start)));
                start = end;
            }
        }
        return parts;
    }

    private Explanation of(Node node) {
        Explanation plain = withoutVersion(node);
        return tree.dialect()
                .flavor()
                .novelty(node, tree)
                .map(since ->
                        part(plain.span(), WORDS.sentence("needs", plain.words(), since.version()), plain.parts()))
                .orElse(plain);
    }

    private Explanation withoutVersion(Node node) {
        if (node instanceof Node.Repeat repeat) {
            Explanation body = inRow(repeat.body()).get(0);
            return part(node.span(), WORDS.sentence("repeat", body.words(), times(repeat.quantifier())), body.parts());
        }
        if (node instanceof Node.Group group) {
            return group(group);
        }
        if (node instanceof Node.Choice) {
            return part(
                    node.span(),
                    WORDS.sentence("choice"),
                    node.children().stream().map(this::whole).toList());
        }
        if (node instanceof Node.Conditional conditional) {
            return part(
                    node.span(),
                    WORDS.sentence("conditional." + conditional.test(), conditional.group()),
                    node.children().stream().map(this::whole).toList());
        }
        return part(node.span(), leaf(node), List.of());
    }

    private Explanation whole(Node node) {
        List<Explanation> parts = inRow(node);
        return parts.size() == 1 ? parts.get(0) : part(node.span(), WORDS.sentence("row"), parts);
    }

    private Explanation group(Node.Group group) {
        String name = group.number() > 0 ? tree.groupNames().get(group.number() - 1) : "";
        String opener = tree.text(group.opener());
        boolean flags = group.kind() == Node.Group.Kind.PLAIN
                && !List.of(tree.notation().open(), "[").contains(opener);
        Explanation body = whole(group.body());
        if (group.kind() == Node.Group.Kind.PLAIN && !flags) {
            return part(group.span(), body.words(), body.parts());
        }
        Sentence words = flags
                ? WORDS.sentence("group.flags", switches(opener))
                : WORDS.sentence("group." + group.kind() + (name.isEmpty() ? "" : ".named"), group.number(), name);
        return group.body() instanceof Node.Choice
                ? part(group.span(), WORDS.sentence("group.choice", words), body.parts())
                : part(group.span(), words, inRow(group.body()));
    }

    private Explanation literals(List<Node> nodes) {
        String text = nodes.stream()
                .map(node -> Character.toString(((Node.Literal) node).symbol()))
                .collect(Collectors.joining());
        Node.Literal first = (Node.Literal) nodes.get(0);
        Sentence words = nodes.size() > 1
                ? WORDS.sentence("text", Visible.quoted(text, LONGEST_CODE))
                : Visible.isInvisible(first.symbol())
                        ? symbol(first.symbol())
                        : WORDS.sentence("symbol", symbol(first.symbol()));
        boolean folded =
                first.folding() != CaseFolding.NONE && text.codePoints().anyMatch(Character::isLetter);
        return part(
                first.span().through(nodes.get(nodes.size() - 1).span()),
                folded ? WORDS.sentence("anyCase", words) : words,
                List.of());
    }

    private Sentence leaf(Node node) {
        if (node instanceof Node.SymbolClass some) {
            return symbolClass(some);
        }
        if (node instanceof Node.Anchor anchor) {
            return WORDS.sentence("anchor." + anchor.kind());
        }
        if (node instanceof Node.Backreference reference) {
            return WORDS.sentence("reference", reference.group());
        }
        if (node instanceof Node.Call call) {
            return WORDS.sentence(call.group() == 0 ? "call.whole" : "call", call.group());
        }
        if (node instanceof Node.FlagSwitch && !tree.text(node.span()).startsWith("(?")) {
            return WORDS.sentence("setting");
        }
        if (node instanceof Node.FlagSwitch) {
            return WORDS.sentence("flags", switches(tree.text(node.span())));
        }
        return WORDS.sentence(node instanceof Node.LineBreak ? "lineBreak" : "empty");
    }

    private Sentence symbolClass(Node.SymbolClass some) {
        if (some.symbols().isEmpty()) {
            return WORDS.sentence("nothing");
        }
        if (some.form() == Node.SymbolClass.Form.ANY || some.symbols().equals(SymbolSet.ALL)) {
            return WORDS.sentence(
                    tree.dialect().flavor().has(Flavor.Trait.FORMAL)
                            ? "sigma"
                            : some.symbols().contains('\n') ? "any" : "dot");
        }
        if (some.members().isEmpty()
                || tree.text(some.span()).contains("&&")
                || tree.text(some.span()).contains("]--")
                || tree.text(some.span()).contains("}--")) {
            return member(some.span(), some.symbols());
        }
        List<Sentence> members = new ArrayList<>(some.members().stream()
                .limit(MOST_MEMBERS)
                .map(member -> member(member.span(), member.symbols()))
                .toList());
        if (some.members().size() > MOST_MEMBERS) {
            members.add(WORDS.sentence("class.more", some.members().size() - MOST_MEMBERS));
        }
        return WORDS.sentence(
                some.form() == Node.SymbolClass.Form.NEGATED_BRACKETS ? "class.not" : "class",
                WORDS.list("or", members));
    }

    private Sentence member(Span span, SymbolSet symbols) {
        String typed = span.of(tree.source());
        if (typed.length() == 2
                && typed.charAt(0) == '\\'
                && symbols.size() > 1
                && "dDwWsShHvVN".indexOf(typed.charAt(1)) >= 0) {
            boolean wide = "dw".indexOf(typed.charAt(1)) >= 0 && symbols.size() > 2 * Ascii.WORD.size();
            return WORDS.sentence("escape." + typed.charAt(1) + (wide ? ".wide" : ""));
        }
        if (typed.startsWith("\\p") || typed.startsWith("\\P")) {
            return WORDS.sentence(
                    "property." + typed.charAt(1),
                    typed.substring(2).replace("{", "").replace("}", ""));
        }
        int dash = typed.indexOf('-', 1);
        if (typed.startsWith("[:")) {
            return WORDS.sentence(
                    typed.startsWith("[:^") ? "posix.not" : "posix",
                    typed.substring(2, typed.length() - 2).replace("^", ""));
        }
        if (typed.startsWith("[")) {
            return WORDS.sentence("class.inner", Visible.quoted(typed, LONGEST_CODE));
        }
        return dash > 0 && symbols.size() > 1
                ? WORDS.sentence("range", typed.substring(0, dash), typed.substring(dash + 1))
                : symbol(typed.length() == 1 || symbols.isEmpty() ? typed.charAt(0) : symbols.first());
    }

    private static Sentence symbol(int symbol) {
        int known = " \t\n\r".indexOf(symbol);
        return known >= 0 ? WORDS.sentence("blank." + known) : Sentence.code(Visible.symbol(symbol));
    }

    private static Sentence times(Quantifier counts) {
        String key = counts.isUnbounded()
                ? (counts.min() < 2 ? "from" + counts.min() : "atLeast")
                : counts.isOptional()
                        ? "optional"
                        : counts.min() == counts.max() ? (counts.max() == 1 ? "once" : "exactly") : "between";
        return WORDS.sentence("greed." + counts.greed(), WORDS.sentence("times." + key, counts.min(), counts.max()));
    }

    private Sentence switches(String typed) {
        int minus = typed.indexOf('-');
        return Sentence.join(
                "; ",
                tree.dialect().flavor().flags().stream()
                        .filter(flag -> typed.indexOf(flag.letter()) >= 0)
                        .map(flag -> WORDS.sentence(
                                minus >= 0 && typed.lastIndexOf(flag.letter()) > minus ? "flag.off" : "flag.on",
                                flag.letter(),
                                flag.description()))
                        .toList());
    }

    private Explanation part(Span span, Sentence words, List<Explanation> parts) {
        return new Explanation(span, Visible.head(tree.source(), span.start(), span.end(), LONGEST_CODE), words, parts);
    }
}
