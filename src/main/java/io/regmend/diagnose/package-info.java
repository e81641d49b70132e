/** The place and the cause of a result, in one sentence. Start at {@link io.regmend.diagnose.Diagnosis}. */
@NullMarked
package io.regmend.diagnose;

import org.jspecify.annotations.NullMarked;
