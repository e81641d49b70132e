/** All that is special to Python's re module. Start at {@link io.regmend.flavor.python.PythonFlavor}. */
@NullMarked
package io.regmend.flavor.python;

import org.jspecify.annotations.NullMarked;
