package io.regmend.trace;

import io.regmend.syntax.Span;

/**
 * What a capturing group holds at a step: one entry of θ.
 *
 * @param name empty if it has none
 * @param span in the text; for an open group, what it has read so far
 */
public record GroupValue(int number, String name, Span span, boolean open) {}
