/** The list of flavors: {@link io.regmend.flavor.Flavors}. Each has a folder below this one. */
@NullMarked
package io.regmend.flavor;

import org.jspecify.annotations.NullMarked;
