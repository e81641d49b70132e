package io.regmend.diagnose;

import io.regmend.claim.Breach;
import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.claim.Objection;
import io.regmend.derive.Path;
import io.regmend.match.Failure;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Verdict;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.trace.Trace;
import io.regmend.trace.WantedPath;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a claim is not met. */
public final class UnmetClaim {
    private static final Messages WORDS = Messages.of("claim");
    private static final int QUOTED_SYMBOLS = 24;
    private static final int LONGEST_SEPARATOR = 8;

    private final Matcher matcher;
    private final MatchesInText found;
    private final Claim claim;
    private final Span fault;
    private final Outline outline;

    /** The attempt to step through, with its diagnosis, and the point where it leaves the wanted path. */
    public record Explained(Claim claim, AttemptInText attempt, Optional<Parting> parting) {}

    private UnmetClaim(Matcher matcher, MatchesInText found, Breach breach) {
        this.matcher = matcher;
        this.found = found;
        claim = breach.claim();
        fault = breach.fault();
        outline = new Outline(matcher.expression().syntax());
    }

    public static Explained explain(Matcher matcher, ClaimedText claimed, MatchesInText found, Breach breach) {
        UnmetClaim unmet = new UnmetClaim(matcher, found, breach);
        Claim claim = breach.claim();
        Optional<Match> winner = claimed.matchAt(claim, found);
        if (breach.objection().isPresent() || claim.span().equals(Claim.NOWHERE)) {
            return unmet.explained(
                    winner,
                    breach.objection().map(Objection::sentence).orElse(claimed.describe(claim)),
                    List.of(),
                    Optional.empty());
        }
        return winner.filter(match -> !match.span().isEmpty() || claim.span().isEmpty())
                .map(unmet::against)
                .orElseGet(unmet::missing);
    }

    private Explained against(Match winner) {
        Span span = winner.span();
        if (claim.kind() == Claim.Kind.NO_MATCH) {
            boolean inWord = isInWord(span.start()) || isInWord(span.end());
            return plain(
                    winner,
                    WORDS.sentence(
                            inWord ? "unwanted.inWord" : span.equals(claim.span()) ? "unwanted.all" : "unwanted",
                            quote(claim.span()),
                            quote(span)),
                    takers(winner));
        }
        boolean sameStart =
                claim.kind() == Claim.Kind.GROUP || span.start() == claim.span().start();
        Optional<List<Path>> wanted = WantedPath.of(
                matcher.attemptAt(
                        found.text(),
                        claim.kind() == Claim.Kind.MATCH ? claim.span().start() : span.start(),
                        true),
                claim);
        if (wanted.isPresent() && sameStart) {
            Optional<Parting> parting = Parting.of(Trace.of(matcher, found.text(), winner), wanted.get());
            return parting.map(where -> parted(winner, where)).orElseGet(() -> otherWay(winner, parting));
        } else if (claim.kind() == Claim.Kind.GROUP) {
            return ofGroup(winner);
        } else if (wanted.isPresent() || (span.start() < claim.span().start() && !span.contains(claim.span()))) {
            return plain(winner, WORDS.sentence("leftmost", should(winner), quote(span)), List.of());
        } else if (span.contains(claim.span())) {
            Trace trace = Trace.of(matcher, found.text(), winner);
            List<Label> outside = Stream.of(
                            span.start() < claim.span().start() ? 1 : 0,
                            span.end() > claim.span().end() ? trace.lastStep() : 0)
                    .flatMap(step -> trace.takenBy(step).stream())
                    .distinct()
                    .toList();
            return plain(winner, WORDS.sentence("context", should(winner), quote(span)), outside);
        }
        return tooShort(winner);
    }

    /** The labels that read the marked stretch. The list is empty if the stretch covers the whole match. */
    private List<Label> takers(Match winner) {
        Trace trace = Trace.of(matcher, found.text(), winner);
        return claim.span().contains(winner.span())
                ? List.of()
                : IntStream.rangeClosed(1, trace.lastStep())
                        .filter(step -> claim.span().contains(trace.position(step - 1)))
                        .limit(QUOTED_SYMBOLS)
                        .mapToObj(trace::takenBy)
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList();
    }

    /** Blames the innermost choice or repetition that sends the two paths different ways. */
    private Explained parted(Match winner, Parting where) {
        List<Node> won =
                where.won().map(label -> outline.enclosing(label.node())).orElse(List.of());
        List<Node> wanted =
                where.wanted().map(label -> outline.enclosing(label.node())).orElse(List.of());
        Optional<Node> common =
                won.stream().filter(node -> holds(node, where.wanted())).findFirst();
        List<Label> labels = where.won().or(where::wanted).stream().toList();
        if (common.filter(Node.Choice.class::isInstance).isPresent()) {
            List<Node> alternatives = common.get().children();
            Function<Optional<Label>, Sentence> name = label -> alternatives.stream()
                    .filter(one -> holds(one, label))
                    .findFirst()
                    .map(one -> marked(one, label))
                    .orElseThrow();
            return explained(
                    Optional.of(winner),
                    WORDS.sentence("alternative", should(winner), name.apply(where.won()), name.apply(where.wanted())),
                    labels,
                    Optional.of(where));
        }
        Optional<Node> greedy = won.stream()
                .filter(node -> isRepeat(node, false) && !holds(node, where.wanted()))
                .findFirst();
        Optional<Node> lazy = wanted.stream()
                .filter(node -> isRepeat(node, true) && !holds(node, where.won()))
                .findFirst();
        if (lazy.isPresent()) {
            return explained(
                    Optional.of(winner),
                    WORDS.sentence("lazy", should(winner), marked(lazy.get(), where.wanted())),
                    where.wanted().stream().toList(),
                    Optional.of(where));
        }
        return greedy.map(loop -> explained(
                        Optional.of(winner),
                        WORDS.sentence(
                                "greedy", should(winner), marked(loop, where.won()), quote(runOn(winner, where, loop))),
                        labels,
                        Optional.of(where)))
                .orElseGet(() -> otherWay(winner, Optional.of(where)));
    }

    /** The text that a repetition reads from the parting on. */
    private Span runOn(Match winner, Parting where, Node loop) {
        Trace trace = Trace.of(matcher, found.text(), winner);
        int step = where.step();
        while (step < trace.lastStep()
                && step - where.step() <= QUOTED_SYMBOLS
                && holds(loop, trace.takenBy(step + 1))) {
            step++;
        }
        return new Span(trace.position(where.step() - 1), trace.position(step));
    }

    private Explained otherWay(Match winner, Optional<Parting> where) {
        Sentence gives = quote(claim.partOf(winner).orElse(Span.at(0)));
        return explained(
                Optional.of(winner),
                WORDS.sentence("otherWay", should(winner), gives),
                where.flatMap(Parting::won).stream().toList(),
                where);
    }

    private Explained ofGroup(Match winner) {
        Node.Group group = outline.nodes().stream()
                .flatMap(node -> node instanceof Node.Group some && some.number() == claim.group()
                        ? Stream.of(some)
                        : Stream.empty())
                .findFirst()
                .orElseThrow();
        List<Label> inside = matcher.expression().labels().stream()
                .filter(label -> group.span().contains(label.span()))
                .toList();
        Optional<Span> has = claim.partOf(winner);
        Optional<Node> loop = outline.enclosing(group).stream()
                .filter(node -> node instanceof Node.Repeat repeat
                        && repeat.quantifier().max() > 1)
                .findFirst();
        Sentence whole = WORDS.sentence("should.be", subject(), quote(claim.span()));
        if (has.isEmpty()) {
            return plain(winner, WORDS.sentence("unset", whole, quote(winner.span())), inside);
        } else if (loop.isPresent() && claim.span().start() < has.get().start()) {
            return plain(
                    winner,
                    WORDS.sentence(
                            "lastRound",
                            whole,
                            marked(loop.get(), inside.stream().findFirst()),
                            quote(has.get())),
                    inside);
        }
        boolean stops = has.get().start() == claim.span().start()
                && has.get().end() < claim.span().end();
        Sentence next =
                stops ? LabelWords.symbol(found.text().codePointAt(has.get().end())) : Sentence.EMPTY;
        return plain(
                winner,
                WORDS.sentence(
                        stops ? "brackets.stops" : "brackets",
                        whole,
                        marked(group.body(), inside.stream().findFirst()),
                        quote(has.get()),
                        next),
                inside);
    }

    /** Explains the case in which no path reads all of the marked stretch. */
    private Explained tooShort(Match winner) {
        Failure failure =
                matcher.attemptAt(found.text(), claim.span().start(), true).failure();
        if (failure == null || failure.at() >= claim.span().end()) {
            return otherWay(winner, Optional.empty());
        }
        return failing(
                failure,
                true,
                reason -> WORDS.sentence(
                        "short",
                        WORDS.sentence("should.be", subject(), quote(claim.span())),
                        quote(winner.span()),
                        reason));
    }

    /** Explains a failed attempt at the marked stretch. */
    private Explained failing(Failure failure, boolean toTheEnd, UnaryOperator<Sentence> frame) {
        Diagnosis why = new SettingCause(matcher, found.text(), failure)
                .explain(new FailureWords(matcher, found.text(), failure).ofAttempt(), this::canBeMetBy);
        return new Explained(
                claim,
                new AttemptInText(
                        failure.start(),
                        OptionalInt.empty(),
                        toTheEnd,
                        new Diagnosis(why.verdict(), frame.apply(why.sentence()), why.place(), why.labels())),
                Optional.empty());
    }

    private boolean canBeMetBy(Matcher other) {
        return WantedPath.of(other.attemptAt(found.text(), claim.span().start(), true), claim)
                .isPresent();
    }

    private Explained missing() {
        int before = found.firstEndingFrom(claim.span().start() + 1) - 1;
        if (before >= 0) {
            Match earlier = found.matches().get(before);
            int end = earlier.span().end();
            for (int start = end - 1;
                    end == claim.span().start() && start > earlier.span().start() && start >= end - LONGEST_SEPARATOR;
                    start--) {
                if (matcher.attemptAt(found.text(), start, false).failure() == null) {
                    Trace trace = Trace.of(matcher, found.text(), earlier);
                    return plain(
                            earlier,
                            WORDS.sentence("usedUp", quote(claim.span()), quote(new Span(start, end))),
                            trace.takenBy(trace.lastStep()).stream().toList());
                }
            }
        }
        Failure failure = claim.kind() == Claim.Kind.MATCH
                ? matcher.attemptAt(found.text(), claim.span().start(), false).failure()
                : null;
        if (failure != null) {
            return failing(failure, false, reason -> WORDS.sentence("missing", quote(claim.span()), reason));
        }
        if (matcher.expression().source().isEmpty()) {
            return explained(
                    Optional.empty(), WORDS.sentence("noPattern", quote(claim.span())), List.of(), Optional.empty());
        }
        AttemptInText attempt = AttemptInText.whyNot(
                matcher,
                found,
                claim.kind() == Claim.Kind.MATCH
                        ? claim.span()
                        : Span.at(claim.span().start()));
        Diagnosis why = attempt.diagnosis();
        Sentence words = why.sentence();
        return new Explained(
                claim,
                new AttemptInText(
                        attempt.start(),
                        attempt.match(),
                        attempt.toTheEnd(),
                        new Diagnosis(Verdict.MISMATCH, words, why.place(), why.labels())),
                Optional.empty());
    }

    private Sentence should(Match winner) {
        Span has = claim.partOf(winner).orElse(Claim.NOWHERE);
        Span span = claim.span();
        return has.start() == span.start() && !span.isEmpty()
                ? WORDS.sentence(
                        "should.end",
                        subject(),
                        Sentence.code(Visible.tail(found.text(), span.start(), span.end(), QUOTED_SYMBOLS)))
                : WORDS.sentence("should.be", subject(), quote(span));
    }

    private Sentence subject() {
        return WORDS.sentence(
                claim.kind() == Claim.Kind.GROUP ? "subject.group" : "subject.match",
                matcher.expression().syntax().groupTitle(claim.group()));
    }

    private Explained plain(Match winner, Sentence words, List<Label> labels) {
        return explained(Optional.of(winner), words, labels, Optional.empty());
    }

    private Explained explained(Optional<Match> winner, Sentence words, List<Label> labels, Optional<Parting> parting) {
        OptionalInt index = winner.stream().mapToInt(found.matches()::indexOf).findFirst();
        return new Explained(
                claim,
                new AttemptInText(
                        winner.map(Match::span).orElse(fault).start(),
                        index,
                        false,
                        new Diagnosis(Verdict.MISMATCH, words, fault, labels)),
                parting);
    }

    private boolean isInWord(int offset) {
        String text = found.text();
        return offset > 0
                && offset < text.length()
                && Character.isLetterOrDigit(text.codePointBefore(offset))
                && Character.isLetterOrDigit(text.codePointAt(offset));
    }

    private static boolean holds(Node node, Optional<Label> label) {
        return label.filter(some -> node.span().contains(some.span())).isPresent();
    }

    private static boolean isRepeat(Node node, boolean lazy) {
        return node instanceof Node.Repeat repeat
                && repeat.quantifier().min() < repeat.quantifier().max()
                && (repeat.quantifier().greed() == Quantifier.Greed.LAZY) == lazy;
    }

    private Sentence marked(Node node, Optional<Label> label) {
        String source = outline.text(node);
        return Sentence.of(
                Visible.head(source, 0, source.length(), QUOTED_SYMBOLS),
                Sentence.Style.FAULT,
                label.map(Label::number).orElse(0));
    }

    private Sentence quote(Span span) {
        return Visible.quoted(
                found.text().substring(span.start(), Math.min(span.end(), span.start() + 4 * QUOTED_SYMBOLS)),
                QUOTED_SYMBOLS);
    }
}
