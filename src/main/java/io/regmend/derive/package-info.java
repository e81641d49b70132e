/**
 * The partial derivative of Sulzmann and Lu, on which all matching is built.
 *
 * <p>A partial derivative is what is left of a pattern after one symbol. By a, the pattern {@code ab|ac|d} has the
 * derivatives {@code b} and {@code c}. The alternative {@code d} does not fit, and gives a <em>faulty</em> derivative
 * that records where the pattern failed. A text matches if, after its last symbol, some derivative is
 * <em>nullable</em>: it matches the empty word.
 *
 * <p>The code uses the papers' signs: ∂ is the derivative, ν the test for nullable, and θ what the groups have
 * captured. A <em>path</em> is one derivative with its θ. A <em>guard</em> is an anchor or a lookaround. A
 * <em>round</em> is one pass through the body of a repetition.
 *
 * <p>Read {@link io.regmend.derive.Definition9} first, which is the paper's definition in Java. Then read
 * {@link io.regmend.derive.Deriver}, which the program runs. It leaves counts, groups and guards to {@code Extensions}.
 */
@NullMarked
package io.regmend.derive;

import org.jspecify.annotations.NullMarked;
