package io.regmend.repair;

import io.regmend.limits.LimitException;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's pattern after some changes. It is parsed when it is first looked at, as most drafts never are. */
final class Draft {
    private final String pattern;
    private final Dialect dialect;
    private final @Nullable Draft parent;
    private final @Nullable Change change;
    private final double cost;
    private final int depth;
    private @Nullable Expression expression;

    /** The pattern as it stands; throws if it cannot be read. */
    Draft(Problem problem) {
        this(problem.pattern(), problem.dialect(), null, null);
        expression = Expression.parse(pattern, dialect);
    }

    private Draft(String pattern, Dialect dialect, @Nullable Draft parent, @Nullable Change change) {
        this.pattern = pattern;
        this.dialect = dialect;
        this.parent = parent;
        this.change = change;
        this.cost = parent == null || change == null ? 0 : parent.cost + change.cost();
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    Draft with(Change next) {
        return new Draft(TextEdit.apply(expression().syntax(), next.edits()), dialect, this, next);
    }

    String pattern() {
        return pattern;
    }

    double cost() {
        return cost;
    }

    /** The number of changes. */
    int depth() {
        return depth;
    }

    Expression expression() {
        if (expression == null) {
            expression = Expression.parse(pattern, dialect);
        }
        return expression;
    }

    /** Frees the trees of a draft that has to wait. */
    void shelve() {
        expression = null;
    }

    /** Whether the last change left a pattern that parses, within the limits, and with the same capturing groups. */
    boolean isUsable() {
        try {
            return parent == null
                    || expression()
                            .syntax()
                            .groupNames()
                            .equals(parent.expression().syntax().groupNames());
        } catch (PatternException | LimitException unusable) {
            return false;
        }
    }

    /** The changes, oldest first. */
    List<Change> changes() {
        return lineage().stream()
                .flatMap(draft -> Stream.ofNullable(draft.change))
                .toList();
    }

    Fix toFix(Sentence summary) {
        List<Draft> lineage = lineage();
        Expression original = lineage.get(0).expression();
        Provenance provenance = new Provenance(original.source());
        List<Fix.Edit> steps = new ArrayList<>();
        for (Draft draft : lineage) {
            if (draft.change != null) {
                provenance.apply(draft.change.edits(), draft.pattern);
                steps.add(new Fix.Edit(draft.change.description().get(), draft.pattern));
            }
        }
        return new Fix(
                pattern,
                summary,
                provenance.changes(),
                provenance.places(),
                provenance.labels(original),
                List.copyOf(steps));
    }

    private List<Draft> lineage() {
        Deque<Draft> lineage = new ArrayDeque<>();
        for (Draft draft = this; draft != null; draft = draft.parent) {
            lineage.push(draft);
        }
        return List.copyOf(lineage);
    }
}
