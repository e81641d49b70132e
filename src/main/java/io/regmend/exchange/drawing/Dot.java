package io.regmend.exchange.drawing;

import io.regmend.automata.Automaton.Role;
import io.regmend.layout.Arrow;
import io.regmend.layout.Drawing;
import io.regmend.layout.StateShape;
import io.regmend.layout.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A drawing as Graphviz DOT. It has no positions, so that it can be edited and laid out anew. */
final class Dot {
    private Dot() {}

    static String of(Drawing drawing) {
        SourceLines out = new SourceLines();
        out.line("digraph automaton {");
        out.line("  graph [rankdir=LR, nodesep=0.4, pad=0.15, fontname=\"%s\"];", Text.FONT);
        out.line("  node [shape=circle, width=0.6, margin=0.03, fontsize=13, fontname=\"%s\"];", Text.FONT);
        out.line("  edge [arrowsize=0.7, fontsize=12, fontname=\"%s\"];", Text.FONT);
        drawing.note().ifPresent(note -> out.line("  label=\"%s\";", escaped(note.text())));
        drawing.nodes().forEach(node -> out.line("  q%s [%s];", node.id(), attributes(node)));
        if (!drawing.start().isEmpty()) {
            out.line("  start [shape=none, label=\"\", width=0, height=0];");
            out.line("  start -> q0;");
        }
        for (Arrow arrow : drawing.arrows()) {
            String label = arrow.text()
                    .map(text -> " [label=\"" + escaped(text.text()) + "\"]")
                    .orElse("");
            out.line("  q%s -> q%s%s;", arrow.from(), arrow.to(), label);
        }
        out.line("}");
        return out.toString();
    }

    /**
     * The caption is a smaller line inside the shape, because Graphviz would let an outside label overlap the edges.
     */
    private static String attributes(StateShape node) {
        List<String> lines = new ArrayList<>(
                node.name().stream().map(line -> markup(line.text())).toList());
        node.caption().ifPresent(text -> lines.add("<font point-size=\"9\">" + markup(text.text()) + "</font>"));
        List<String> attributes = new ArrayList<>();
        attributes.add(lines.isEmpty() ? "label=\"\"" : "label=<" + String.join("<br/>", lines) + ">");
        boolean wide = node.width() > node.height()
                || node.caption()
                        .filter(text -> text.width() > 2 * node.width())
                        .isPresent();
        if (node.role() == Role.GUARD || wide) {
            attributes.add("shape=box, margin=0.1");
        }
        List<String> styles = new ArrayList<>();
        if (wide && node.role() != Role.GUARD) {
            styles.add("rounded");
        }
        if (node.role() != Role.PLAIN) {
            styles.add(node.role() == Role.TRAP ? "filled,dashed" : "filled");
            attributes.add("fillcolor=gray94");
        }
        if (!styles.isEmpty()) {
            attributes.add(styles.stream().collect(Collectors.joining(",", "style=\"", "\"")));
        }
        if (node.accepting()) {
            attributes.add("peripheries=2");
        }
        return String.join(", ", attributes);
    }

    /** Graphviz reads entities and backslash codes such as \N in both kinds of label. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("\\", "\\\\").replace("\"", "&quot;");
    }

    /** Escapes a text for an HTML-like label. A leading ] is escaped too, as some Graphviz versions drop a lone one. */
    private static String markup(String text) {
        return escaped(text).replace("<", "&lt;").replace(">", "&gt;").replaceFirst("^]", "&#93;");
    }
}
