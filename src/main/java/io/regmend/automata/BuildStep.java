package io.regmend.automata;

import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import java.util.List;

/**
 * One step of the construction by fragments. States have the numbers that they have in the finished NFA.
 *
 * @param span the subpattern
 * @param rule the rule that was used, in words
 * @param in the fragment's In list; {@code out} and {@code k} likewise
 * @param states the states that the step adds
 * @param edges the edges that it adds
 */
public record BuildStep(
        Span span,
        Sentence rule,
        Sentence in,
        Sentence out,
        Sentence k,
        List<Integer> states,
        List<Automaton.Link> edges) {}
