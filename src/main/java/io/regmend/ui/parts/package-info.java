/**
 * Small controls that several panes use. {@link io.regmend.ui.parts.SentenceView} draws every sentence.
 */
@NullMarked
package io.regmend.ui.parts;

import org.jspecify.annotations.NullMarked;
