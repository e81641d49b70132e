package io.regmend.match;

import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.derive.Subject;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A failure that a loop such as {@code .*} hides. Take {@code (.*) in (\d+)ms} and the text {@code done in 3.5ms}. The last
 * path is the one that stays in the loop to the end of the text. But a person cares about the path that left the loop,
 * got as far as the {@code m}, and met a dot there.
 *
 * @param loop the label of the class that runs on
 * @param failure where the path ended that got furthest in the pattern
 * @param takers the label that took each symbol on that path
 */
public record Overrun(Label loop, Failure failure, List<Label> takers) {
    /** The paths are followed one plain step at a time, so a longer attempt is not looked into. */
    private static final int LONGEST = 5_000;

    /** How much a path has read since it left a loop. One space, or the start of a word, fits by chance. */
    private enum Progress {
        NOTHING,
        PART_OF_A_WORD,
        ENOUGH;

        Progress after(Label label) {
            if (this == ENOUGH || !(label.node() instanceof Node.Literal literal)) {
                return ENOUGH;
            } else if (Character.isLetter(literal.symbol())) {
                return PART_OF_A_WORD;
            }
            return this == NOTHING && Character.isWhitespace(literal.symbol()) ? NOTHING : ENOUGH;
        }
    }

    /** A path's history, from its last symbol backwards. {@code loop} is the last wide loop that it was in. */
    private record Trail(
            @Nullable Trail before, Label label, @Nullable Label loop, Progress progress) {
        static Trail of(@Nullable Trail before, Label label, Set<Label> loops) {
            if (loops.contains(label)) {
                return new Trail(before, label, label, Progress.NOTHING);
            }
            return before == null || before.loop == null
                    ? new Trail(before, label, null, Progress.NOTHING)
                    : new Trail(before, label, before.loop, before.progress.after(label));
        }

        List<Label> takers() {
            List<Label> takers = new ArrayList<>();
            for (Trail trail = this; trail != null; trail = trail.before) {
                takers.add(trail.label);
            }
            Collections.reverse(takers);
            return takers;
        }
    }

    /** Nothing unless the last paths idle in a wide loop, and another path had got well past it. */
    static Optional<Overrun> behind(Failure last, Subpattern pattern, Subject subject, Frontier first) {
        Set<Label> loops = wideLoops(pattern.expression());
        List<Label> stranded =
                last.stranded().stream().flatMap(path -> path.label().stream()).toList();
        if (last.at() - last.start() > LONGEST || stranded.stream().noneMatch(loops::contains)) {
            return Optional.empty();
        }
        int furthest = stranded.stream().mapToInt(Label::number).max().orElseThrow() + 1;
        @Nullable Trail best = null;
        Frontier atBest = first;
        List<Trail> trails = List.of();
        for (Frontier now = first; now.position() < last.at(); ) {
            Place place = Place.at(subject, now.position());
            now = new Frontier(
                    pattern.deriver()
                            .derive(now.paths(), place, StepResult.Aim.ALL_PATHS)
                            .sound(),
                    place.next());
            List<Trail> before = trails;
            trails = now.paths().stream()
                    .map(path -> Trail.of(
                            before.isEmpty() ? null : before.get(path.parent()),
                            path.label().orElseThrow(),
                            loops))
                    .toList();
            for (int i = 0; i < trails.size(); i++) {
                Trail trail = trails.get(i);
                if (trail.progress == Progress.ENOUGH
                        && trail.label.number() >= furthest
                        && stranded.contains(trail.loop)) {
                    furthest = trail.label.number();
                    best = trail;
                    atBest = new Frontier(List.of(now.paths().get(i)), now.position());
                }
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        Failure hidden = new FailureFinder(pattern)
                .find(subject, last.start(), atBest, subject.text().length());
        // A path that goes on has only gone back round an outer loop.
        return hidden.at() == atBest.position()
                ? Optional.of(new Overrun(Objects.requireNonNull(best.loop), hidden, best.takers()))
                : Optional.empty();
    }

    /** The classes in an endless loop that take both words and spaces. A theory course has no words, and so none. */
    private static Set<Label> wideLoops(Expression expression) {
        Dialect dialect = expression.syntax().dialect();
        if (dialect.flavor().has(Flavor.Trait.FORMAL) || !dialect.alphabet().isEmpty()) {
            return Set.of();
        }
        return expression
                .terms(Term.Repeat.class)
                .filter(repeat -> repeat.quantifier().max() == Quantifier.UNBOUNDED)
                .flatMap(repeat -> repeat.body() instanceof Term.Symbol any
                                && " e1".chars().allMatch(any.symbols()::contains)
                        ? Stream.of(any.label())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }
}
