package io.regmend.exchange.examples;

import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Table;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Adds notes for the user: which cells were left out, and which were kept but may not be meant as examples. */
final class ExampleNotes {
    private static final Messages WORDS = Messages.of("exchange");
    private static final Set<String> SIGNS_FOR_EMPTY = Set.of("ε", "ϵ", "λ");

    private ExampleNotes() {}

    static Layout added(Layout layout, Picks picks) {
        List<Integer> texts = layout.columnsOf(PartUse.TEXT);
        List<Integer> sides = layout.columnsOf(PartUse.SIDE);
        List<Integer> unused = Table.filledColumns(layout.body()).stream()
                .filter(column -> !texts.contains(column) && !sides.contains(column))
                .toList();
        Predicate<CellRow> hasText =
                row -> texts.stream().anyMatch(text -> !row.cell(text).isEmpty());
        Predicate<CellRow> hasSide =
                row -> sides.stream().anyMatch(side -> !row.cell(side).isBlank());
        Predicate<CellRow> isSpaced = row -> texts.stream().map(row::cell).anyMatch(text -> !text.equals(text.strip()));
        Predicate<CellRow> looksEmpty = row -> texts.stream().map(row::cell).anyMatch(SIGNS_FOR_EMPTY::contains);

        Layout noted = (unused.isEmpty() ? layout : layout.noting(WORDS.sentence("note.unused", layout.named(unused))))
                .noting("note.noText", rows(layout, hasText.or(hasSide).negate()))
                .noting(
                        "note.noSide",
                        rows(layout, hasText.and(hasSide.negate()).and(row -> !sides.isEmpty())))
                .noting("note.spaced", rows(layout, isSpaced))
                .noting("note.epsilon", rows(layout, looksEmpty))
                .noting("note.header", picks.of(PartUse.HEADER).isEmpty() ? unknownHeader(layout, picks) : List.of())
                .noting("note.likeHeading", picks.of(PartUse.HEADER).isEmpty() ? likeHeadings(layout) : List.of());
        if (sides.stream().anyMatch(side -> SideColumn.isTurnedRound(layout.heading(side)))) {
            noted = noted.noting(WORDS.sentence("note.turned", layout.named(sides)));
        }
        if (layout.table().sheet().stream().anyMatch(sheet -> texts.stream().anyMatch(sheet.respelled()::contains))) {
            noted = noted.noting(WORDS.sentence("note.respelled"));
        }
        return layout.body().isEmpty()
                ? noted.noting(WORDS.sentence("note.nothing", layout.table().file()))
                : noted;
    }

    /** The header, if none of its headings is known. It may really be a first example whose side is misspelt. */
    private static List<CellRow> unknownHeader(Layout layout, Picks picks) {
        return layout.header().stream()
                .filter(row -> !ExampleHeader.hasKnownHeading(row)
                        && row.columns(cell -> picks.names(cell)
                                        || ExampleHeader.sideAmongColumns(cell).isPresent())
                                .isEmpty())
                .toList();
    }

    /** The top rows that are used as examples, but look like headings. A file of plain lines never has a heading. */
    private static List<CellRow> likeHeadings(Layout layout) {
        int text = layout.columnsOf(PartUse.TEXT).get(0);
        if (layout.header().isPresent() || layout.table().isLines()) {
            return List.of();
        }
        return ExampleHeader.standsOut(layout.body(), text)
                ? layout.body().subList(0, 1)
                : layout.body().stream()
                        .limit(2)
                        .filter(row -> ExampleHeader.TEXT.has(row.cell(text)))
                        .toList();
    }

    private static List<CellRow> rows(Layout layout, Predicate<CellRow> test) {
        return layout.body().stream().filter(test).toList();
    }
}
