package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Groups the wrong answers that have the same language. */
final class MistakeGroups {
    /** How many probes are tried on every answer. They are made from the counterexamples of the whole class. */
    private static final int PROBES = 50;

    private final Exercise exercise;
    private final Budget budget;
    private final List<String> probes;

    /** Answers with the same language have the same likeness. Only those are compared, which saves most comparisons. */
    private record Likeness(Judgement judgement, List<Boolean> matchesProbes) {}

    private MistakeGroups(Exercise exercise, List<Marking.Mark> wrong, Budget budget) {
        this.exercise = exercise;
        this.budget = budget;
        probes = wrong.stream()
                .map(Marking.Mark::judgement)
                .flatMap(judgement -> judgement instanceof Judgement.Wrong found
                        ? Stream.of(
                                found.counterexample(), found.counterexample().repeat(2))
                        : Stream.empty())
                .distinct()
                .limit(PROBES)
                .toList();
    }

    /** The groups, largest first. */
    static List<Marking.Mistake> of(Exercise exercise, List<Marking.Mark> marks, Budget budget) {
        List<Marking.Mark> wrong = marks.stream()
                .filter(mark ->
                        mark.judgement() instanceof Judgement.Wrong || mark.judgement() instanceof Judgement.OutOfForm)
                .toList();
        return new MistakeGroups(exercise, wrong, budget).group(wrong);
    }

    private List<Marking.Mistake> group(List<Marking.Mark> wrong) {
        Map<Likeness, List<List<Marking.Mark>>> candidates = new LinkedHashMap<>();
        Map<String, List<Marking.Mark>> byAnswer = new HashMap<>();
        for (Marking.Mark mark : wrong) {
            budget.check();
            byAnswer.computeIfAbsent(
                            mark.answer(),
                            answer -> groupOf(
                                    answer, candidates.computeIfAbsent(likeness(mark), any -> new ArrayList<>())))
                    .add(mark);
        }
        return candidates.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.<List<Marking.Mark>>comparingInt(group -> -group.size())
                        .thenComparingInt(group -> wrong.indexOf(group.get(0))))
                .map(Marking.Mistake::new)
                .toList();
    }

    private Likeness likeness(Marking.Mark mark) {
        try {
            Matcher matcher =
                    Judge.settingFor(exercise, mark.answer()).matcher(mark.answer(), budget.within(Marking.PATIENCE));
            return new Likeness(
                    mark.judgement(), probes.stream().map(matcher::matches).toList());
        } catch (LimitException tooMuch) {
            budget.check();
            return new Likeness(mark.judgement(), List.of());
        }
    }

    private List<Marking.Mark> groupOf(String answer, List<List<Marking.Mark>> groups) {
        for (List<Marking.Mark> group : groups) {
            if (Judge.areAlike(exercise, answer, group.get(0).answer(), budget.within(Marking.PATIENCE))) {
                return group;
            }
        }
        groups.add(new ArrayList<>());
        return groups.get(groups.size() - 1);
    }
}
