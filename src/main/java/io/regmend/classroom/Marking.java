package io.regmend.classroom;

import io.regmend.automata.RunVerdict;
import io.regmend.exchange.table.Csv;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * The marks of a class.
 *
 * @param mistakes the wrong answers, grouped by their language, commonest first
 */
public record Marking(List<Mark> marks, List<Mistake> mistakes) {
    private static final Messages WORDS = Messages.of("classroom");

    /** One answer may not hold up the others for longer. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** {@code hint} is the reason for an invalid answer, and mostly empty for one that is correct. */
    public record Mark(String name, String answer, Judgement judgement, Sentence hint) {
        /** Empty unless the answer is wrong; ε for the empty text. */
        public String counterexample() {
            return judgement instanceof Judgement.Wrong wrong
                    ? wrong.counterexample().isEmpty() ? "ε" : wrong.counterexample()
                    : "";
        }
    }

    /** Wrong answers with one language. */
    public record Mistake(List<Mark> marks) {
        public Mark first() {
            return marks.get(0);
        }

        public Sentence sentence() {
            Judgement.Wrong wrong = (Judgement.Wrong) first().judgement;
            return WORDS.sentence(
                    wrong.shouldMatch() ? "mistake.missed" : "mistake.leaked",
                    marks.size(),
                    Visible.quoted(first().answer, 60),
                    Visible.quoted(wrong.counterexample(), 30));
        }
    }

    /** {@code progress} is told how many rows are done. Equal answers are marked once. */
    public static Marking of(Exercise exercise, List<AnswerSheet.Answer> answers, Budget budget, IntConsumer progress) {
        Map<String, Mark> byAnswer = new HashMap<>();
        Map<String, List<Mark>> byLanguage = new HashMap<>();
        List<List<Mark>> groups = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (AnswerSheet.Answer answer : answers) {
            budget.check();
            Mark same = byAnswer.computeIfAbsent(answer.text(), text -> mark(exercise, text, budget.within(PATIENCE)));
            Mark mark = new Mark(answer.name(), answer.text(), same.judgement, hintFor(answer, same, exercise, budget));
            marks.add(mark);
            if (mark.judgement instanceof Judgement.Wrong) {
                byLanguage
                        .computeIfAbsent(mark.answer, text -> groupOf(mark, groups, exercise, budget))
                        .add(mark);
            }
            progress.accept(marks.size());
        }
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        return new Marking(marks, groups.stream().map(Mistake::new).toList());
    }

    /** "31 correct, 12 wrong, 2 invalid". */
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
        marks.forEach(mark -> rows.add(
                List.of(mark.name, mark.answer, mark.judgement.id(), mark.counterexample(), mark.hint.text())));
        return Csv.write(rows);
    }

    private static Mark mark(Exercise exercise, String answer, Budget budget) {
        Judgement judgement = Judge.of(exercise, answer, budget);
        Sentence hint = Sentence.EMPTY;
        if (judgement instanceof Judgement.Invalid invalid) {
            hint = invalid.reason();
        } else if (judgement instanceof Judgement.Wrong wrong) {
            hint = hint(new Hints(exercise, answer, wrong), budget);
        } else if (judgement.equals(new Judgement.Correct(false))) {
            hint = WORDS.sentence("correct.inexact");
        } else if (!exercise.setting().dialect().alphabet().isEmpty()) {
            hint = Hints.strays(exercise, answer);
        }
        return new Mark("", answer, judgement, hint);
    }

    /** Whoever drew an automaton has never seen its pattern, so their hint speaks of states. */
    private static Sentence hintFor(AnswerSheet.Answer answer, Mark same, Exercise exercise, Budget budget) {
        Sentence own = answer.drawn().isPresent() && same.judgement instanceof Judgement.Wrong wrong
                ? Sentence.join(
                        " ",
                        List.of(
                                new Hints(exercise, answer.text(), wrong).counterexample(),
                                RunVerdict.of(answer.drawn().get().automaton(), wrong.counterexample(), budget)))
                : same.hint;
        return answer.remark().runs().isEmpty()
                ? own
                : answer.text().isEmpty() ? answer.remark() : Sentence.join(" ", List.of(own, answer.remark()));
    }

    private static Sentence hint(Hints hints, Budget budget) {
        List<Sentence> parts = new ArrayList<>(List.of(hints.counterexample()));
        try {
            parts.add(hints.place(budget));
            hints.fix(Hints.Effort.BRIEF, budget).ifPresent(fix -> parts.add(Hints.kind(Optional.of(fix))));
        } catch (LimitException slow) {
            // The counterexample is a hint in itself.
        }
        return Sentence.join(" ", parts);
    }

    /** Answers with one language have counterexamples of one length, which saves most comparisons. */
    private static List<Mark> groupOf(Mark mark, List<List<Mark>> groups, Exercise exercise, Budget budget) {
        for (List<Mark> group : groups) {
            if (group.get(0).judgement.equals(mark.judgement)
                    && Judge.areAlike(exercise, mark.answer, group.get(0).answer, budget.within(PATIENCE))) {
                return group;
            }
        }
        groups.add(new ArrayList<>());
        return groups.get(groups.size() - 1);
    }
}
