package io.regmend.translate;

import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The comments and the white space between the parts of a pattern. Each gap is written only once. */
final class Spacing {
    private final String source;
    private final List<Span> comments = new ArrayList<>();
    private final NavigableMap<Integer, Span> gaps = new TreeMap<>();
    private int kept;

    Spacing(SyntaxTree tree) {
        source = tree.source();
        int start = 0;
        for (Token token : Token.of(source, tree.dialect())) {
            if (token.kind() == Token.Kind.COMMENT) {
                comments.add(token.span());
            } else {
                gaps.put(start, new Span(start, token.span().start()));
                start = token.span().end();
            }
        }
        gaps.put(start, new Span(start, source.length()));
        if (tree.dialect().flavor().has(Flavor.Trait.FORMAL)) {
            gaps.clear();
        }
    }

    /** The gap at an offset, with as much of its comments and white space as the target flavor allows. */
    String at(int offset, TargetFlavor target) {
        Map.Entry<Integer, Span> found = gaps.floorEntry(offset);
        if (found == null || found.getValue().end() < offset) {
            return "";
        }
        Span gap = found.getValue();
        gaps.remove(gap.start());
        boolean spaced = target.dialect().flags().contains(Flag.COMMENTS);
        StringBuilder text = new StringBuilder();
        int at = gap.start();
        for (Span comment : comments.stream().filter(gap::contains).toList()) {
            text.append(spaced ? blanks(at, comment.start()) : "").append(comment(comment, spaced, target));
            at = comment.end();
        }
        return text + (spaced ? blanks(at, gap.end()) : "");
    }

    boolean hasLostComments() {
        return kept
                < comments.stream()
                        .filter(comment -> !comment.of(source).isBlank())
                        .count();
    }

    private String blanks(int from, int to) {
        return source.substring(from, to).replaceAll("[^ \\t\\r\\n]", "");
    }

    private String comment(Span span, boolean spaced, TargetFlavor target) {
        String own = span.of(source);
        if (own.isBlank()) {
            return spaced ? blanks(span.start(), span.end()) : "";
        }
        boolean bracketed = own.startsWith("(?#");
        String written = "";
        if (bracketed ? target.read(own).isPresent() && !target.isFormal() : spaced) {
            boolean ended = bracketed
                    || own.endsWith("\n")
                    || span.end() == source.length()
                    || source.startsWith("\n", span.end());
            written = ended ? own : own + "\n";
        } else if (spaced) {
            written = "# " + own.substring("(?#".length(), own.length() - 1).replaceAll("\\R", " ") + "\n";
        }
        kept += written.isEmpty() ? 0 : 1;
        return written;
    }
}
