package io.regmend.match;

import io.regmend.symbols.CaseFolding;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.testing.Dialects;
import io.regmend.testing.Matchers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Where the JDK is no reference for one pattern. docs/flavors.md gives an example of each case. */
public final class KnownDifferences {
    /** From this JDK on, {@code \b} knows only the letters of ASCII. */
    private static final int ASCII_BOUNDARIES = 19;

    private final Expression expression;
    private final Set<Integer> leakyGroups = new HashSet<>();
    private boolean hasLookbehind;
    private boolean overflows;

    public KnownDifferences(Expression expression) {
        this.expression = expression;
        visit(expression.syntax().root(), false);
    }

    /** Whether even the JDK's verdict may be off, given the matches that it found. */
    public boolean affect(String text, List<Match> found) {
        return overflows
                || expression.referencedGroups().stream().anyMatch(leakyGroups::contains)
                || (text.codePoints().anyMatch(Character::isSupplementaryCodePoint) && miscountsPairs(text, found))
                || (Runtime.version().feature() >= ASCII_BOUNDARIES && hasBoundary() && hasWideLetter(text));
    }

    /** The matches without the groups in which the JDK may report a capture that is not the last of the match. */
    List<Match> withoutLeaks(List<Match> matches) {
        return matches.stream()
                .map(match -> Matchers.match(IntStream.range(0, match.groups().size())
                        .mapToObj(group -> leakyGroups.contains(group)
                                ? Optional.<Span>empty()
                                : match.groups().get(group))
                        .toList()))
                .toList();
    }

    /** The JDK does not undo the captures of a part that it matches on its own, before it tries what follows. */
    private void visit(Node node, boolean onItsOwn) {
        if (node instanceof Node.Repeat repeat) {
            boolean simpleLoop = !Dialects.JAVA.semantics().rounds().areTriedAgain(repeat);
            if (simpleLoop
                    && repeat.body() instanceof Node.Group group
                    && group.number() > 0
                    && repeat.quantifier().greed() != Quantifier.Greed.POSSESSIVE) {
                if (onItsOwn) {
                    leakyGroups.add(group.number());
                }
                visit(group.body(), true);
            } else {
                visit(repeat.body(), onItsOwn || simpleLoop);
            }
        } else if (node instanceof Node.Group group) {
            if (onItsOwn && group.number() > 0) {
                leakyGroups.add(group.number());
            }
            hasLookbehind |= group.kind().isLookbehind();
            overflows |= group.kind().isLookbehind() && longest(group.body()) > Integer.MAX_VALUE;
            boolean subRun = group.kind().isLookaround() || group.kind() == Node.Group.Kind.ATOMIC;
            visit(group.body(), onItsOwn || subRun);
        } else {
            node.children().forEach(child -> visit(child, onItsOwn));
        }
    }

    private static long longest(Node node) {
        if (node instanceof Node.Literal || node instanceof Node.SymbolClass || node instanceof Node.LineBreak) {
            return node instanceof Node.LineBreak ? 2 : 1;
        } else if (node instanceof Node.Repeat repeat) {
            return Math.min(
                    1L << 31, longest(repeat.body()) * repeat.quantifier().max());
        } else if (node instanceof Node.Group group && group.kind().isLookaround()) {
            return 0;
        }
        LongStream lengths = node.children().stream().mapToLong(KnownDifferences::longest);
        return Math.min(1L << 31, node instanceof Node.Choice ? lengths.max().orElseThrow() : lengths.sum());
    }

    private boolean miscountsPairs(String text, List<Match> found) {
        return hasLookbehind
                || (hasBoundary()
                        && text.codePoints().anyMatch(s -> Character.getType(s) == Character.NON_SPACING_MARK))
                || expression.terms(Term.Backreference.class).anyMatch(term -> term.folding() != CaseFolding.NONE)
                || found.stream()
                        .mapToInt(match -> match.span().start())
                        .anyMatch(at -> at < text.length() && Character.isLowSurrogate(text.charAt(at)));
    }

    private boolean hasBoundary() {
        return expression.terms(Term.Anchor.class).anyMatch(a -> a.rule().looksThroughMarks());
    }

    private static boolean hasWideLetter(String text) {
        return text.codePoints().anyMatch(symbol -> symbol > 0x7F && Character.isLetterOrDigit(symbol));
    }
}
