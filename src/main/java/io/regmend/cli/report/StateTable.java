package io.regmend.cli.report;

import io.regmend.automata.TransitionTable;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.terminal.Printer;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;

/** Prints a transition table as textbooks do: an arrow marks the start, and a star each accepting state. */
public record StateTable(TransitionTable table) {
    private static final Messages WORDS = Messages.of("cli");
    private static final int MOST_CELLS = 2_000_000;

    public void print(Printer out) {
        int states = table.automaton().states().size();
        if ((long) states * table.columns().size() > MOST_CELLS) {
            throw new Refusal(WORDS.text("limit.table", MOST_CELLS));
        }
        List<List<String>> rows = new ArrayList<>(List.of(headings()));
        for (int state = 0; state < states; state++) {
            rows.add(row(state));
        }
        AlignedRows.print(rows, out);
    }

    private List<String> headings() {
        List<String> cells = new ArrayList<>(List.of(WORDS.text("graph.state")));
        table.columns().forEach(column -> cells.add(Visible.text(column.heading())));
        cells.add(WORDS.text("graph.meaning"));
        return cells;
    }

    private List<String> row(int state) {
        String marks =
                (state == 0 ? "→" : " ") + (table.automaton().state(state).accepting() ? "*" : " ");
        List<String> cells = new ArrayList<>(List.of(marks + table.automaton().shortName(state)));
        table.columns().forEach(column -> cells.add(table.cell(state, column)));
        cells.add(Visible.text(table.description(state)));
        return cells;
    }
}
