/**
 * Labelled partial derivatives, and all that rests on them. Read {@link io.regmend.derive.Deriver} first: it is
 * Definition 9, and the only derivative function. {@link io.regmend.derive.Matcher} is the way in: it gives verdicts,
 * matches and a {@link io.regmend.derive.Trace}, and {@link io.regmend.derive.Diagnosis} puts a result in words.
 */
@NullMarked
package io.regmend.derive;

import org.jspecify.annotations.NullMarked;
