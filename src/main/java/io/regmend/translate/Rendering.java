package io.regmend.translate;

import io.regmend.syntax.Dialect;
import io.regmend.words.Sentence;
import java.util.List;

/** One way to write a pattern in the other flavor, with the places at which it may differ. */
record Rendering(String pattern, Dialect dialect, List<Suspicion> suspicions, List<Sentence> remarks) {}
