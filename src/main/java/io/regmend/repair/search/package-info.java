/**
 * The search for fixes. Start at {@link io.regmend.repair.search.BestFixes}.
 *
 * <p>A <em>proposal</em> is one suggested edit. A <em>mend</em> is all that a fix does at one place. A <em>draft</em>
 * is the user's pattern with some mends. The search adds one mend after another until a draft passes the examples.
 */
@NullMarked
package io.regmend.repair.search;

import org.jspecify.annotations.NullMarked;
