package io.regmend.limits;

import io.regmend.words.Messages;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Lets long work be stopped. A long loop calls {@link #spend}, which throws once the work or the time is used up, or
 * the budget is cancelled.
 *
 * <p>Any thread may {@link #cancel}. A budget that is made from another also ends when that one does.
 */
public final class Budget {
    /** Work between two looks at the clock: well under a millisecond. */
    private static final int POLL_INTERVAL = 4096;

    private final @Nullable Budget parent;
    private final @Nullable Limit limit;
    private final @Nullable Duration time;
    private final long born = System.nanoTime();
    private long workLeft;
    private long untilPoll;
    private volatile boolean cancelled;

    private Budget(@Nullable Budget parent, @Nullable Limit limit, long work, @Nullable Duration time) {
        this.parent = parent;
        this.limit = limit;
        this.workLeft = work;
        this.time = time;
    }

    /** A budget that ends only by being cancelled. */
    public static Budget unlimited() {
        return new Budget(null, null, Long.MAX_VALUE, null);
    }

    /** A part of this budget that ends after {@code duration}, counted from now. */
    public Budget within(Duration duration) {
        return new Budget(this, null, Long.MAX_VALUE, duration);
    }

    /** A part of this budget that ends after the limit's amount of work, plus whatever {@link #grant} adds. */
    public Budget limitedTo(Limit workLimit) {
        return new Budget(this, workLimit, workLimit.value(), null);
    }

    /** Allows more work, if the work is limited. */
    public void grant(long work) {
        workLeft += limit == null ? 0 : work;
    }

    /** This budget without its time limit, for the little that must be done even when time is up. */
    public Budget untimed() {
        return time != null && parent != null ? parent.untimed() : this;
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled || (parent != null && parent.isCancelled());
    }

    /** Whether more than half of its time has passed. */
    public boolean isRunningShort() {
        return (time != null && System.nanoTime() - born > time.toNanos() / 2)
                || (parent != null && parent.isRunningShort());
    }

    public boolean isOutOfTime() {
        return isOverdue() || (parent != null && parent.isOutOfTime());
    }

    /**
     * Accounts for work done.
     *
     * @throws CancellationException once cancelled
     * @throws LimitException once the work or the time is used up
     */
    public void spend(long work) {
        workLeft -= work;
        untilPoll -= work;
        if (untilPoll <= 0) {
            untilPoll = POLL_INTERVAL;
            check();
        }
    }

    /** Throws as {@link #spend} does, without waiting for the next poll. */
    public void check() {
        if (cancelled) {
            throw new CancellationException();
        }
        if (parent != null) {
            parent.check();
        }
        if (limit != null && workLeft < 0) {
            throw limit.exceeded();
        }
        if (time != null && isOverdue()) {
            throw new LimitException(Messages.of("limits").text("TIME", time.toMillis()));
        }
    }

    private boolean isOverdue() {
        return time != null && System.nanoTime() - born > time.toNanos();
    }
}
