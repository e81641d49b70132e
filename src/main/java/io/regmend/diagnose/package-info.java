/** Says in one sentence where and why a text fails or matches. Start at {@link io.regmend.diagnose.Diagnosis}. */
@NullMarked
package io.regmend.diagnose;

import org.jspecify.annotations.NullMarked;
