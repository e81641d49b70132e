package io.regmend.workspace;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What the command line asks the window to start with.
 *
 * @param file a file to open once the window is up, so that any error can be shown in the window
 */
public record Opening(Work work, Optional<Path> file) {}
