package io.regmend.repair;

import java.util.List;
import java.util.Optional;

/**
 * What a search for fixes found.
 *
 * @param list best first; empty if the pattern already passes, or nothing was found
 * @param complete false if time ran out, so that a longer search might find more or better ones
 * @param question a text on which the leading fixes disagree
 */
public record Fixes(List<Fix> list, boolean complete, Optional<String> question) {}
