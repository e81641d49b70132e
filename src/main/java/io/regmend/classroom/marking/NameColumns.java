package io.regmend.classroom.marking;

import io.regmend.exchange.table.Headings;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the columns that say who has answered: a name if there is one, else a login, an email address or a number. */
final class NameColumns {
    private static final Headings WHOLE = Headings.of("name.whole");
    private static final Headings FIRST = Headings.of("name.first");
    private static final Headings LAST = Headings.of("name.last");
    private static final Headings ACCOUNT = Headings.of("name.account");
    private static final Headings EMAIL = Headings.of("name.email");
    private static final Headings NUMBER = Headings.of("name.number");
    private static final Pattern WORD_THEN_MORE = Pattern.compile("[\\p{L}\\d@._-]{2,}+[:\\s]");

    private NameColumns() {}

    static boolean isHeading(String cell) {
        return Stream.of(WHOLE, FIRST, LAST, ACCOUNT, EMAIL, NUMBER).anyMatch(headings -> headings.has(cell));
    }

    /** An anonymous form has columns for names, but leaves them empty or all the same. So such columns come last. */
    static Layout find(Layout layout, List<ColumnValues> columns) {
        if (hasOnlyAnswers(layout)) {
            return layout.with(PartUse.NAME, List.of());
        }
        List<ColumnValues> telling = columns.stream()
                .filter(column -> !column.cells().isEmpty() && !column.isConstant())
                .toList();
        List<ColumnValues> filled =
                columns.stream().filter(column -> !column.cells().isEmpty()).toList();
        Optional<List<Integer>> parts = headedParts(filled);
        if (parts.isPresent()) {
            return layout.with(PartUse.NAME, parts.get());
        }
        List<Integer> found = Stream.of(
                        where(filled, headed(WHOLE)),
                        where(filled, headed(FIRST).or(headed(LAST))),
                        where(telling, column -> column.isMostly(CellKind.FULL_NAME) && column.isVaried()),
                        where(telling, headed(ACCOUNT)),
                        where(telling, headed(EMAIL)),
                        where(telling, column -> column.isMostly(CellKind.EMAIL)),
                        where(
                                telling,
                                column -> column.isMostly(CellKind.NAME, CellKind.FULL_NAME) && column.isVaried()),
                        where(telling, headed(NUMBER)),
                        where(columns, column -> isHeading(column.heading())),
                        where(telling, column -> layout.allColumns().size() == 2))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() == 2 && arePartsOfOneName(columns, found)) {
            return layout.with(PartUse.NAME, found);
        }
        return found.size() == 1 ? layout.with(PartUse.NAME, found) : layout.asking(PartUse.NAME, found);
    }

    /**
     * Whether the table is one column of bare answers. With no heading, a cell such as "Ann a*b" may also hold a name,
     * before a separator that was not recognised.
     */
    private static boolean hasOnlyAnswers(Layout layout) {
        List<Integer> all = layout.allColumns();
        return all.size() == 1
                && (layout.header().isPresent()
                        || layout.body().stream()
                                .noneMatch(row -> WORD_THEN_MORE
                                        .matcher(row.cell(all.get(0)).strip())
                                        .lookingAt()));
    }

    /**
     * Finds the columns of the first and the last name. A heading may depend on its neighbour: beside "Prénom", "Nom"
     * is the last name, and beside "Apellidos", "Nombre" is the first.
     */
    private static Optional<List<Integer>> headedParts(List<ColumnValues> columns) {
        Optional<ColumnValues> first = columns.stream().filter(headed(FIRST)).findFirst();
        Optional<ColumnValues> last = columns.stream().filter(headed(LAST)).findFirst();
        Optional<ColumnValues> whole = columns.stream().filter(headed(WHOLE)).findFirst();
        boolean wholeHasAll = whole.isPresent()
                && Stream.concat(first.stream(), last.stream())
                        .allMatch(part ->
                                whole.get().cells().get(0).contains(part.cells().get(0)));
        List<Integer> parts = Stream.of(first.or(() -> whole), last.or(() -> whole))
                .flatMap(Optional::stream)
                .map(ColumnValues::column)
                .toList();
        return Optional.of(parts).filter(both -> both.size() == 2 && !wholeHasAll);
    }

    /** Whether two neighbouring columns hold one word of a name each, under headings in an unknown language. */
    private static boolean arePartsOfOneName(List<ColumnValues> columns, List<Integer> two) {
        return two.get(0) + 1 == two.get(1)
                && columns.stream()
                        .filter(column -> two.contains(column.column()))
                        .allMatch(column -> column.isMostly(CellKind.NAME) && !isHeading(column.heading()));
    }

    private static Predicate<ColumnValues> headed(Headings headings) {
        return column -> headings.has(column.heading());
    }

    private static List<Integer> where(List<ColumnValues> columns, Predicate<ColumnValues> test) {
        return columns.stream().filter(test).map(ColumnValues::column).toList();
    }
}
