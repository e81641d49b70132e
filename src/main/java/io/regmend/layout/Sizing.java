package io.regmend.layout;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Edge;
import io.regmend.automata.Automaton.State;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives states and edges their texts and sizes. All of them still lie at the origin. */
final class Sizing {
    private static final int LINE_LENGTH = 16;
    private static final int LONGEST_NAME = 5 * LINE_LENGTH - 1;
    private static final int LONGEST_TEXT = 28;

    /** Between the last two states of a state elimination, there is room for the whole result. */
    private static final int LONGEST_LONE_TEXT = 80;

    private static final int LONGEST_LARGE_NAME = 3;
    private static final double PADDING = 10;

    private Sizing() {}

    static List<StateShape> nodes(Automaton automaton, DrawnStates part) {
        return part.states().stream()
                .map(id -> node(id, automaton.states().get(id), part.border().contains(id)))
                .toList();
    }

    static List<Arrow> arrows(Automaton automaton, DrawnStates part) {
        double size = automaton.hasSymbolsOnEdges() ? Text.EDGE_SIZE : Text.SMALL_SIZE;
        int longest = part.states().size() <= 2 ? LONGEST_LONE_TEXT : LONGEST_TEXT;
        List<Arrow> arrows = new ArrayList<>();
        for (int from : part.states()) {
            for (Edge edge : automaton.states().get(from).edges()) {
                if (part.states().contains(edge.to())) {
                    arrows.add(new Arrow(from, edge.to(), List.of(), text(wording(edge, longest), size)));
                }
            }
        }
        return arrows;
    }

    /** The text of an edge. A lone dot or comma is quoted, as it is easy to miss and a dot could mean "any symbol". */
    private static String wording(Edge edge, int longest) {
        boolean speck = edge.on().size() == 1 && List.of(".", ",").contains(edge.text());
        return speck ? "'" + edge.text() + "'" : cut(edge.text(), longest);
    }

    private static StateShape node(int id, State state, boolean onBorder) {
        List<Text> name = lines(cut(state.name(), LONGEST_NAME));
        double textWidth = name.stream().mapToDouble(Text::width).max().orElse(0);
        double textHeight = name.stream().mapToDouble(Text::height).sum();
        double ring = state.accepting() ? StateShape.RING_GAP : 0;
        double height = Math.max(2 * StateShape.RADIUS, textHeight + 2 * PADDING);
        boolean fitsCircle = textWidth + 4 <= 2 * (StateShape.RADIUS - ring);
        double width = fitsCircle ? 2 * StateShape.RADIUS : textWidth + 2 * (PADDING + ring);
        String caption = (cut(state.caption(), LONGEST_TEXT) + (onBorder ? " …" : "")).strip();
        Optional<Text> beneath = text(caption, Text.SMALL_SIZE)
                .map(text -> text.at(new Point(0, height / 2 + DrawnSoFar.GAP + text.height() / 2)));
        return new StateShape(
                id, Point.ORIGIN, width, height, state.role(), state.accepting(), name, beneath, onBorder);
    }

    /** Breaks a long name into lines of about equal length. */
    private static List<Text> lines(String name) {
        int[] symbols = name.codePoints().toArray();
        double size = symbols.length <= LONGEST_LARGE_NAME ? Text.NAME_SIZE : Text.LONG_NAME_SIZE;
        int count = (symbols.length + LINE_LENGTH - 1) / LINE_LENGTH;
        List<Text> lines = new ArrayList<>();
        int start = 0;
        for (int row = 0; row < count; row++) {
            int end = row == count - 1 ? symbols.length : lineEnd(symbols, symbols.length * (row + 1) / count);
            Text line = new Text(new String(symbols, start, end - start), Point.ORIGIN, size);
            lines.add(line.at(new Point(0, (row - (count - 1) / 2.0) * line.height())));
            start = end;
        }
        return List.copyOf(lines);
    }

    /**
     * Where to break a line: before a bracket, a bar or an escape if one is near {@code ideal}, or else right there.
     */
    private static int lineEnd(int[] symbols, int ideal) {
        for (int distance = 0; distance < LINE_LENGTH / 4; distance++) {
            for (int at : new int[] {ideal - distance, ideal + distance}) {
                if ("([\\|".indexOf(symbols[at]) >= 0 && "([\\".indexOf(symbols[at - 1]) < 0) {
                    return at;
                }
            }
        }
        return ideal;
    }

    private static Optional<Text> text(String text, double size) {
        return text.isEmpty() ? Optional.empty() : Optional.of(new Text(text, Point.ORIGIN, size));
    }

    /** Shortens a text and makes it visible. U+FFFE and U+FFFF are spelled out too, because XML forbids them. */
    private static String cut(String text, int symbols) {
        return Visible.head(text, 0, text.length(), symbols)
                .replace(Character.toString(0xFFFE), "‹FFFE›")
                .replace(Character.toString(0xFFFF), "‹FFFF›");
    }
}
