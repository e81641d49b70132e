/** All that is special to JavaScript's RegExp. Start at {@link io.regmend.flavor.javascript.JavaScriptFlavor}. */
@NullMarked
package io.regmend.flavor.javascript;

import org.jspecify.annotations.NullMarked;
