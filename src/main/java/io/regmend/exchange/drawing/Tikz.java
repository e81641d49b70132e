package io.regmend.exchange.drawing;

import io.regmend.layout.Arrow;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.layout.StateShape;
import io.regmend.layout.Text;
import io.regmend.words.Messages;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A drawing as one {@code tikzpicture}, in ASCII alone, so that every LaTeX engine takes it. */
final class Tikz {
    /** Points for a unit of the drawing, which makes a name about as large as a document's text. */
    private static final double SCALE = 0.7;

    /** What TeX reads as a command, joins into a ligature, or has made active for some language. */
    private static final String SPECIAL = "\\{}$&#^_%~\"<>|`'-,:;!?";

    /** TeX's commands for the combining marks. */
    private static final Map<Integer, String> ACCENTS =
            Map.of(0x300, "`", 0x301, "'", 0x302, "^", 0x303, "~", 0x308, "\"", 0x30A, "r", 0x30C, "v", 0x327, "c");

    private static final String STYLES = """
            \\begin{tikzpicture}[x=%1$spt, y=-%1$spt, line width=0.6pt, line join=round,
              every node/.style={inner sep=0pt, outer sep=0pt},
              edge/.style={-{Stealth[length=6pt, width=5pt, inset=0pt]}},
              plain/.style={fill=white}, guard/.style={fill=black!6}, trap/.style={fill=black!6, dashed},
              word/.style={anchor=base, font=\\ttfamily},
              long/.style={word, font=\\ttfamily\\small},
              small/.style={word, font=\\ttfamily\\footnotesize, text=black!75}]""";

    private final SourceLines out = new SourceLines();

    private Tikz() {}

    static String of(Drawing drawing) {
        return new Tikz().write(drawing);
    }

    private String write(Drawing drawing) {
        out.line("%% %s", Messages.of("exchange").text("tikz.usage"));
        out.line(STYLES, SCALE);
        if (!drawing.start().isEmpty()) {
            arrow(drawing.start());
        }
        drawing.arrows().forEach(arrow -> {
            arrow(arrow.points());
            arrow.text().ifPresent(this::text);
        });
        drawing.nodes().forEach(this::state);
        Point foot = new Point(drawing.bounds().centre().x(), drawing.bounds().bottom() + Text.SMALL_SIZE);
        drawing.note().ifPresent(note -> text(new Text(note.text(), foot, Text.SMALL_SIZE)));
        out.line("\\end{tikzpicture}");
        return out.toString();
    }

    /** TikZ shortens the last segment for the head, so that segment must be longer than the head. */
    private void arrow(List<Point> line) {
        Point tip = line.get(line.size() - 1);
        int last = line.size() - 2;
        while (last > 0 && line.get(last).distance(tip) < Arrow.HEAD_LENGTH + 1) {
            last--;
        }
        String shaft = line.subList(0, last + 1).stream().map(Tikz::place).collect(Collectors.joining(" -- "));
        out.line("  \\draw[edge] %s -- %s;", shaft, place(tip));
    }

    private void state(StateShape node) {
        outline(node, node.role().name().toLowerCase(Locale.ROOT), 0);
        if (node.accepting()) {
            outline(node, "solid", StateShape.RING_GAP);
        }
        node.name().forEach(this::text);
        node.caption().ifPresent(this::text);
    }

    private void outline(StateShape node, String style, double inset) {
        double corner = node.corner() - inset;
        if (node.width() == 2 * node.corner() && node.height() == node.width()) {
            out.line("  \\draw[%s] %s circle[radius=%s];", style, place(node.centre()), corner);
        } else {
            Point half = new Point(node.width() / 2 - inset, node.height() / 2 - inset);
            out.line(
                    "  \\draw[%s, rounded corners=%spt] %s rectangle %s;",
                    style,
                    corner * SCALE,
                    place(node.centre().minus(half)),
                    place(node.centre().plus(half)));
        }
    }

    private void text(Text text) {
        String style = text.size() <= Text.SMALL_SIZE ? "small" : text.size() <= Text.LONG_NAME_SIZE ? "long" : "word";
        String escaped = text.text().codePoints().mapToObj(Tikz::escaped).collect(Collectors.joining());
        out.line(
                "  \\node[%s] at %s {%s};", style, place(new Point(text.centre().x(), text.baseline())), escaped);
    }

    private static String place(Point point) {
        return SourceLines.format("(%s,%s)", point.x(), point.y());
    }

    /** A Latin letter with one of TeX's accents, or else the symbol's code. */
    private static String beyondAscii(int symbol) {
        String parts = Normalizer.normalize(Character.toString(symbol), Normalizer.Form.NFD);
        boolean accented = parts.length() == 2 && parts.charAt(0) <= 'z' && Character.isLetter(parts.charAt(0));
        String accent = accented ? ACCENTS.get((int) parts.charAt(1)) : null;
        return accent == null
                ? String.format(Locale.ROOT, "{\\tiny U+%04X}", symbol)
                : "\\" + accent + "{" + parts.charAt(0) + "}";
    }

    private static String escaped(int symbol) {
        if (symbol >= '₀' && symbol <= '₉') {
            return "$_" + (symbol - '₀') + "$";
        }
        return switch (symbol) {
            case ' ' -> "\\ ";
            case 'ε' -> "$\\varepsilon$";
            case 'λ' -> "$\\lambda$";
            case '∅' -> "$\\emptyset$";
            case 'Σ' -> "$\\Sigma$";
            case '…' -> "$\\ldots$";
            case '␣' -> "\\textvisiblespace{}";
            case '↵' -> "$\\hookleftarrow$";
            case '⇥' -> "$\\rightarrow\\!\\!|$";
            case '⇤' -> "$|\\!\\!\\leftarrow$";
            case '‹' -> "$\\langle$";
            case '›' -> "$\\rangle$";
            case '–' -> "{-}";
            default -> {
                if (symbol > '~') {
                    yield beyondAscii(symbol);
                }
                yield SPECIAL.indexOf(symbol) < 0 ? Character.toString(symbol) : "{\\char" + symbol + "}";
            }
        };
    }
}
