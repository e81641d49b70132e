package io.regmend.repair;

import io.regmend.derive.Matcher;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's pattern after some changes. It is parsed when it is first looked at, as most drafts never are. */
final class Draft {
    private final String pattern;
    private final Setting setting;
    private final @Nullable Draft parent;
    private final @Nullable Change change;
    private final double cost;
    private final int depth;
    private @Nullable Expression expression;

    /** The pattern as it stands. */
    Draft(Problem problem) {
        this(problem.pattern(), problem.setting(), null, null);
    }

    private Draft(String pattern, Setting setting, @Nullable Draft parent, @Nullable Change change) {
        this.pattern = pattern;
        this.setting = setting;
        this.parent = parent;
        this.change = change;
        this.cost = parent == null || change == null ? 0 : parent.cost + change.cost();
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    Draft with(Change next) {
        String edited = next.free()
                ? TextEdit.apply(pattern, next.edits())
                : TextEdit.apply(expression().syntax(), next.edits());
        return new Draft(edited, next.setting().orElse(setting), this, next);
    }

    String pattern() {
        return pattern;
    }

    Setting setting() {
        return setting;
    }

    double cost() {
        return cost;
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

    Matcher matcher(Budget budget) {
        return new Matcher(expression(), setting.mode(), budget);
    }

    /** Why the pattern cannot be read, if it cannot. */
    Optional<PatternException> error() {
        try {
            expression();
            return Optional.empty();
        } catch (PatternException unreadable) {
            return Optional.of(unreadable);
        }
    }

    /** Frees the trees of a draft that has to wait. */
    void shelve() {
        expression = null;
    }

    /** Whether the last change left a pattern that parses, within the limits, and with the groups that it had. */
    boolean isUsable() {
        try {
            List<String> groups = expression().syntax().groupNames();
            return parent == null
                    || change == null
                    || change.free()
                    || groups.equals(parent.expression().syntax().groupNames());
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

    List<Sentence> descriptions() {
        return changes().stream().map(each -> each.description().get()).toList();
    }

    Fix toFix(Sentence summary) {
        List<Draft> lineage = lineage();
        Draft original = lineage.get(0);
        Provenance provenance = new Provenance(original.pattern);
        List<Fix.Edit> steps = new ArrayList<>();
        for (Draft draft : lineage) {
            if (draft.change != null) {
                provenance.apply(draft.change.edits(), draft.pattern);
                steps.add(new Fix.Edit(
                        draft.change.description().get(),
                        Phrases.say("kind." + draft.change.kind()).get(),
                        draft.pattern));
            }
        }
        return new Fix(
                pattern,
                setting,
                summary,
                provenance.changes(),
                provenance.places(),
                original.error().isEmpty() ? provenance.labels(original.expression()) : Set.of(),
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
