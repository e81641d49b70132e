package io.regmend.ui.steps;

import io.regmend.limits.Budget;
import io.regmend.trace.Trace;
import io.regmend.ui.model.JobLane;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows of one trace, written a page at a time as they are asked for. Keeps only the pages last used. */
final class StepPages {
    private static final int PAGE = 32;
    private static final int KEPT_PAGES = 16;

    private final Trace trace;
    private final Ending ending;
    private final Map<Integer, List<StepRow>> pages = new LinkedHashMap<>(KEPT_PAGES, 1, true);

    /** Runs on a worker. The stepper opens on the last step, so the rows round it are written at once. */
    StepPages(Trace trace, Ending ending, Budget budget) {
        this.ending = ending;
        this.trace = trace;
        int last = trace.lastStep() / PAGE;
        for (int page = Math.max(0, last - 1); page <= last; page++) {
            pages.put(page, write(page, budget));
        }
    }

    /**
     * The row, if it is already written. If not, and the lane is free, its page is written and {@code arrived} is
     * called. Whoever still lacks a row then asks again, so pages that have scrolled by are never written.
     */
    Optional<StepRow> row(int step, JobLane lane, Runnable arrived) {
        int page = step / PAGE;
        List<StepRow> rows = pages.get(page);
        if (rows == null && !lane.busy().get()) {
            lane.run(
                    budget -> write(page, budget),
                    written -> keep(page, written, arrived),
                    reason -> keep(page, refusal(reason), arrived));
        }
        return Optional.ofNullable(rows).map(found -> found.get(step % PAGE));
    }

    private void keep(int page, List<StepRow> rows, Runnable arrived) {
        pages.put(page, rows);
        if (pages.size() > KEPT_PAGES) {
            pages.remove(pages.keySet().iterator().next());
        }
        arrived.run();
    }

    private List<StepRow> write(int page, Budget budget) {
        StepWriter writer = new StepWriter(trace, ending);
        List<StepRow> rows = new ArrayList<>();
        for (int step = page * PAGE; step <= trace.lastStep() && rows.size() < PAGE; step++) {
            budget.check();
            rows.add(writer.row(step));
        }
        return rows;
    }

    private static List<StepRow> refusal(Sentence reason) {
        return Collections.nCopies(
                PAGE,
                new StepRow(
                        Sentence.EMPTY,
                        List.of(),
                        List.of(),
                        reason,
                        Sentence.EMPTY,
                        List.of(),
                        List.of(),
                        List.of(),
                        false));
    }
}
