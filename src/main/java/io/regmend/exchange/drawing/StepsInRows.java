package io.regmend.exchange.drawing;

import io.regmend.construction.Construction;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All the steps of a construction as one table.
 *
 * @param rows the headings, then the other rows, which each start with the number of their step
 * @param conclusion what the last step says
 */
public record StepsInRows(List<List<String>> rows, Sentence conclusion) {
    /** A longer table has to break across pages. */
    private static final int MOST_ON_A_PAGE = 40;

    /** How many symbols fit across a page, and how many the gap between two columns takes. */
    private static final int PAGE = 66;

    private static final double GAP = 2.3;
    private static final int NARROWEST = 8;

    public static StepsInRows of(Construction construction) {
        List<List<String>> rows =
                new ArrayList<>(List.of(numbered(Messages.of("construction").text("step"), construction.headings())));
        for (int index = 0; index < construction.size(); index++) {
            String number = Integer.toString(index + 1);
            construction.slide(index).log().forEach(row -> rows.add(numbered(number, row)));
        }
        return new StepsInRows(
                rows,
                Sentence.join(
                        " ",
                        List.of(
                                construction.leftOut(),
                                construction.slide(construction.size() - 1).sentence())));
    }

    public String latex() {
        String kind = rows.size() > MOST_ON_A_PAGE ? "longtable" : "tabular";
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        int widest = IntStream.iterate(PAGE, most -> most - 1)
                .filter(most -> most == NARROWEST
                        || IntStream.of(widths)
                                        .mapToDouble(width -> Math.min(width, most) + GAP)
                                        .sum()
                                <= PAGE)
                .findFirst()
                .orElseThrow();
        List<Boolean> wraps =
                IntStream.of(widths).mapToObj(width -> width > widest).toList();
        double share = (double) widest / PAGE;
        SourceLines out = new SourceLines();
        out.line("%% %s", Messages.of("exchange").text("latex.usage." + kind));
        out.line(
                "\\noindent\\begin{%s}{%s}",
                kind,
                wraps.stream()
                        .map(wide -> wide ? SourceLines.format("p{%s\\linewidth}", share) : "l")
                        .collect(Collectors.joining()));
        out.line("%s \\\\ \\hline", rows.get(0).stream().map(Latex::of).collect(Collectors.joining(" & ")));
        rows.stream()
                .skip(1)
                .forEach(row -> out.line(
                        "%s \\\\",
                        IntStream.range(0, row.size())
                                .mapToObj(column -> wraps.get(column)
                                        ? "\\parbox[t]{\\linewidth}{\\raggedright" + cell(row.get(column), true)
                                                + "\\strut}"
                                        : cell(row.get(column), false))
                                .collect(Collectors.joining(" & "))));
        out.line("\\end{%s}\\par\\medskip", kind);
        out.line(
                "\\noindent %s",
                conclusion.runs().stream()
                        .map(run -> run.style() == Sentence.Style.PLAIN ? Latex.of(run.text()) : cell(run.text(), true))
                        .collect(Collectors.joining()));
        return out.toString();
    }

    private static String cell(String text, boolean wraps) {
        return "\\texttt{"
                + text.codePoints()
                        .mapToObj(symbol -> Latex.of(Character.toString(symbol))
                                + (wraps && ",+|)→".indexOf(symbol) >= 0 ? "\\allowbreak{}" : ""))
                        .collect(Collectors.joining())
                + "}";
    }

    private static List<String> numbered(String number, List<String> cells) {
        return Stream.concat(Stream.of(number), cells.stream()).toList();
    }
}
