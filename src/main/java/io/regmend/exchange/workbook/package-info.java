/** Reads an Excel workbook into texts, as its author typed them. Start at {@link io.regmend.exchange.workbook.Workbook}. */
@NullMarked
package io.regmend.exchange.workbook;

import org.jspecify.annotations.NullMarked;
