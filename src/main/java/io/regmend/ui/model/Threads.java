package io.regmend.ui.model;

import java.util.concurrent.Executor;

/**
 * Where work runs, and where its results are shown. Tests pass executors that they control.
 *
 * @param workers must not queue one job behind another, or a verdict could wait for a search for fixes
 * @param ui the one thread that touches view models
 */
public record Threads(Executor workers, Executor ui) {}
