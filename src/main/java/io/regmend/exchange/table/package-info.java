/**
 * Tables as people save them. {@link io.regmend.exchange.table.TableFile} reads text or a workbook into one model, and a
 * {@link io.regmend.exchange.table.Purpose} finds the {@link io.regmend.exchange.table.Layout} that says which cells count.
 */
@NullMarked
package io.regmend.exchange.table;

import org.jspecify.annotations.NullMarked;
