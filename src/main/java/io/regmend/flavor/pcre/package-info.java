/** All that is special to PCRE2, and to PHP round it. Start at {@link io.regmend.flavor.pcre.PcreFlavor}. */
@NullMarked
package io.regmend.flavor.pcre;

import org.jspecify.annotations.NullMarked;
