package io.regmend.derive;

import io.regmend.syntax.Node;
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
import java.util.Optional;

/** Puts a failure in words: where the text had got to, what the pattern needed there, and what the text has. */
final class FailureWords {
    private static final Messages WORDS = Messages.of("derive");
    private static final int QUOTED_SYMBOLS = 24;
    private static final int MOST_NAMED = 4;

    private final Expression expression;
    private final String text;
    private final Failure failure;

    FailureWords(Expression expression, String text, Failure failure) {
        this.expression = expression;
        this.text = text;
        this.failure = failure;
    }

    Diagnosis diagnosis(Mode mode, boolean shouldMatch) {
        Sentence reason = reason();
        if (mode == Mode.SEARCH) {
            reason = failure.at() > failure.start()
                    ? WORDS.sentence("search.attempt", text.codePointCount(0, failure.start()) + 1, reason)
                    : WORDS.sentence("search.none", reason);
        }
        Sentence sentence = shouldMatch ? capitalized(reason) : WORDS.sentence("rejected", reason);
        return new Diagnosis(failure.verdict(), sentence, place(), failure.labels());
    }

    private Span place() {
        if (failure.kind() == Failure.Kind.LEFT_OVER || failure.at() == text.length()) {
            return new Span(failure.at(), text.length());
        }
        return new Span(failure.at(), text.offsetByCodePoints(failure.at(), 1));
    }

    private Sentence reason() {
        Fault first = failure.faults().get(0);
        if (failure.kind() == Failure.Kind.LEFT_OVER) {
            Sentence rest = Sentence.fault(Visible.head(text, failure.at(), text.length(), QUOTED_SYMBOLS));
            return WORDS.sentence(
                    failure.at() == failure.start() ? "leftOver.empty" : "leftOver",
                    read(),
                    number(first.label()),
                    rest);
        }
        if (failure.labels().size() == 1) {
            if (first.term() instanceof Term.Backreference reference) {
                return backreference(first, reference);
            } else if (first.term() instanceof Term.Look look) {
                return WORDS.sentence("look." + look.kind(), where(), named(look.label()), body(look));
            } else if (first.kind() == Fault.Kind.ATOMIC) {
                return WORDS.sentence("atomic", where(), named(first.label()));
            }
        }
        if (failure.kind() == Failure.Kind.ENDS_EARLY) {
            return WORDS.sentence(failure.at() == failure.start() ? "endsEarly.empty" : "endsEarly", read(), needs());
        }
        if (failure.at() < text.length()) {
            return WORDS.sentence("wrongSymbol", where(), needs(), symbol(text.codePointAt(failure.at())));
        }
        boolean guarded = failure.faults().stream().anyMatch(fault -> fault.kind() == Fault.Kind.GUARD);
        return WORDS.sentence(guarded ? "deadEnd.guard" : "deadEnd", where(), needs());
    }

    private Sentence backreference(Fault fault, Term.Backreference reference) {
        Optional<Span> held = fault.referenced();
        if (held.isEmpty()) {
            boolean exists = reference.group() <= expression.syntax().groupCount();
            return WORDS.sentence(
                    exists ? "reference.unset" : "reference.missing", where(), named(fault.label()), reference.group());
        }
        int from = failure.at() - fault.progress();
        int to = Math.min(text.length(), from + held.get().length());
        Sentence holds =
                Sentence.code(Visible.head(text, held.get().start(), held.get().end(), QUOTED_SYMBOLS));
        if (failure.at() == text.length()) {
            Sentence begun = Sentence.code(Visible.tail(text, from, to, QUOTED_SYMBOLS));
            return WORDS.sentence(
                    from == to ? "reference.ended" : "reference.cut", marked(fault.label()), holds, begun);
        }
        Span wrong = place();
        Sentence has = Sentence.code(Visible.tail(text, from, wrong.start(), QUOTED_SYMBOLS))
                .then(Sentence.fault(Visible.symbol(text.codePointAt(wrong.start()))))
                .then(Sentence.code(Visible.head(text, wrong.end(), Math.max(to, wrong.end()), QUOTED_SYMBOLS)));
        return WORDS.sentence("reference.differs", marked(fault.label()), holds, has);
    }

    private Sentence needs() {
        Map<Label, Fault> byLabel = new LinkedHashMap<>();
        failure.faults().stream()
                .filter(fault -> fault.kind() != Fault.Kind.EPSILON)
                .sorted(Comparator.comparingInt(fault -> fault.label().number()))
                .forEach(fault -> byLabel.putIfAbsent(fault.label(), fault));
        int named = byLabel.size() > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED;
        List<Sentence> needs = new ArrayList<>(
                byLabel.values().stream().limit(named).map(this::need).toList());
        if (byLabel.size() > named) {
            needs.add(WORDS.sentence("need.others", byLabel.size() - named));
        }
        if (needs.isEmpty() || failure.stranded().stream().anyMatch(path -> path.rest.isEnd())) {
            needs.add(WORDS.sentence("need.end"));
        }
        return WORDS.list("or", needs);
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

    private Sentence body(Term.Look look) {
        return Sentence.code(shortened(expression
                .syntax()
                .text(((Node.Group) look.label().node()).body().span())));
    }

    private Sentence where() {
        return failure.at() == failure.start() ? WORDS.sentence("where.start") : WORDS.sentence("where.after", read());
    }

    private Sentence read() {
        return Sentence.code(Visible.tail(text, failure.start(), failure.at(), QUOTED_SYMBOLS));
    }

    private Sentence named(Label label) {
        return WORDS.sentence("label.named", marked(label), number(label));
    }

    private Sentence marked(Label label) {
        return Sentence.of(shortened(expression.spelling(label)), Sentence.Style.FAULT, label.number());
    }

    private static Sentence number(Label label) {
        return Sentence.of(WORDS.text("label", label.number()), Sentence.Style.PLAIN, label.number());
    }

    /** An invisible symbol is named too, since its drawing may be new to the reader. */
    private static Sentence symbol(int symbol) {
        Sentence drawn = Sentence.fault(Visible.symbol(symbol));
        if (!Visible.isInvisible(symbol)) {
            return drawn;
        }
        int common = " \t\n\r".indexOf(symbol);
        String name = common >= 0
                ? WORDS.text("symbol."
                        + List.of("space", "tab", "lineFeed", "return").get(common))
                : String.valueOf(Character.getName(symbol)).toLowerCase(Locale.ROOT);
        return WORDS.sentence("symbol.invisible", drawn, name);
    }

    private static String shortened(String source) {
        return Visible.head(source, 0, source.length(), 2 * QUOTED_SYMBOLS);
    }

    /** Reasons start in lower case, since they also follow a colon. */
    private static Sentence capitalized(Sentence sentence) {
        List<Sentence.Run> runs = new ArrayList<>(sentence.runs());
        Sentence.Run first = runs.get(0);
        if (first.style() == Sentence.Style.PLAIN) {
            String words = first.text().substring(0, 1).toUpperCase(Locale.ROOT)
                    + first.text().substring(1);
            runs.set(0, new Sentence.Run(words, first.style(), first.label()));
        }
        return new Sentence(runs);
    }
}
