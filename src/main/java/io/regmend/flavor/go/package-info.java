/** All that is special to Go's regexp, whose syntax is that of RE2. Start at {@link io.regmend.flavor.go.GoFlavor}. */
@NullMarked
package io.regmend.flavor.go;

import org.jspecify.annotations.NullMarked;
