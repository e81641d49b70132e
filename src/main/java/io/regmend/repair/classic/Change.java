package io.regmend.repair.classic;

import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.function.Supplier;

/**
 * The text edits of one resolution step, with its words. The words are made only for a fix that is shown.
 *
 * @param brief short enough to stand in a summary
 */
record Change(List<TextEdit> edits, Supplier<Sentence> description, Supplier<Sentence> brief) {}
