package io.regmend.flavor.java;

import io.regmend.syntax.literal.StringPiece;
import io.regmend.syntax.literal.StringPiece.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Strips a text block as section 3.10.6 of the Java Language Specification says. The common indent is removed, and so
 * is white space at the end of a line. The line of the closing quotes counts for the indent even if it is blank.
 */
final class JavaTextBlock {
    private JavaTextBlock() {}

    static List<StringPiece> stripped(List<StringPiece> pieces) {
        List<List<StringPiece>> lines = lines(pieces);
        int indent = margin(lines.get(lines.size() - 1));
        for (List<StringPiece> line : lines) {
            indent = margin(line) < line.size() ? Math.min(indent, margin(line)) : indent;
        }
        List<StringPiece> kept = new ArrayList<>();
        for (List<StringPiece> line : lines) {
            boolean broken = !line.isEmpty() && isBreak(line.get(line.size() - 1));
            int end = line.size();
            while (end > 0 && isBlank(line.get(end - 1))) {
                end--;
            }
            kept.addAll(line.subList(Math.min(indent, end), end));
            kept.addAll(line.subList(line.size() - (broken ? 1 : 0), line.size()));
        }
        int last = kept.size() - 1;
        if (last > 0 && isBreak(kept.get(last))) {
            kept.set(last, new StringPiece(Kind.LAST_BREAK, kept.get(last).span(), "\n"));
        }
        return kept;
    }

    /** Splits into lines, each with its line break. An escaped line break adds no symbol, but still ends its line. */
    private static List<List<StringPiece>> lines(List<StringPiece> pieces) {
        List<List<StringPiece>> lines = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < pieces.size(); at++) {
            if (isBreak(pieces.get(at)) || pieces.get(at).value().isEmpty()) {
                lines.add(pieces.subList(start, at + 1));
                start = at + 1;
            }
        }
        lines.add(pieces.subList(start, pieces.size()));
        return lines;
    }

    private static int margin(List<StringPiece> line) {
        return (int) line.stream().takeWhile(JavaTextBlock::isBlank).count();
    }

    private static boolean isBreak(StringPiece piece) {
        return isBlank(piece) && piece.value().equals("\n");
    }

    private static boolean isBlank(StringPiece piece) {
        return (piece.kind() == Kind.PLAIN || piece.kind() == Kind.UNICODE)
                && piece.value().isBlank();
    }
}
