/**
 * What the panes share: the document with its history ({@link io.regmend.ui.model.Editor}), what is known about it
 * ({@link io.regmend.ui.model.Analysis}), and the way work leaves the UI thread ({@link io.regmend.ui.model.JobLane}).
 */
@NullMarked
package io.regmend.ui.model;

import org.jspecify.annotations.NullMarked;
