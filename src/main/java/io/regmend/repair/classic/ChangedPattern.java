package io.regmend.repair.classic;

import io.regmend.limits.LimitException;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.repair.Provenance;
import io.regmend.repair.Setting;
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

/** A <em>draft</em>: the user's pattern after some changes. It is parsed only when needed, as most never are. */
final class ChangedPattern {
    private final String pattern;
    private final Setting setting;
    private final @Nullable ChangedPattern parent;
    private final @Nullable Change change;
    private final int depth;
    private @Nullable Expression expression;

    /** The pattern as it stands. */
    ChangedPattern(Problem problem) {
        this(problem.pattern(), problem.setting(), null, null);
    }

    private ChangedPattern(String pattern, Setting setting, @Nullable ChangedPattern parent, @Nullable Change change) {
        this.pattern = pattern;
        this.setting = setting;
        this.parent = parent;
        this.change = change;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    ChangedPattern with(Change next) {
        return new ChangedPattern(TextEdit.apply(expression().syntax(), next.edits()), setting, this, next);
    }

    String pattern() {
        return pattern;
    }

    /** The number of changes. */
    int depth() {
        return depth;
    }

    /** Throws if the pattern cannot be read. */
    Expression expression() {
        if (expression == null) {
            expression = Expression.parse(pattern, setting.dialect());
        }
        return expression;
    }

    /** Whether the pattern still parses after the last change, is within the limits, and has the same groups. */
    boolean isUsable() {
        try {
            List<String> groups = expression().syntax().groupNames();
            return parent == null || groups.equals(parent.expression().syntax().groupNames());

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
        List<ChangedPattern> lineage = lineage();
        ChangedPattern original = lineage.get(0);
        Provenance provenance = new Provenance(original.pattern);
        List<Fix.Step> steps = new ArrayList<>();
        for (ChangedPattern draft : lineage) {
            if (draft.change != null) {
                provenance.apply(draft.change.edits(), draft.pattern);
                steps.add(new Fix.Step(
                        draft.change.description().get(), draft.change.brief().get(), draft.pattern));
            }
        }
        return new Fix(
                pattern,
                setting,
                summary,
                provenance.changes(),
                provenance.labels(original.expression()),
                List.copyOf(steps),
                List.of(),
                Fix.Standing.CLASSIC);
    }

    private List<ChangedPattern> lineage() {
        Deque<ChangedPattern> lineage = new ArrayDeque<>();
        for (ChangedPattern draft = this; draft != null; draft = draft.parent) {
            lineage.push(draft);
        }
        return List.copyOf(lineage);
    }
}
