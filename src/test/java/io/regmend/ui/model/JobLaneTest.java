package io.regmend.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.ui.ManualThreads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class JobLaneTest {
    private final ManualThreads threads = new ManualThreads();
    private final JobLane lane = new JobLane(threads.threads());
    private final List<String> shown = new ArrayList<>();

    @Test
    void isBusyUntilItsResultIsShown() {
        run(budget -> "result");
        threads.work();
        assertThat(lane.busy().get()).isTrue();

        threads.deliver();
        assertThat(lane.busy().get()).isFalse();
        assertThat(shown).containsExactly("result");
    }

    @Test
    void dropsAResultThatWasFinishedButOvertaken() {
        run(budget -> "late");
        threads.work();
        run(budget -> "latest");
        threads.settle();

        assertThat(shown).containsExactly("latest");
    }

    @Test
    void cancelsTheBudgetOfAJobThatIsRunning() {
        run(budget -> {
            lane.cancel();
            budget.check();
            shown.add("went on working");
            return "late";
        });
        threads.settle();

        assertThat(shown).isEmpty();
        assertThat(lane.busy().get()).isFalse();
    }

    @Test
    void showsEarlyResultsBeforeTheLast() {
        lane.<String>stream(
                (budget, soFar) -> {
                    soFar.accept("early");
                    threads.deliver();
                    return "busy: " + lane.busy().get();
                },
                shown::add,
                reason -> shown.add(reason.text()));
        threads.settle();

        assertThat(shown).containsExactly("early", "busy: true");
    }

    @Test
    void explainsALimit() {
        run(budget -> {
            throw Limit.NESTING.exceeded();
        });
        threads.settle();

        assertThat(shown).singleElement().asString().contains("limit of 250");
    }

    @Test
    void explainsAFaultOfItsOwnInsteadOfStayingBusy() {
        run(budget -> {
            throw new IllegalStateException("broken");
        });
        threads.settle();

        assertThat(shown).singleElement().asString().contains("a fault of its own");
        assertThat(lane.busy().get()).isFalse();
    }

    private void run(Function<Budget, String> job) {
        lane.run(job, shown::add, reason -> shown.add(reason.text()));
    }
}
