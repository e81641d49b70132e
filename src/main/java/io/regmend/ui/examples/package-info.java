/**
 * The texts that should and should not match, each with its verdict.
 */
@NullMarked
package io.regmend.ui.examples;

import org.jspecify.annotations.NullMarked;
