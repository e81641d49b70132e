package io.regmend.match;

import io.regmend.derive.Path;
import java.util.List;

/** The paths that are alive at a position, in the order of their priority. */
public record Frontier(List<Path> paths, int position) {}
