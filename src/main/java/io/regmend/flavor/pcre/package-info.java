/** All that is special to PCRE2, and to its use from PHP. Start at {@link io.regmend.flavor.pcre.PcreFlavor}. */
@NullMarked
package io.regmend.flavor.pcre;

import org.jspecify.annotations.NullMarked;
