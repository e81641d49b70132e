package io.regmend.repair;

import java.util.List;
import java.util.Optional;

/**
 * What a search for fixes found.
 *
 * @param list best first; empty if the pattern already passes, or nothing was found
 * @param complete false if time ran out, so that a longer search might find more or better ones
 * @param question a text on which the leading fixes disagree
 * @param places the best fix taken apart, where it mends several places or sets examples apart
 */
public record Fixes(List<Fix> list, boolean complete, Optional<String> question, Optional<Places> places) {
    public static Fixes of(List<Fix> list, boolean complete) {
        return new Fixes(list, complete, Optional.empty(), Optional.empty());
    }
}
