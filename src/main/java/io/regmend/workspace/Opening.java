package io.regmend.workspace;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What the command line asks the window to start with.
 *
 * @param file to open once the window is up, so that it can say there what is wrong with it
 */
public record Opening(Work work, Optional<Path> file) {}
