package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.repair.Example;
import io.regmend.repair.Features;
import io.regmend.repair.Fix;
import io.regmend.repair.Phrases;
import io.regmend.repair.Problem;
import io.regmend.repair.Provenance;
import io.regmend.repair.Setting;
import io.regmend.repair.edit.Proposal;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's pattern with some {@link Mend mends} applied. It is parsed only when needed. */
final class Draft {

    private final Problem problem;
    private final List<Mend> mends;
    private final String pattern;
    private final Setting setting;
    private final Budget budget;
    private @Nullable Matcher matcher;

    /** What tells two drafts apart. */
    record Key(String pattern, Setting setting) {}

    Draft(Problem problem, List<Mend> mends, Budget budget) {
        this.problem = problem;
        this.mends = mends;
        this.budget = budget;
        pattern = TextEdit.apply(
                problem.pattern(),
                mends.stream().flatMap(mend -> mend.edits().stream()).toList());
        setting = mends.stream()
                .flatMap(mend -> mend.setting().stream())
                .reduce((earlier, later) -> later)
                .orElse(problem.setting());
    }

    /** Applies a proposal. The result is empty if its edits overlap, which can happen when it edits several places. */
    Optional<Draft> with(Proposal proposal) {
        List<TextEdit> edits = TextEdit.inOrder(proposal.edits());
        if (IntStream.range(1, edits.size())
                .anyMatch(i ->
                        edits.get(i).span().start() < edits.get(i - 1).span().end())) {
            return Optional.empty();
        }
        boolean quoted = matcher != null
                && !proposal.regroups()
                && !edits.isEmpty()
                && !matcher.expression().syntax().quotes().isEmpty();
        List<TextEdit> plain = quoted
                ? List.of(TextEdit.between(
                        pattern, TextEdit.apply(matcher().expression().syntax(), edits)))
                : edits;
        return Optional.of(with(new Patches(pattern, mends).with(mends, plain, proposal)));
    }

    /** The user's pattern with other mends. */
    Draft with(List<Mend> others) {
        return new Draft(problem, others, budget);
    }

    Draft without(Mend mend) {
        return with(mends.stream().filter(other -> !other.equals(mend)).toList());
    }

    /** The mends, in the order in which they were made. */
    List<Mend> mends() {
        return mends;
    }

    String pattern() {
        return pattern;
    }

    Setting setting() {
        return setting;
    }

    Key key() {
        return new Key(pattern, setting);
    }

    Features features() {
        return mends.stream().map(Mend::features).reduce(Features.NONE, Features::and);
    }

    /** Throws if the pattern cannot be read. */
    Matcher matcher() {
        if (matcher == null) {
            matcher = setting.matcher(pattern, budget);
        }
        return matcher;
    }

    /** Why the pattern cannot be read, if it cannot. */
    Optional<PatternException> error() {
        try {
            matcher();
            return Optional.empty();
        } catch (PatternException unreadable) {
            return Optional.of(unreadable);
        }
    }

    /** A draft that cannot be parsed passes no example. */
    boolean passes(Example example) {
        return error().isEmpty() && example.passes(matcher());
    }

    Fix toFix(Fix.Standing standing) {
        List<Mend> inOrder = mends.stream()
                .sorted(Comparator.comparingInt(mend -> mend.edits().stream()
                        .mapToInt(edit -> edit.span().start())
                        .min()
                        .orElse(Integer.MAX_VALUE)))
                .toList();
        List<Fix.Step> steps = new ArrayList<>();
        List<Fix.Edit> edits = new ArrayList<>();
        for (Mend mend : inOrder) {
            Sentence summary = mend.summary();
            steps.add(new Fix.Step(
                    summary,
                    Phrases.sortOf(
                            mend.steps().get(0).kind(), mend.steps().get(0).family()),
                    with(inOrder.subList(0, steps.size() + 1)).pattern));
            mend.edits().forEach(edit -> edits.add(new Fix.Edit(edit.span(), edit.replacement(), summary)));
        }
        edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
        Provenance provenance = new Provenance(problem.pattern());
        provenance.apply(
                edits.stream()
                        .map(edit -> new TextEdit(edit.span(), edit.text()))
                        .toList(),
                pattern);
        Draft original = with(List.of());
        return new Fix(
                pattern,
                setting,
                Phrases.inTurn(
                        steps.stream().map(Fix.Step::description).distinct().toList()),
                new Patches(pattern, mends).changes(),
                original.error().isEmpty()
                        ? provenance.labels(original.matcher().expression())
                        : Set.of(),
                steps,
                edits,
                standing);
    }

    Budget budget() {
        return budget;
    }

    /** The same draft, with more features on its newest step. */
    Draft noting(Features more) {
        Mend last = mends.get(mends.size() - 1);
        List<Proposal> steps = new ArrayList<>(last.steps());
        steps.set(steps.size() - 1, steps.get(steps.size() - 1).with(more));
        Draft noted = with(Stream.concat(
                        mends.stream().limit(mends.size() - 1L), Stream.of(new Mend(last.edits(), steps, last.place())))
                .toList());
        noted.matcher = matcher;
        return noted;
    }
}
