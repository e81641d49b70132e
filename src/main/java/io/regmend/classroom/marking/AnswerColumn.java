package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.exchange.table.Headings;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.limits.Budget;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the column of answers. It goes by the learning platform's layout or a known heading, and checks that against
 * the cells. If there is neither, it goes by the cells alone.
 */
final class AnswerColumn {
    private static final Headings SURE = Headings.of("answer.sure");
    private static final Headings LIKELY = Headings.of("answer.likely");
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private final Exercise exercise;
    private final Budget budget;
    private final Map<String, Boolean> verdicts = new HashMap<>();

    AnswerColumn(Exercise exercise, Budget budget) {
        this.exercise = exercise;
        this.budget = budget;
    }

    static boolean isHeading(String cell) {
        return SURE.hasNumbered(cell) || LIKELY.hasNumbered(cell) || isCanvasQuestion(cell);
    }

    Layout find(Layout layout, List<ColumnValues> all) {
        List<String> compound = all.stream()
                .map(ColumnValues::heading)
                .filter(heading -> heading.contains(" - ") || heading.contains(" ["))
                .toList();
        List<ColumnValues> questions = where(
                all,
                column -> isCanvasQuestion(column.heading())
                        || compound.stream().anyMatch(other -> belongsTo(other, column.heading())));
        List<ColumnValues> pool = where(
                all,
                column -> questions.stream().noneMatch(question -> belongsTo(column.heading(), question.heading())));
        List<ColumnValues> named = questions.isEmpty() ? where(pool, column -> isHeading(column.heading())) : questions;
        List<ColumnValues> patterns = where(pool, ColumnValues::holdsPatterns);
        List<ColumnValues> plain =
                where(named, column -> !column.isMostly(CellKind.PROSE, CellKind.FULL_NAME, CellKind.EMAIL));

        List<ColumnValues> shortlist = Stream.of(
                        where(patterns, column -> SURE.hasNumbered(column.heading()) && !isModel(column, patterns)),
                        where(patterns, column -> named.contains(column) && !isModel(column, patterns)),
                        where(
                                pool,
                                column -> !patterns.isEmpty() && (patterns.contains(column) || named.contains(column))),
                        plain,
                        named,
                        where(pool, column -> column.isMostly(CellKind.WORD, CellKind.PATTERN)))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        // An answer need not have an operator, so a column of plain words under a fitting heading stays a rival.
        List<ColumnValues> rivals = where(pool, column -> shortlist.contains(column) || plain.contains(column));
        Optional<ColumnValues> chosen = shortlist.size() == 1
                ? Optional.of(shortlist.get(0)).filter(only -> rivals.size() == 1 || isBorneOut(only, rivals))
                : nearest(shortlist);
        return chosen.map(column -> layout.with(PartUse.ANSWER, List.of(column.column())))
                .orElseGet(() -> layout.asking(
                        PartUse.ANSWER,
                        rivals.stream().map(ColumnValues::column).toList()));
    }

    /** Canvas heads a question with its id, as in "4711: Write a regex". */
    private static boolean isCanvasQuestion(String heading) {
        return heading.strip().matches("(?s)\\d+: .+");
    }

    /**
     * Whether a heading is that of an extra column for a question Q. Microsoft Forms adds "Points - Q", and a quiz in
     * Google Forms adds "Q [Score]".
     */
    static boolean belongsTo(String heading, String question) {
        return !question.isBlank()
                && (heading.strip().endsWith(" - " + question.strip())
                        || heading.strip().startsWith(question.strip() + " ["));
    }

    /** Whether a column may be the model answer: it has one pattern in every row, while another column varies. */
    private static boolean isModel(ColumnValues column, List<ColumnValues> patterns) {
        return column.cells().stream().distinct().count() == 1
                && !SURE.hasNumbered(column.heading())
                && patterns.stream().anyMatch(other -> !other.equals(column) && !other.isConstant());
    }

    /**
     * Whether a column beats its rivals. A sure heading beats a weaker one. Against rivals whose headings are as good,
     * the column needs a correct answer, and they must have none.
     */
    private boolean isBorneOut(ColumnValues column, List<ColumnValues> rivals) {
        List<ColumnValues> equals = where(
                rivals,
                other -> !other.equals(column)
                        && (SURE.hasNumbered(other.heading()) || !SURE.hasNumbered(column.heading())));
        return equals.isEmpty() || (correct(column) > 0 && equals.stream().allMatch(other -> correct(other) == 0));
    }

    /**
     * Picks this question's column from those of several questions. It has many correct answers, and the others have
     * hardly any. A column that never varies may be the model answer, so it is ignored.
     */
    private Optional<ColumnValues> nearest(List<ColumnValues> columns) {
        List<ColumnValues> varied = where(columns, column -> !column.isConstant());
        return varied.stream()
                .max(Comparator.comparingLong(this::correct))
                .filter(best ->
                        correct(best) > 1 && 4 * correct(best) >= best.cells().size())
                .filter(best ->
                        varied.stream().allMatch(other -> other.equals(best) || 5 * correct(other) <= correct(best)));
    }

    long correct(ColumnValues column) {
        return column.cells().stream()
                .filter(cell -> verdicts.computeIfAbsent(
                        cell,
                        answer -> Judge.of(exercise, answer, budget.within(PATIENCE)) instanceof Judgement.Correct))
                .count();
    }

    private static List<ColumnValues> where(List<ColumnValues> columns, Predicate<ColumnValues> test) {
        return columns.stream().filter(test).toList();
    }
}
