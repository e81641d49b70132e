package io.regmend.repair;

import java.util.List;
import java.util.Optional;

/**
 * What a search for fixes found.
 *
 * @param list the fixes, best first; empty if the pattern already passes, or nothing was found
 * @param complete false if time ran out, so that a longer search might find more or better fixes
 * @param question a text to ask the user about, because the leading fixes disagree on it
 * @param places the best fix split by place, if it mends several places or sets examples apart
 */
public record Fixes(List<Fix> list, boolean complete, Optional<String> question, Optional<Places> places) {
    public static Fixes of(List<Fix> list, boolean complete) {
        return new Fixes(list, complete, Optional.empty(), Optional.empty());
    }
}
