package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.exchange.table.Headings;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a column for each exercise of a set. It tries the exercise's title first, then the answers in the columns, then
 * their headings, and last their order.
 */
final class QuestionColumns {
    private static final Messages WORDS = Messages.of("classroom");
    private final List<Exercise> exercises;
    private final Budget budget;
    private final List<String> titles;

    QuestionColumns(List<Exercise> exercises, List<String> titles, Budget budget) {
        this.titles = titles;
        this.exercises = exercises;
        this.budget = budget;
    }

    /** Uses the columns that the user has listed, by heading or number and with commas between. */
    static Layout picked(Layout layout, Picks picks, int count) {
        List<Integer> columns = new ArrayList<>();
        for (String one : picks.of(PartUse.ANSWER)
                .map(list -> List.of(list.split(",", -1)))
                .orElse(List.of())) {
            Layout with =
                    one.isBlank() ? layout : layout.withPicked(PartUse.ANSWER, picks.with(PartUse.ANSWER, one.strip()));
            if (with.doubt().isPresent()) {
                return with;
            }
            columns.addAll(with.columnsOf(PartUse.ANSWER));
        }
        return picks.of(PartUse.ANSWER).isEmpty()
                ? layout
                : columns.size() == count && Set.copyOf(columns).size() == count
                        ? layout.with(PartUse.ANSWER, columns)
                        : asking(layout, count);
    }

    Layout find(Layout layout, List<ColumnValues> all) {
        List<ColumnValues> pool = all.stream()
                .filter(column ->
                        all.stream().noneMatch(other -> AnswerColumn.belongsTo(column.heading(), other.heading())))
                .filter(column -> column.holdsPatterns()
                        || ((AnswerColumn.isHeading(column.heading()) || numberOf(column.heading()) > 0)
                                && !column.isMostly(
                                        CellKind.PROSE, CellKind.FULL_NAME, CellKind.EMAIL, CellKind.FIGURE)))
                .toList();
        List<ColumnValues> patterns = pool.stream()
                .filter(column -> column.holdsPatterns() || column.cells().isEmpty())
                .toList();
        return each(index -> all.stream()
                        .filter(column -> !titles.get(index).isBlank()
                                && Headings.plain(titles.get(index)).equals(Headings.plain(column.heading())))
                        .toList())
                .or(() -> byAnswers(pool))
                .or(() -> each(index -> pool.stream()
                        .filter(column -> quotes(column.heading(), exercises.get(index)))
                        .toList()))
                .or(() -> each(index -> pool.stream()
                        .filter(column -> numberOf(column.heading()) == index + 1)
                        .toList()))
                .map(columns -> layout.with(PartUse.ANSWER, numbers(columns)))
                .or(() -> Stream.of(pool, patterns)
                        .filter(some -> some.size() == exercises.size())
                        .findFirst()
                        .map(some ->
                                layout.with(PartUse.ANSWER, numbers(some)).noting(WORDS.sentence("columns.inOrder"))))
                .orElseGet(() -> asking(layout, exercises.size()));
    }

    /**
     * Works if each exercise has correct answers in just one column. If several columns have some, those that never
     * vary are ignored, since they may be model answers.
     */
    private Optional<List<ColumnValues>> byAnswers(List<ColumnValues> pool) {
        return each(index -> {
            AnswerColumn judge = new AnswerColumn(exercises.get(index), budget);
            List<ColumnValues> solved =
                    pool.stream().filter(column -> judge.correct(column) > 0).toList();
            return solved.size() == 1
                    ? solved
                    : solved.stream().filter(column -> !column.isConstant()).toList();
        });
    }

    /** A column for each exercise. Empty unless each has exactly one candidate, and no two share it. */
    private Optional<List<ColumnValues>> each(IntFunction<List<ColumnValues>> candidates) {
        List<ColumnValues> found = IntStream.range(0, exercises.size())
                .mapToObj(candidates)
                .takeWhile(some -> some.size() == 1)
                .map(some -> some.get(0))
                .distinct()
                .toList();
        return Optional.of(found).filter(some -> some.size() == exercises.size());
    }

    private static boolean quotes(String heading, Exercise exercise) {
        String statement = Headings.plain(exercise.statement().words());
        return !statement.isEmpty() && (" " + Headings.plain(heading) + " ").contains(" " + statement + " ");
    }

    /** The number in a heading such as "3", "Q3" or "Response 3", or 0 if it has none. */
    private static int numberOf(String heading) {
        String plain = Headings.plain(heading);
        return plain.matches("\\D{0,20}\\d{1,3}\\D{0,20}") ? Integer.parseInt(plain.replaceAll("\\D", "")) : 0;
    }

    private static List<Integer> numbers(List<ColumnValues> columns) {
        return columns.stream().map(ColumnValues::column).toList();
    }

    private static Layout asking(Layout layout, int count) {
        return layout.asking(
                PartUse.ANSWER, WORDS.sentence("columns.ask", layout.table().file(), count), layout.allColumns());
    }
}
