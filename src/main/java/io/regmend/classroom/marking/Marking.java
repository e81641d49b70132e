package io.regmend.classroom.marking;

import io.regmend.automata.RunVerdict;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.hint.Hints;
import io.regmend.exchange.table.Csv;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The marks of a class.
 *
 * @param mistakes the wrong answers, grouped by their language, commonest first
 */
public record Marking(List<Mark> marks, List<Mistake> mistakes) {
    private static final Messages WORDS = Messages.of("classroom");

    /** The time limit for one answer, so that it cannot hold up the others. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    /**
     * One marked answer. {@code remarks} says why it is invalid, or gives hints if it is wrong. A correct answer
     * usually has none.
     */
    public record Mark(String name, String answer, Judgement judgement, List<Sentence> remarks) {
        public Sentence hint() {
            return Sentence.join(" ", remarks);
        }

        /** For a wrong answer, only its likely cause, if there is one, and the last remark, which says most. */
        public List<Sentence> inBrief() {
            if (!(judgement instanceof Judgement.Wrong wrong) || remarks.size() < 2) {
                return remarks;
            }
            Sentence last = remarks.get(remarks.size() - 1);
            return remarks.get(0).text().equals(Hints.counterexample(wrong).text())
                    ? List.of(last)
                    : List.of(remarks.get(0), last);
        }

        /** The counterexample, with ε for the empty text. Empty unless the answer is wrong. */
        public String counterexample() {
            return judgement instanceof Judgement.Wrong wrong
                    ? wrong.counterexample().isEmpty() ? "ε" : wrong.counterexample()
                    : "";
        }
    }

    /** Wrong answers that have the same language. */
    public record Mistake(List<Mark> marks) {
        public Mark first() {
            return marks.get(0);
        }

        public Sentence sentence() {
            if (!(first().judgement instanceof Judgement.Wrong wrong)) {
                return WORDS.sentence("mistake.form", marks.size(), Visible.quoted(first().answer, 60));
            }
            return WORDS.sentence(
                    wrong.shouldMatch() ? "mistake.missed" : "mistake.leaked",
                    marks.size(),
                    Visible.quoted(first().answer, 60),
                    Visible.quoted(wrong.counterexample(), 30));
        }
    }

    /**
     * Marks the answers on all cores. Equal answers are marked once. {@code progress} is told how many rows are done.
     */
    public static Marking of(Exercise exercise, List<AnswerSheet.Answer> answers, Budget budget, IntConsumer progress) {
        Map<String, Long> rows =
                answers.stream().collect(Collectors.groupingBy(AnswerSheet.Answer::text, Collectors.counting()));
        AtomicInteger done = new AtomicInteger();
        Map<String, Mark> byAnswer = List.copyOf(rows.keySet()).parallelStream()
                .map(text -> {
                    budget.check();
                    Mark mark = mark(exercise, text, budget.within(PATIENCE));
                    synchronized (done) {
                        progress.accept(
                                done.addAndGet(rows.getOrDefault(text, 0L).intValue()));
                    }
                    return mark;
                })
                .collect(Collectors.toMap(Mark::answer, mark -> mark));
        List<Mark> marks = new ArrayList<>();
        for (AnswerSheet.Answer answer : answers) {
            budget.check();
            Mark same = Objects.requireNonNull(byAnswer.get(answer.text()));
            marks.add(
                    new Mark(answer.name(), answer.text(), same.judgement, remarksOn(answer, same, exercise, budget)));
        }
        return new Marking(marks, MistakeGroups.of(exercise, marks, budget));
    }

    /** The totals, such as "31 correct, 12 wrong, 2 invalid". */
    public Sentence tally() {
        return WORDS.sentence(
                "marks.tally",
                Stream.of("correct", "wrong", "invalid")
                        .map(id -> marks.stream()
                                .filter(mark -> mark.judgement.id().equals(id))
                                .count())
                        .toArray());
    }

    public String csv() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("name", "answer", "verdict", "counterexample", "hint")));
        marks.forEach(mark -> rows.add(List.of(
                mark.name,
                mark.answer,
                mark.judgement.id(),
                mark.counterexample(),
                mark.hint().quoting())));
        return Csv.write(rows);
    }

    private static Mark mark(Exercise exercise, String answer, Budget budget) {
        Judgement judgement = Judge.of(exercise, answer, budget);
        List<Sentence> said = new ArrayList<>(List.of(Hints.verdict(exercise, answer, judgement)));
        if (judgement instanceof Judgement.Wrong wrong) {
            Hints.of(exercise, answer, wrong, budget).forEach(hint -> said.add(hint.sentence()));
        }
        return new Mark("", answer, judgement, said);
    }

    /** A student who drew an automaton has never seen its pattern, so their hint speaks of states instead. */
    private static List<Sentence> remarksOn(AnswerSheet.Answer answer, Mark same, Exercise exercise, Budget budget) {
        List<Sentence> own = answer.drawn().isPresent() && same.judgement instanceof Judgement.Wrong wrong
                ? List.of(
                        Hints.verdict(exercise, answer.text(), wrong),
                        RunVerdict.of(answer.drawn().get().automaton(), wrong.counterexample(), budget))
                : same.remarks;
        return answer.remark().runs().isEmpty()
                ? own
                : Stream.concat(answer.text().isEmpty() ? Stream.empty() : own.stream(), Stream.of(answer.remark()))
                        .toList();
    }
}
