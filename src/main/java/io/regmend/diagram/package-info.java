/**
 * Lays out a pattern as a railroad diagram, and finds the way that a text takes through it. Start at
 * {@link io.regmend.diagram.Diagram}.
 */
@NullMarked
package io.regmend.diagram;

import org.jspecify.annotations.NullMarked;
