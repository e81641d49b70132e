/**
 * The menu bar, which holds every action and its shortcut.
 */
@NullMarked
package io.regmend.ui.menus;

import org.jspecify.annotations.NullMarked;
