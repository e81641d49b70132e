package io.regmend.explain.pitfall;

import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;
import java.util.List;

/** An unescaped dot in the name of a file or a host. {@code example.com} also matches "exampleXcom". */
final class BareDot implements Pitfall {
    private static final List<String> ENDINGS =
            List.of("com", "org", "net", "edu", "gov", "txt", "csv", "pdf", "png", "jpg", "html", "json", "xml", "log");

    @Override
    public void inspect(Node node, Lint lint) {
        String source = lint.tree().source();
        int next = node.span().end();
        boolean dot = node instanceof Node.SymbolClass
                && node.span().of(source).equals(".")
                && !lint.siblings(node, false).isEmpty();
        if (dot
                && ENDINGS.stream()
                        .anyMatch(ending -> source.startsWith(ending, next)
                                && (next + ending.length() == source.length()
                                        || !Character.isLetter(source.charAt(next + ending.length()))))) {
            lint.report(
                    "bare-dot", node.span(), "\\.", TextEdit.insert(node.span().start(), "\\"));
        }
    }
}
