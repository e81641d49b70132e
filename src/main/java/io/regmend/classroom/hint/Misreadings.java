package io.regmend.classroom.hint;

import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Changes for a beginner who misread a sign, for example by writing {@code .} for a full stop. */
final class Misreadings {
    private static final List<String> ANCHORS = List.of("^", "$", "\\b");

    private static final SymbolSet SIGNS = SymbolSet.of(".+*?(){}^$|[");

    private Misreadings() {}

    /** Lists such changes for a pattern. {@code wanted} holds the symbols that occur in right texts. */
    static List<Tweak> in(SyntaxTree tree, Setting setting, SymbolSet wanted) {
        if (setting.dialect().flavor().has(Flavor.Trait.FORMAL)) {
            return setting.dialect().course().orElse("").contains("?") ? List.of() : questionMarks(tree);
        }
        List<Tweak> found = new ArrayList<>();
        Span all = new Span(0, tree.source().length());
        for (Node node : tree.nodes()) {
            String text = tree.text(node.span());
            if (node instanceof Node.Repeat loop) {
                found.add(escaped(tree, loop.quantifierSpan(), 1.9));
            } else if (node instanceof Node.Group group && group.opener().length() == 1) {
                found.add(new Tweak(
                        Tweak.Kind.ESCAPE,
                        node.span(),
                        "\\(" + tree.text(group.body().span()) + "\\)",
                        1.9));
            } else if (node instanceof Node.Group group && group.kind().isLookaround()) {
                found.add(new Tweak(
                        Tweak.Kind.LOOK_FURTHER, node.span(), text.substring(0, text.length() - 1) + "$)", 1.5));
                found.add(new Tweak(
                        Tweak.Kind.LOOK_FURTHER,
                        node.span(),
                        tree.text(group.opener()) + ".*"
                                + text.substring(group.opener().length()),
                        1.5));
            } else if (text.equals(".")) {
                found.add(escaped(tree, node.span(), 1.2));
            } else if (node instanceof Node.SymbolClass && text.matches("\\[[\\p{L}\\p{N}|]{2,}]")) {
                String inner = text.substring(1, text.length() - 1);
                found.add(new Tweak(
                        Tweak.Kind.CLASS_AS_GROUP,
                        node.span(),
                        node.span().equals(all) ? inner : "(" + inner + ")",
                        1.3));
            } else if (ANCHORS.contains(text) && node.children().isEmpty()) {
                found.add(escaped(tree, node.span(), 1.9));
                ANCHORS.stream()
                        .filter(other -> !other.equals(text))
                        .forEach(other -> found.add(new Tweak(Tweak.Kind.OTHER_ANCHOR, node.span(), other, 1.4)));
            }
        }
        found.add(escaped(tree, all, 2));
        // If no right text has the sign, escaping it would only keep that part from ever matching.
        found.removeIf(tweak -> tweak.kind() == Tweak.Kind.ESCAPE
                && !wanted.containsAll(SymbolSet.of(tree.text(tweak.part())).intersection(SIGNS)));
        String source = tree.source();
        if (source.length() > 2 && "/\"'".indexOf(source.charAt(0)) >= 0 && source.endsWith(source.substring(0, 1))) {
            found.add(new Tweak(Tweak.Kind.DELIMITERS, all, source.substring(1, source.length() - 1), 0.9));
        }
        found.addAll(bars(tree));
        return found;
    }

    /**
     * Turns {@code +} into a bar, since a theory course writes {@code (a+b)} for a choice. There is one change for all
     * sequences together, and one for each sequence alone.
     */
    private static List<Tweak> bars(SyntaxTree tree) {
        List<List<TextEdit>> rows = tree.nodes().stream()
                .filter(Node.Sequence.class::isInstance)
                .map(row -> row.children().stream()
                        .limit(row.children().size() - 1L)
                        .flatMap(part -> part instanceof Node.Repeat loop
                                        && tree.text(loop.quantifierSpan()).equals("+")
                                ? Stream.of(new TextEdit(
                                        loop.quantifierSpan(), tree.notation().or()))
                                : Stream.empty())
                        .toList())
                .filter(edits -> !edits.isEmpty())
                .toList();
        return Stream.concat(Stream.of(rows.stream().flatMap(List::stream).toList()), rows.stream())
                .filter(edits -> !edits.isEmpty())
                .distinct()
                .map(edits -> edits.stream().map(TextEdit::span).toList())
                .map(spans -> new Tweak(
                        Tweak.Kind.PLUS_AS_OR, spans.get(0), tree.notation().or(), 1.1, spans.subList(1, spans.size())))
                .toList();
    }

    /** Turns {@code a?} into {@code (a+ε)}. A textbook has no such operator, so it reads ? as a symbol. */
    private static List<Tweak> questionMarks(SyntaxTree tree) {
        List<Tweak> found = new ArrayList<>();
        Notation notation = tree.notation();
        for (Node row : tree.nodes()) {
            List<Node> parts = row instanceof Node.Sequence ? row.children() : List.of();
            for (int i = 1; i < parts.size(); i++) {
                if (tree.text(parts.get(i).span()).equals("?")) {
                    Span before = parts.get(i - 1).span();
                    found.add(new Tweak(
                            Tweak.Kind.MARK_AS_OPTION,
                            new Span(before.start(), parts.get(i).span().end()),
                            notation.group(tree.text(before) + notation.or() + notation.empty()),
                            0.5));
                }
            }
        }
        return found;
    }

    private static Tweak escaped(SyntaxTree tree, Span part, double cost) {
        return new Tweak(Tweak.Kind.ESCAPE, part, tree.notation().literal(tree.text(part)), cost);
    }
}
