/** Prints steps, matches, fixes and tables for people. Start at {@link io.regmend.cli.report.StepPrinter}. */
@NullMarked
package io.regmend.cli.report;

import org.jspecify.annotations.NullMarked;
