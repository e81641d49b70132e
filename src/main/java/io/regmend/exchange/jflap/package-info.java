/** The files of JFLAP. Start at {@link io.regmend.exchange.jflap.JflapReader}. */
@NullMarked
package io.regmend.exchange.jflap;

import org.jspecify.annotations.NullMarked;
