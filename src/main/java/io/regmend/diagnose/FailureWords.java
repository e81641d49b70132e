package io.regmend.diagnose;

import io.regmend.derive.Fault;
import io.regmend.match.Failure;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Overrun;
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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts a failure in words: where the text had got to, what the pattern needed there, and what the text has. */
final class FailureWords {
    private static final Messages WORDS = Messages.of("diagnose");
    private static final int QUOTED_SYMBOLS = 24;

    private static final int MOST_WORDS = 5;

    private final Matcher matcher;
    private final Expression expression;
    private final LabelWords names;
    private final String text;
    private final Failure last;
    private final Optional<Overrun> overrun;

    /** The one that is put in words. */
    private final Failure failure;

    private final boolean inSearch;

    FailureWords(Matcher matcher, String text, Failure failure) {
        this.matcher = matcher;
        this.expression = matcher.expression();
        this.names = new LabelWords(expression);
        this.text = text;
        this.last = failure;
        this.overrun = matcher.overrun(text, failure);
        this.failure = overrun.map(Overrun::failure).orElse(failure);
        inSearch = matcher.mode() == Mode.SEARCH;
    }

    Diagnosis diagnosis(boolean shouldMatch) {
        SettingCause setting = new SettingCause(matcher, text, last);
        Diagnosis plain = new Diagnosis(last.verdict(), reason(), place(), failure.labels());
        Diagnosis caused = shouldMatch ? setting.explain(plain, other -> other.matches(text)) : plain;
        if (shouldMatch && setting.rulesOut(other -> other.matches(text))) {
            return new Diagnosis(
                    caused.verdict(),
                    capitalized(WORDS.sentence("stop", caused.sentence())),
                    caused.place(),
                    caused.labels());
        }
        Sentence reason = caused.sentence();
        List<Label> alsoFailing = shouldMatch ? HiddenCauses.alsoFailing(matcher, text, last) : List.of();
        Optional<Node> keeper = shouldMatch ? HiddenCauses.keeper(matcher, text) : Optional.empty();
        if (!alsoFailing.isEmpty()) {
            Sentence parts =
                    WORDS.list("and", alsoFailing.stream().map(names::part).toList());
            reason = WORDS.sentence(alsoFailing.size() == 1 ? "also.one" : "also.many", reason, parts);
        } else if (keeper.isPresent()) {
            reason = WORDS.sentence("keeps", reason, names.code(keeper.get().span()));
        }
        reason = WORDS.sentence("stop", reason);
        if (matcher.mode() == Mode.SEARCH && (failure.start() > 0 || failure.at() == 0)) {
            reason = failure.at() > failure.start()
                    ? WORDS.sentence("search.attempt", text.codePointCount(0, failure.start()) + 1, reason)
                    : WORDS.sentence("search.none", reason);
        }
        Sentence sentence = shouldMatch ? capitalized(reason) : WORDS.sentence("rejected", reason);
        return new Diagnosis(
                last.verdict(),
                sentence,
                place(),
                Stream.concat(failure.labels().stream(), alsoFailing.stream())
                        .distinct()
                        .toList());
    }

    /** The diagnosis of one attempt in a long text. Its sentence is only the reason, and starts in lower case. */
    Diagnosis ofAttempt() {
        int end =
                failure.at() == text.length() ? failure.at() : expression.unit().advance(text, failure.at(), 1);
        return new Diagnosis(last.verdict(), reason(), new Span(failure.at(), end), failure.labels());
    }

    private Span place() {
        if (failure.kind() == Failure.Kind.LEFT_OVER || failure.at() == text.length()) {
            return new Span(failure.at(), text.length());
        }
        return new Span(failure.at(), expression.unit().advance(text, failure.at(), 1));
    }

    private Sentence reason() {
        return overrun.map(hidden -> WORDS.sentence("overrun", clash(), names.code(loopOf(hidden))))
                .orElseGet(this::clash);
    }

    private Span loopOf(Overrun hidden) {
        return new Outline(expression.syntax())
                .parent(hidden.loop().node())
                .map(Node::span)
                .orElse(hidden.loop().span());
    }

    private Sentence clash() {
        Fault first = failure.faults().get(0);
        if (failure.kind() == Failure.Kind.LEFT_OVER) {
            Sentence rest = Sentence.fault(Visible.head(text, failure.at(), text.length(), QUOTED_SYMBOLS));
            return WORDS.sentence(
                    failure.at() == failure.start() ? "leftOver.empty" : "leftOver",
                    read(),
                    LabelWords.number(first.label()),
                    rest);
        }
        if (failure.labels().size() == 1) {
            if (first.term() instanceof Term.Backreference reference) {
                return backreference(first, reference);
            } else if (first.term() instanceof Term.Look look) {
                return lookaround(first, look);
            } else if (first.kind() == Fault.Kind.ATOMIC) {
                return WORDS.sentence("atomic", where(), names.named(first.label()));
            }
        }
        if (failure.kind() == Failure.Kind.ENDS_EARLY) {
            return WORDS.sentence(
                    failure.at() == failure.start() ? "endsEarly.empty" : "endsEarly",
                    read(),
                    names.needs(failure.faults(), failure.couldEnd()));
        }
        Optional<NeededWords> words = NeededWords.of(expression, text, failure);
        if (words.isPresent()) {
            return wrongWord(words.get());
        }
        if (failure.at() < text.length()) {
            return WORDS.sentence(
                    "wrongSymbol",
                    where(),
                    names.needs(failure.faults(), failure.couldEnd() && !inSearch),
                    LabelWords.symbol(expression.unit().at(text, failure.at())));
        }
        boolean guarded = failure.faults().stream().anyMatch(fault -> fault.kind() == Fault.Kind.GUARD);
        return WORDS.sentence(
                guarded ? "deadEnd.guard" : "deadEnd", where(), names.needs(failure.faults(), failure.couldEnd()));
    }

    private Sentence wrongWord(NeededWords needed) {
        int named = needed.words().size() > MOST_WORDS ? MOST_WORDS - 1 : MOST_WORDS;
        Stream<Sentence> words = needed.words().stream()
                .limit(named)
                .map(word -> Sentence.of(
                        shortened(word.text()),
                        Sentence.Style.FAULT,
                        word.label().number()));
        Stream<Sentence> others = Stream.of(needed.words().size() - named)
                .filter(more -> more > 0)
                .map(more -> WORDS.sentence("need.otherWords", more));
        Sentence where = !needed.group().isEmpty()
                ? WORDS.sentence("where.group", Sentence.code(needed.group()))
                : needed.start() <= failure.start()
                        ? WORDS.sentence("where.start")
                        : WORDS.sentence(
                                "where.after",
                                Sentence.code(Visible.tail(text, failure.start(), needed.start(), QUOTED_SYMBOLS)));
        return WORDS.sentence(
                "wrongSymbol",
                where,
                WORDS.list("or", Stream.concat(words, others).toList()),
                Sentence.fault(shortened(needed.found())));
    }

    private static String shortened(String word) {
        return Visible.head(word, 0, word.length(), QUOTED_SYMBOLS);
    }

    /** Explains a failed lookaround. For a lookahead such as {@code (?=.*\d)}, it names what was sought: the digit. */
    private Sentence lookaround(Fault fault, Term.Look look) {
        Sentence why = WORDS.sentence(
                "look.matches." + look.kind(),
                names.code(((Node.Group) look.label().node()).body().span()));
        Optional<Failure> inside = look.kind() == Node.Group.Kind.AHEAD
                ? matcher.failureInside(text, look, failure.at(), fault.captures())
                : Optional.empty();
        if (inside.isPresent() && inside.get().faults().stream().allMatch(f -> f.kind() == Fault.Kind.SYMBOL)) {
            List<Fault> faults = inside.get().faults();
            List<Fault> sought =
                    faults.stream().filter(inner -> inner.roundsOwed() > 0).toList();
            int at = inside.get().at();
            if (!sought.isEmpty() && sought.size() < faults.size()) {
                why = WORDS.sentence("look.findsNone", names.needs(sought, false));
            } else {
                why = at == text.length()
                        ? WORDS.sentence("look.ends", names.needs(faults, false))
                        : WORDS.sentence(
                                "look.wrongSymbol",
                                names.needs(faults, false),
                                LabelWords.symbol(expression.unit().at(text, at)));
            }
        }
        return WORDS.sentence("look." + look.kind(), where(), names.named(look.label()), why);
    }

    private Sentence backreference(Fault fault, Term.Backreference reference) {
        Optional<Span> held = fault.referenced();
        if (held.isEmpty()) {
            boolean exists = reference.group() <= expression.syntax().groupCount();
            return WORDS.sentence(
                    exists ? "reference.unset" : "reference.missing",
                    where(),
                    names.named(fault.label()),
                    reference.group());
        }
        int from = failure.at() - fault.progress();
        int to = Math.min(text.length(), from + held.get().length());
        Sentence holds =
                Sentence.code(Visible.head(text, held.get().start(), held.get().end(), QUOTED_SYMBOLS));
        if (failure.at() == text.length()) {
            Sentence begun = Sentence.code(Visible.tail(text, from, to, QUOTED_SYMBOLS));
            return WORDS.sentence(
                    from == to ? "reference.ended" : "reference.cut", names.marked(fault.label()), holds, begun);
        }
        Span wrong = place();
        Sentence has = Sentence.code(Visible.tail(text, from, wrong.start(), QUOTED_SYMBOLS))
                .then(Sentence.fault(Visible.symbol(expression.unit().at(text, wrong.start()))))
                .then(Sentence.code(Visible.head(text, wrong.end(), Math.max(to, wrong.end()), QUOTED_SYMBOLS)));
        return WORDS.sentence("reference.differs", names.marked(fault.label()), holds, has);
    }

    private Sentence where() {
        return failure.at() == failure.start() ? WORDS.sentence("where.start") : WORDS.sentence("where.after", read());
    }

    private Sentence read() {
        return Sentence.code(Visible.tail(text, failure.start(), failure.at(), QUOTED_SYMBOLS));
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
