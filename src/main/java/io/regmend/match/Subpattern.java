package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.derive.Deriver;
import io.regmend.match.cache.GroupScan;
import io.regmend.match.cache.Sought;
import io.regmend.match.cache.StateCache;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Node;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A term that is matched in a run of its own, together with its caches. It is the whole pattern, or the body of a
 * lookaround or an atomic group.
 *
 * <p>Each has its own {@link Deriver}. A lookaround is decided in the middle of the outer term's step, and a deriver
 * can take only one step at a time.
 */
final class Subpattern {
    private final Expression expression;
    private final Term root;
    private final Deriver deriver;
    private final IdentityHashMap<Term, Subpattern> family;
    private final Map<Sought, StateCache> states = new EnumMap<>(Sought.class);
    private @Nullable Subpattern mirror;
    private @Nullable Subpattern twin;
    private boolean running;
    private @Nullable Boolean callsOnly;
    private @Nullable RequiredLiteral required;
    private @Nullable Boolean cachesGroups;
    private @Nullable Boolean seesPreviousMatch;

    Subpattern(Expression expression) {
        this(expression, expression.root(), new IdentityHashMap<>());
    }

    private Subpattern(Expression expression, Term root, IdentityHashMap<Term, Subpattern> family) {
        this.expression = expression;
        this.root = root;
        this.deriver = new Deriver(expression, root);
        this.family = family;
    }

    Expression expression() {
        return expression;
    }

    Deriver deriver() {
        return deriver;
    }

    /** Whether it holds a backreference. */
    boolean readsGroups() {
        return deriver.start(Captures.NONE).rest().readsGroups();
    }

    /** The body of a lookaround or an atomic group anywhere in the pattern. */
    Subpattern inside(Term term) {
        return family.computeIfAbsent(
                term, t -> new Subpattern(expression, t.children().get(0), family));
    }

    /**
     * Runs a job on this subpattern. A recursive call can need the subpattern again while it is in the middle of a
     * step. The job then gets a twin, which is a copy with its own deriver.
     */
    <T extends @Nullable Object> T run(Function<Subpattern, T> job) {
        Subpattern idle = this;
        while (idle.running) {
            if (idle.twin == null) {
                idle.twin = new Subpattern(expression, root, family);
            }
            idle = idle.twin;
        }
        idle.running = true;
        try {
            return job.apply(idle);
        } finally {
            idle.running = false;
        }
    }

    /**
     * Whether calls are the only reason that the pattern needs θ. If so, where a part ends depends only on where it
     * starts, and can be remembered.
     */
    boolean hasCallsOnly() {
        if (callsOnly == null) {
            callsOnly = !expression.has(Term.Backreference.class)
                    && expression
                            .terms(Term.Conditional.class)
                            .allMatch(conditional -> conditional.test() == Node.Conditional.Test.NEVER);
        }
        return callsOnly;
    }

    /** The body of a lookbehind, to be read from right to left. */
    Subpattern mirrored(Term.Look look) {
        Subpattern body = inside(look);
        if (body.mirror == null) {
            body.mirror = new Subpattern(expression, Mirror.of(body.root), family);
        }
        return body.mirror;
    }

    StateCache states(Sought kind) {
        return states.computeIfAbsent(
                kind, k -> new StateCache(deriver, root, k, expression.syntax().groupCount()));
    }

    RequiredLiteral requiredLiteral() {
        if (required == null) {
            required = RequiredLiteral.of(root);
        }
        return required;
    }

    /** Whether cached states can follow its groups. */
    boolean cachesGroups() {
        if (cachesGroups == null) {
            cachesGroups = GroupScan.serves(expression);
        }
        return cachesGroups;
    }

    /** Whether it has {@code \G}. */
    boolean seesPreviousMatch() {
        if (seesPreviousMatch == null) {
            seesPreviousMatch =
                    expression.terms(Term.Anchor.class).anyMatch(a -> a.kind() == AnchorKind.PREVIOUS_MATCH_END);
        }
        return seesPreviousMatch;
    }
}
