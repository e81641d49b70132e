/**
 * From text to a syntax tree with source spans, and back by small text edits. Start at {@link
 * io.regmend.syntax.SyntaxTree} and {@link io.regmend.syntax.Node}; each {@link io.regmend.syntax.Flavor} has a parser
 * that reads it and a {@link io.regmend.syntax.Notation} that writes it.
 */
@NullMarked
package io.regmend.syntax;

import org.jspecify.annotations.NullMarked;
