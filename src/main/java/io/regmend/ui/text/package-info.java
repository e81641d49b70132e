/** The Text tab: an editor in which every match and group is marked. */
@NullMarked
package io.regmend.ui.text;

import org.jspecify.annotations.NullMarked;
