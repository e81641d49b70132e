package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Span;
import io.regmend.syntax.SymbolSet;
import io.regmend.syntax.TextEdit;
import java.util.List;

/** Makes the smallest text edit that gives a literal or a class more members. */
final class ClassEditor {
    private final Node node;
    private final Outline outline;
    private final Notation notation;

    /** For a literal or a class. */
    ClassEditor(Node node, Outline outline) {
        this.node = node;
        this.outline = outline;
        this.notation = outline.notation();
    }

    SymbolSet symbols() {
        return node instanceof Node.Literal literal
                ? literal.folding().variants(literal.symbol())
                : ((Node.SymbolClass) node).symbols();
    }

    List<TextEdit> add(SymbolSet symbols) {
        return add(symbols, notation.members(symbols));
    }

    List<TextEdit> add(NamedClass named) {
        boolean whole = named.symbols().intersection(symbols()).isEmpty() || named != NamedClass.LETTER;
        return whole
                ? add(named.symbols(), named.members(outline.text(node)))
                : add(named.symbols().minus(symbols()));
    }

    private List<TextEdit> add(SymbolSet symbols, String members) {
        if (node instanceof Node.Literal literal) {
            return List.of(outline.replaceOperand(
                    node, "[" + notation.members(SymbolSet.of(literal.symbol())) + members + "]"));
        }
        Node.SymbolClass old = (Node.SymbolClass) node;
        boolean plain = !outline.text(node).contains("&&");
        if (old.form() == Node.SymbolClass.Form.ANY) {
            return List.of(outline.replaceOperand(node, notation.anyOf(SymbolSet.ALL)));
        } else if (old.form() == Node.SymbolClass.Form.BRACKETS && plain) {
            return List.of(TextEdit.insert(safeEnd(old), members));
        } else if (old.form() == Node.SymbolClass.Form.NEGATED_BRACKETS && plain && canExclude(old, symbols)) {
            return without(old, symbols);
        }
        return List.of(
                TextEdit.insert(node.span().start(), "["),
                TextEdit.insert(node.span().end(), members + "]"));
    }

    /** After the last member, unless that is a bare dash, which what follows it would turn into a range. */
    private int safeEnd(Node.SymbolClass old) {
        Span last = old.members().get(old.members().size() - 1).span();
        return last.of(outline.tree().source()).equals("-") ? last.start() : last.end();
    }

    /** Whether the members that hold the symbols can be spelled without them, and some member is left. */
    private static boolean canExclude(Node.SymbolClass old, SymbolSet symbols) {
        return !symbols.containsAll(old.symbols().complement())
                && old.members().stream()
                        .map(Node.SymbolClass.Member::symbols)
                        .allMatch(member -> member.intersection(symbols).isEmpty()
                                || member.ranges().size() <= 2);
    }

    private List<TextEdit> without(Node.SymbolClass old, SymbolSet symbols) {
        return old.members().stream()
                .filter(member -> !member.symbols().intersection(symbols).isEmpty())
                .map(member -> new TextEdit(
                        member.span(), notation.members(member.symbols().minus(symbols))))
                .toList();
    }
}
