package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Node.SymbolClass.Form;
import io.regmend.syntax.Node.SymbolClass.Member;
import io.regmend.syntax.Outline;
import io.regmend.syntax.SymbolSet;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the smallest text edit that gives a literal or a class other members. */
record ClassEditor(Node node, SymbolSet symbols, Outline outline) {
    private static final int MOST_RANGES = 5;

    /** An edit of one member, which {@code adds} so many symbols. */
    record MemberEdit(String before, TextEdit edit, int adds) {}

    /** Nothing for any other node. */
    static Optional<ClassEditor> of(Node node, Outline outline) {
        return symbolsOf(node).map(symbols -> new ClassEditor(node, symbols, outline));
    }

    static Optional<SymbolSet> symbolsOf(Node node) {
        if (node instanceof Node.Literal literal) {
            return Optional.of(literal.folding().variants(literal.symbol()));
        }
        return node instanceof Node.SymbolClass some ? Optional.of(some.symbols()) : Optional.empty();
    }

    boolean isLiteral() {
        return node instanceof Node.Literal;
    }

    String text() {
        return outline.text(node);
    }

    /** Those of a class in plain brackets; else none. */
    List<Member> members() {
        return is(Form.BRACKETS) ? ((Node.SymbolClass) node).members() : List.of();
    }

    TextEdit become(String operand) {
        return outline.replaceOperand(node, operand);
    }

    List<TextEdit> add(SymbolSet added) {
        return add(added, outline.notation().members(added));
    }

    /** {@code members} is how the symbols are spelled. */
    List<TextEdit> add(SymbolSet added, String members) {
        if (node instanceof Node.Literal literal) {
            return List.of(become("[" + outline.notation().members(SymbolSet.of(literal.symbol())) + members + "]"));
        }
        if (is(Form.ANY) || symbols.union(added).equals(SymbolSet.ALL)) {
            return List.of(become(outline.notation().anyOf(SymbolSet.ALL)));
        }
        if (is(Form.BRACKETS)) {
            return List.of(TextEdit.insert(safeEnd(), members));
        }
        return Optional.of(added)
                .filter(some -> is(Form.NEGATED_BRACKETS))
                .flatMap(some -> without(some, symbols.complement()))
                .orElseGet(() -> List.of(
                        TextEdit.insert(node.span().start(), "["),
                        TextEdit.insert(node.span().end(), members + "]")));
    }

    /** Adds whole kinds, and drops the members that they make needless. */
    List<TextEdit> addAll(SymbolSet kinds, String spelled) {
        List<TextEdit> edits = new ArrayList<>(add(kinds, spelled));
        members().stream()
                .filter(member -> kinds.containsAll(member.symbols()))
                .forEach(member -> edits.add(TextEdit.delete(member.span())));
        return edits;
    }

    /** Nothing where no member would be left, or the rest would be long to spell. */
    Optional<List<TextEdit>> remove(SymbolSet removed) {
        SymbolSet rest = symbols.minus(removed);
        String members = outline.notation().members(removed);
        if (is(Form.BRACKETS)) {
            return without(removed, symbols);
        }
        if (is(Form.NEGATED_BRACKETS)) {
            return Optional.of(List.of(TextEdit.insert(safeEnd(), members)));
        }
        if (is(Form.ANY) || List.of("\\S", "\\D", "\\W").contains(text())) {
            return Optional.of(
                    List.of(become("[^" + (is(Form.ANY) ? "" : text().toLowerCase(Locale.ROOT)) + members + "]")));
        }
        return Optional.of(List.of(become(outline.notation().anyOf(rest))))
                .filter(edits -> !rest.isEmpty() && rest.ranges().size() <= MOST_RANGES);
    }

    /** One escape for another, alone or as a member. */
    Optional<TextEdit> swapped(String escape, String other) {
        return Stream.concat(Stream.of(node.span()), members().stream().map(Member::span))
                .filter(span -> span.of(outline.tree().source()).equals(escape))
                .map(span -> new TextEdit(span, other))
                .findFirst();
    }

    /** A range made longer, just so far that it reaches some symbols of its own kind. */
    Optional<MemberEdit> stretched(SymbolSet lacking) {
        return members().stream()
                .filter(member ->
                        member.symbols().size() > 1 && member.symbols().ranges().size() == 1)
                .flatMap(member -> {
                    SymbolSet both = member.symbols().union(lacking);
                    SymbolSet range =
                            SymbolSet.range(both.first(), both.symbols().max().orElseThrow());
                    return NamedClass.of(both.first())
                            .filter(kind -> kind.symbols().containsAll(range)
                                    && !range.minus(both).overlaps(symbols))
                            .map(kind -> new MemberEdit(
                                    textOf(member),
                                    new TextEdit(
                                            member.span(), outline.notation().members(range)),
                                    range.minus(symbols).size()))
                            .stream();
                })
                .findFirst();
    }

    private boolean is(Form form) {
        return node instanceof Node.SymbolClass some
                && some.form() == form
                && (form == Form.ANY || !some.members().isEmpty())
                && !text().contains("&&");
    }

    private String textOf(Member member) {
        return member.span().of(outline.tree().source());
    }

    /** After the last member, unless that is a bare dash, which what follows it would turn into a range. */
    private int safeEnd() {
        List<Member> all = ((Node.SymbolClass) node).members();
        if (all.isEmpty()) {
            return node.span().end() - 1;
        }
        Member last = all.get(all.size() - 1);
        return textOf(last).equals("-") ? last.span().start() : last.span().end();
    }

    /** Takes symbols out of the members between the brackets, which together are {@code listed}. */
    private Optional<List<TextEdit>> without(SymbolSet removed, SymbolSet listed) {
        List<Member> hit = ((Node.SymbolClass) node)
                .members().stream()
                        .filter(member -> member.symbols().overlaps(removed))
                        .toList();
        if (removed.containsAll(listed)
                || hit.stream()
                        .anyMatch(member ->
                                member.symbols().minus(removed).ranges().size() > MOST_RANGES)) {
            return Optional.empty();
        }
        return Optional.of(hit.stream()
                .map(member -> new TextEdit(
                        member.span(),
                        outline.notation().members(member.symbols().minus(removed))))
                .toList());
    }
}
