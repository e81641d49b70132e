package io.regmend.trace;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Fault;
import io.regmend.derive.Path;
import io.regmend.symbols.Ascii;
import io.regmend.syntax.Flag;
import io.regmend.syntax.InlineFlags;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Writes derivatives as patterns in the flavor of the original. Thread-safe.
 *
 * <p>Each symbol is a {@link Sentence.Run} of its own that carries its label, so that a view can show a₁b₂. Brackets
 * appear only where they are needed. If the pattern has backreferences, its capturing groups keep their brackets too.
 */
public final class DerivativeWriter {
    private static final String ELLIPSIS = "…";

    /** How tightly the surroundings of a term bind. */
    private enum Context {
        ALTERNATIVE,
        PART,
        OPERAND
    }

    private final Expression expression;
    private final Notation notation;
    private final InlineFlags inlineFlags;
    private final int longest;

    /** Cuts what it writes after about {@code longest} characters, and marks the cut with an ellipsis. */
    public DerivativeWriter(Expression expression, int longest) {
        this.expression = expression;
        this.notation = expression.syntax().notation();
        this.inlineFlags = new InlineFlags(expression.syntax());
        this.longest = longest;
    }

    /** Writes a sound derivative. If nothing is left it writes ε, with the label that took the last symbol. */
    public Sentence write(Path path) {
        Line line = new Line();
        line.list(path.rest(), Context.ALTERNATIVE);
        return line.runs.isEmpty()
                ? Sentence.of(
                        "ε",
                        Sentence.Style.CODE,
                        path.label().map(Label::number).orElse(0))
                : new Sentence(line.runs);
    }

    /** A derivative that belongs to no path, such as a state of an automaton. */
    public Sentence write(Derivative list) {
        return write(new Path(list, Captures.NONE));
    }

    /** Writes a derivative as a pattern that parses. Two that are written alike, and not cut, match the same texts. */
    public String source(Derivative list) {
        return source(new Path(list, Captures.NONE));
    }

    /**
     * Writes a sound derivative as a pattern that parses under the same options.
     *
     * <p>The pattern matches what the path does, with two exceptions. A backreference still stands for the text that θ
     * holds. And an atomic group that the path is inside is no longer atomic.
     *
     * <p>A backreference may name a group that the path has already passed. Only Java parses such a pattern.
     */
    public String source(Path path) {
        Line line = new Line();
        line.parses = true;
        line.list(path.rest(), Context.ALTERNATIVE);
        return line.runs.isEmpty() ? notation.empty() : new Sentence(line.runs).text();
    }

    /** A faulty derivative in the paper's notation: (x | y̸) with its label on the closing bracket, then the rest. */
    public Sentence write(Fault fault, int symbol) {
        Line line = new Line();
        String struck = fault.kind() == Fault.Kind.EPSILON ? "ε" : expression.spelling(fault.label());
        line.add("(" + Visible.symbol(symbol) + " | ", 0);
        line.runs.add(new Sentence.Run(Visible.head(struck, 0, struck.length(), longest), Sentence.Style.STRUCK, 0));
        line.add(")", fault.label().number());
        line.list(fault.rest(), Context.PART);
        return new Sentence(line.runs);
    }

    private final class Line {
        final List<Sentence.Run> runs = new ArrayList<>();
        boolean parses;
        private Set<Flag> flags = inlineFlags.at(0);
        private int length;

        void list(Derivative list, Context context) {
            List<Term> parts = list.subterms()
                    // A part with no rounds left is dropped, unless a backreference may need its groups for their
                    // numbers.
                    .filter(term -> expression.hasBackreferences()
                            || !(term instanceof Term.Repeat r && r.quantifier().max() == 0))
                    .limit(longest + 2L)
                    .toList();
            if (inlineFlags.isScopedOnly() && !parts.isEmpty()) {
                add(InlineFlags.switching(flags, inlineFlags.leading(0)), 0);
                flags = inlineFlags.leading(0);
            }
            parts.forEach(part -> term(part, parts.size() == 1 ? context : Context.PART, false));
        }

        /** {@code typedCapturing} says that the nearest brackets round the term were typed as a capturing group. */
        private void term(Term term, Context context, boolean typedCapturing) {
            if (length > longest) {
                return;
            }
            if (context == Context.OPERAND
                    && term instanceof Term.Guard
                    && !(term instanceof Term.Look
                            ? notation.repeatsBareLookarounds()
                            : notation.repeatsBareAssertions())) {
                bracketed(notation.open(), term, 0);
            } else if (term instanceof Term.Conditional conditional) {
                conditional(conditional);
            } else if (term instanceof Term.Look look) {
                String opener = (look.kind().isLookbehind() ? "(?<" : "(?")
                        + (look.kind().isNegative() ? "!" : "=");
                bracketed(opener, look.body(), look.label().number());
            } else if (term instanceof Term.Labelled labelled) {
                labelled(labelled, context);
            } else if (term instanceof Term.Atomic atomic) {
                atomic(atomic, context);
            } else if (term instanceof Term.Capture capture) {
                if (expression.hasBackreferences()) {
                    bracketed("(", capture.body(), 0);
                } else {
                    term(capture.body(), context, true);
                }
            } else if (context == Context.OPERAND || (context == Context.PART && term instanceof Term.Choice)) {
                bracketed(typedCapturing ? "(" : notation.open(), term, 0);
            } else if (term instanceof Term.Repeat repeat) {
                term(repeat.body(), Context.OPERAND, false);
                add(notation.repeat("", repeat.quantifier()), 0);
            } else {
                boolean choice = term instanceof Term.Choice;
                for (int i = 0; i < term.children().size() && length <= longest; i++) {
                    add(choice && i > 0 ? notation.or() : "", 0);
                    term(term.children().get(i), choice ? Context.ALTERNATIVE : Context.PART, false);
                }
            }
        }

        private void conditional(Term.Conditional conditional) {
            Span opener = ((Node.Conditional) conditional.label().node()).opener();
            add(
                    conditional.test().readsCaptures()
                            ? "(?(" + conditional.groups().get(0) + ")"
                            : expression.syntax().text(opener),
                    0);
            for (int i = 0; i < conditional.label().node().children().size(); i++) {
                add(i > 0 ? notation.or() : "", 0);
                term(conditional.children().get(i), Context.PART, false);
            }
            add(")", conditional.label().number());
        }

        /**
         * Writes an atomic greedy loop as a possessive one. Java allows that in a lookbehind where it refuses the
         * other.
         */
        private void atomic(Term.Atomic atomic, Context context) {
            if (atomic.body() instanceof Term.Repeat loop
                    && !(loop.body() instanceof Term.Symbol)
                    && loop.quantifier().greed() == Quantifier.Greed.GREEDY
                    && loop.quantifier().min() <= 1) {
                Quantifier possessive = loop.quantifier().withGreed(Quantifier.Greed.POSSESSIVE);
                term(new Term.Repeat(loop.body(), possessive, loop.emptyRound()), context, false);
            } else {
                bracketed("(?>", atomic.body(), 0);
            }
        }

        private void labelled(Term.Labelled term, Context context) {
            String spelling = spelling(term, context);
            if (!(term instanceof Term.Epsilon)) {
                Set<Flag> own = inlineFlags.at(term.label().span().start());
                if (inlineFlags.isScopedOnly() && !own.equals(flags)) {
                    add(inlineFlags.opener(flags, own), 0);
                    add(spelling, term.label().number());
                    add(")", 0);
                    return;
                }
                add(InlineFlags.switching(flags, own), 0);
                flags = own;
            }
            if (wouldJoinEscape(spelling)) {
                add(notation.group(""), 0);
            }
            add(spelling, term.label().number());
        }

        /**
         * Whether the spelling starts with a digit that would join a numbered escape before it, as 0 would join
         * {@code \1}.
         */
        private boolean wouldJoinEscape(String spelling) {
            String before = runs.isEmpty() ? "" : runs.get(runs.size() - 1).text();
            return before.startsWith("\\")
                    && Ascii.DIGIT.contains(before.codePointBefore(Math.min(2, before.length())))
                    && !spelling.isEmpty()
                    && Ascii.DIGIT.contains(spelling.charAt(0));
        }

        private String spelling(Term.Labelled term, Context context) {
            if (term instanceof Term.Symbol symbol && term.label().node() instanceof Node.LineBreak) {
                return notation.anyOf(symbol.symbols());
            }
            if (parses
                    && term instanceof Term.Backreference reference
                    && reference.groups().size() == 1) {
                // Refer to the group by number, since the part that gives it its name may no longer be in the
                // derivative.
                return "\\" + reference.group();
            }
            if (term.label().span().isEmpty()) {
                String empty = notation.empty().isEmpty() && !parses ? "ε" : notation.empty();
                return context == Context.OPERAND && empty.isEmpty() ? notation.group("") : empty;
            }
            return expression.spelling(term.label());
        }

        private void bracketed(String opener, Term term, int label) {
            Set<Flag> outside = flags;
            add(opener, 0);
            term(term, Context.ALTERNATIVE, false);
            add(")", label);
            flags = outside;
        }

        void add(String text, int label) {
            if (length <= longest && !text.isEmpty()) {
                length += text.length();
                runs.add(
                        length > longest
                                ? new Sentence.Run(ELLIPSIS, Sentence.Style.CODE, 0)
                                : new Sentence.Run(text, Sentence.Style.CODE, label));
            }
        }
    }
}
