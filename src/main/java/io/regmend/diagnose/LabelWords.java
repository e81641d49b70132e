package io.regmend.diagnose;

import io.regmend.derive.Fault;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Names the labels of a pattern, and what they need, for a diagnosis. */
final class LabelWords {
    private static final Messages WORDS = Messages.of("diagnose");
    private static final int QUOTED_CHARACTERS = 48;
    private static final int MOST_NAMED = 4;

    private final Expression expression;

    LabelWords(Expression expression) {
        this.expression = expression;
    }

    /** Lists what the faults need, as in "a (label 1), b (label 2) or the end of the text". */
    Sentence needs(List<Fault> faults, boolean orEnd) {
        Map<Label, Fault> byLabel = new LinkedHashMap<>();
        faults.stream()
                .filter(fault -> fault.kind() != Fault.Kind.EPSILON)
                .sorted(Comparator.comparingInt(fault -> fault.label().number()))
                .forEach(fault -> byLabel.putIfAbsent(fault.label(), fault));
        int named = byLabel.size() > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED;
        List<Sentence> needs = new ArrayList<>(
                byLabel.values().stream().limit(named).map(this::need).toList());
        if (byLabel.size() > named) {
            needs.add(WORDS.sentence("need.others", byLabel.size() - named));
        }
        if (needs.isEmpty() || orEnd) {
            needs.add(WORDS.sentence("need.end"));
        }
        int owed = faults.size() == 1 ? faults.get(0).roundsOwed() : 1;
        return owed > 1 ? WORDS.sentence("need.more", owed, needs.get(0)) : WORDS.list("or", needs);
    }

    /** Names a label, as in "a (label 1)". */
    Sentence named(Label label) {
        return WORDS.sentence("label.named", marked(label), number(label));
    }

    /** Names a label with its quantifier, as in ".{8,} (label 7)". */
    Sentence part(Label label) {
        Span span = new Outline(expression.syntax())
                .repetition(label.node())
                .map(Node::span)
                .orElse(label.span());
        return span.isEmpty()
                ? named(label)
                : WORDS.sentence("label.named", fault(expression.syntax().text(span), label), number(label));
    }

    Sentence marked(Label label) {
        return fault(expression.spelling(label), label);
    }

    Sentence code(Span span) {
        return Sentence.code(shortened(expression.syntax().text(span)));
    }

    static Sentence number(Label label) {
        return Sentence.of(WORDS.text("label", label.number()), Sentence.Style.PLAIN, label.number());
    }

    /** Shows a symbol of the text. An invisible one is named too, since the reader may not know the sign for it. */
    static Sentence symbol(int symbol) {
        Sentence drawn = Sentence.fault(Visible.symbol(symbol));
        if (!Visible.isInvisible(symbol)) {
            return drawn;
        }
        if (Character.getType(symbol) == Character.SURROGATE) {
            return WORDS.sentence("symbol.invisible", drawn, WORDS.text("symbol.half"));
        }
        int common = " \t\n\r".indexOf(symbol);
        String name = common >= 0
                ? WORDS.text("symbol."
                        + List.of("space", "tab", "lineFeed", "return").get(common))
                : String.valueOf(Character.getName(symbol)).toLowerCase(Locale.ROOT);
        return WORDS.sentence("symbol.invisible", drawn, name);
    }

    private Sentence need(Fault fault) {
        if (fault.term() instanceof Term.Anchor anchor) {
            return WORDS.sentence(
                    "need.anchor",
                    WORDS.sentence("anchor." + anchor.kind()),
                    marked(fault.label()),
                    number(fault.label()));
        }
        return fault.term() instanceof Term.Look
                ? WORDS.sentence("need.look", named(fault.label()))
                : named(fault.label());
    }

    private static Sentence fault(String source, Label label) {
        return Sentence.of(shortened(source), Sentence.Style.FAULT, label.number());
    }

    private static String shortened(String source) {
        return Visible.head(source, 0, source.length(), QUOTED_CHARACTERS);
    }
}
