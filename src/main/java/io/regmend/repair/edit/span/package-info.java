/**
 * Edits that change which part of a text is matched or captured. Each is a {@link
 * io.regmend.repair.edit.span.SpanEdit}.
 */
@NullMarked
package io.regmend.repair.edit.span;

import org.jspecify.annotations.NullMarked;
