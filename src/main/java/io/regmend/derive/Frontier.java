package io.regmend.derive;

import java.util.List;

/** The paths that are alive at a position, in the order of their priority. */
record Frontier(List<Path> paths, int position) {}
