/**
 * Reads tables as people save them. {@link io.regmend.exchange.table.TableFile} reads a text file or a workbook into
 * one model. A {@link io.regmend.exchange.table.Purpose} then finds the {@link io.regmend.exchange.table.Layout}, which
 * says which cells are used.
 */
@NullMarked
package io.regmend.exchange.table;

import org.jspecify.annotations.NullMarked;
