package io.regmend.repair.edit;

import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Node.SymbolClass.Form;
import io.regmend.syntax.Node.SymbolClass.Member;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Adds symbols to a literal or a class, or removes them, with the smallest possible text edit.
 *
 * @param place the node, with its quantifier if it has one
 */
public record ClassEditor(Stretch place, Node node, SymbolSet symbols) {
    private static final int MOST_RANGES = 5;

    /** An editor for a stretch that is one literal or class, perhaps repeated. Empty if the flavor has no classes. */
    public static Optional<ClassEditor> of(Stretch stretch) {
        return stretch.only(Node.class)
                .filter(node -> stretch.parts().notation().has(Notation.Construct.CLASSES))
                .map(node -> node instanceof Node.Repeat repeat ? repeat.body() : node)
                .flatMap(node -> node.oneOf().map(symbols -> new ClassEditor(stretch, node, symbols)));
    }

    public Optional<Node.Repeat> repeat() {
        return place.only(Node.Repeat.class);
    }

    /** Whether the class is repeated, so that it may take more than one symbol. */
    public boolean isRun() {
        return repeat().filter(repeat -> repeat.quantifier().max() > 1).isPresent();
    }

    public boolean isLiteral() {
        return node instanceof Node.Literal;
    }

    /** Whether the class is written by what it excludes, as {@code .}, {@code \S} and {@code [^/]} are. */
    public boolean isNegative() {
        return is(Form.ANY) || is(Form.NEGATED_BRACKETS) || isNegatedEscape();
    }

    public String text() {
        return place.parts().outline().text(node);
    }

    public List<TextEdit> become(String operand) {
        return List.of(new TextEdit(node.span(), operand));
    }

    public List<TextEdit> add(SymbolSet added) {
        if (is(Form.NEGATED_BRACKETS)) {
            return without(added, symbols.complement()).orElseGet(() -> become("."));
        }
        List<TextEdit> edits = new ArrayList<>(add(style().members(added)));
        if (is(Form.BRACKETS)) {
            members().stream()
                    .filter(member -> added.containsAll(member.symbols()))
                    .forEach(member -> edits.add(TextEdit.delete(member.span())));
        }
        return edits;
    }

    /** Adds members that are already spelled. The class must not be negative. */
    public List<TextEdit> add(String members) {
        if (node instanceof Node.Literal literal) {
            String own = style().members(SymbolSet.of(literal.symbol()));
            return become("[" + (own.equals("-") ? members + own : own + members) + "]");
        }
        return is(Form.BRACKETS) ? listing(members) : become("[" + text() + members + "]");
    }

    /** Removes symbols. The result is empty if no member would be left, or the rest would need many ranges. */
    public Optional<List<TextEdit>> remove(SymbolSet removed) {
        if (is(Form.BRACKETS)) {
            return without(removed, symbols);
        }
        if (is(Form.NEGATED_BRACKETS)) {
            return Optional.of(listing(style().members(removed)));
        }
        if (isNegative()) {
            return Optional.of(become(
                    "[^" + (is(Form.ANY) ? "" : text().toLowerCase(Locale.ROOT)) + style().members(removed) + "]"));
        }
        return Optional.of(symbols.intersection(Kinds.ASCII).minus(removed))
                .filter(rest -> !rest.isEmpty() && rest.ranges().size() <= MOST_RANGES)
                .map(rest -> become(style().anyOf(rest)));
    }

    /** The class as it would read without some symbols. */
    public Optional<String> textWithout(SymbolSet removed) {
        return remove(removed).map(edits -> {
            String whole = TextEdit.apply(place.parts().source(), edits);
            String text = whole.substring(
                    node.span().start(),
                    whole.length()
                            - (place.parts().source().length() - node.span().end()));
            return text.equals("[\\w]") || text.equals("[\\d]") ? text.substring(1, text.length() - 1) : text;
        });
    }

    /** The single symbols in the brackets, such as the underscore in {@code [a-z_]}. */
    public SymbolSet loneMembers() {
        return members().stream()
                .map(Member::symbols)
                .filter(member -> member.size() == 1)
                .reduce(SymbolSet.NONE, SymbolSet::union);
    }

    public List<Member> members() {
        return node instanceof Node.SymbolClass some ? some.members() : List.of();
    }

    private Style style() {
        return new Style(place.parts());
    }

    private boolean isNegatedEscape() {
        return List.of("\\S", "\\D", "\\W").contains(text());
    }

    private boolean is(Form form) {
        return node instanceof Node.SymbolClass some
                && some.form() == form
                && (form == Form.ANY || !some.members().isEmpty())
                && !text().contains("&&");
    }

    /** Adds members at the end of the class. A final dash stays last, or it would turn into a range. */
    private List<TextEdit> listing(String members) {
        Span last = members().get(members().size() - 1).span();
        boolean dash = last.of(place.parts().source()).equals("-");
        return List.of(TextEdit.insert(dash ? last.start() : last.end(), members));
    }

    /** Removes symbols from the members in the brackets. {@code listed} is the union of those members. */
    private Optional<List<TextEdit>> without(SymbolSet removed, SymbolSet listed) {
        List<TextEdit> edits = new ArrayList<>();
        for (Member member : members()) {
            if (member.symbols().overlaps(removed)) {
                SymbolSet rest = member.symbols().intersection(Kinds.ASCII).minus(removed);
                if (rest.ranges().size() > MOST_RANGES) {
                    return Optional.empty();
                }
                edits.add(new TextEdit(member.span(), place.parts().notation().members(rest)));
            }
        }
        return Optional.of(edits).filter(some -> !removed.containsAll(listed));
    }
}
