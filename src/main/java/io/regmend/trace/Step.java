package io.regmend.trace;

import io.regmend.derive.Fault;
import io.regmend.derive.GuardTest;
import io.regmend.derive.Path;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import java.util.List;

/**
 * The matcher after it has read some symbols. Step 0 is before the first.
 *
 * @param read the symbol that this step read, as a span of the text; empty in step 0
 * @param paths the sound derivatives, in the order of their priority; none once the last path has ended
 * @param faults the faulty derivatives: the paths that this symbol ended
 * @param takers the labels that took the symbol
 * @param expected the labels that could take the next symbol
 * @param tests the anchors and lookarounds that the paths meet before the next symbol
 * @param nullable whether the text could end here
 */
public record Step(
        int index,
        Span read,
        List<Path> paths,
        List<Fault> faults,
        List<Label> takers,
        List<Label> expected,
        List<GuardTest> tests,
        boolean nullable) {}
