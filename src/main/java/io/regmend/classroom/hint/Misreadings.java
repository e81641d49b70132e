package io.regmend.classroom.hint;

import io.regmend.repair.Setting;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;

/** The changes for a beginner who took a sign for something else than it is. */
final class Misreadings {
    private static final List<String> ANCHORS = List.of("^", "$", "\\b");

    private Misreadings() {}

    static List<Tweak> in(SyntaxTree tree, Setting setting) {
        if (setting.dialect().flavor().has(Flavor.Trait.FORMAL)) {
            return List.of();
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
        return found;
    }

    private static Tweak escaped(SyntaxTree tree, Span part, double cost) {
        return new Tweak(Tweak.Kind.ESCAPE, part, tree.notation().literal(tree.text(part)), cost);
    }
}
