/** All that is special to java.util.regex. Start at {@link io.regmend.flavor.java.JavaFlavor}. */
@NullMarked
package io.regmend.flavor.java;

import org.jspecify.annotations.NullMarked;
