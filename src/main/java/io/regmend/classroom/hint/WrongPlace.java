package io.regmend.classroom.hint;

import io.regmend.automata.CompleteDfa;
import io.regmend.classroom.Languages;
import io.regmend.derive.Fault;
import io.regmend.diagnose.Diagnosis;
import io.regmend.match.Failure;
import io.regmend.match.Match;
import io.regmend.match.Mode;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.trace.Trace;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the faulty place by following the counterexample through the answer. Used if no small change points to one. */
final class WrongPlace {
    private static final int MOST_NAMED = 3;
    private final WrongAnswer wrong;
    private final PartNames names;
    private final String text;

    private WrongPlace(WrongAnswer wrong) {
        this.wrong = wrong;
        names = new PartNames(wrong.tree());
        text = wrong.text();
    }

    static Optional<Hint> of(WrongAnswer wrong) {
        WrongPlace place = new WrongPlace(wrong);
        return wrong.shouldMatch() ? wrong.matcher().failure(wrong.text()).map(place::missed) : place.leaked();
    }

    private Hint missed(Failure failure) {
        boolean plain = wrong.setting().mode() == Mode.WHOLE_TEXT
                && wrong.matcher()
                        .expression()
                        .terms(Term.Labelled.class)
                        .allMatch(term -> term instanceof Term.Symbol || term instanceof Term.Epsilon);
        Sentence read = Hint.quoted(text.substring(0, failure.at()));
        if (plain && failure.at() < text.length()) {
            Sentence next = Hint.quoted(Character.toString(text.codePointAt(failure.at())));
            List<Label> wanted = failure.faults().stream()
                    .filter(fault -> fault.kind() == Fault.Kind.SYMBOL)
                    .map(Fault::label)
                    .distinct()
                    .toList();
            List<Span> places = wanted.stream()
                    .map(Label::span)
                    .sorted(Comparator.comparingInt(Span::start))
                    .toList();
            if (wanted.isEmpty()) {
                List<Span> last = takers(text.substring(0, failure.at())).stream()
                        .reduce((one, later) -> later)
                        .map(this::partOf)
                        .stream()
                        .toList();
                return Hint.at(
                        last, last.isEmpty() ? "place.nothing" : "place.usedUp", read, next, names.of(last, "and"));
            }
            Optional<Span> numbers = places.stream()
                    .filter(place -> wrong.tree().text(place).matches("\\[(\\d+-\\d{2,})]"))
                    .findFirst();
            if (numbers.isPresent()) {
                return Hint.at(List.of(numbers.get()), "place.numbers", names.of(numbers.get()));
            }
            List<String> spellings =
                    places.stream().map(wrong.tree()::text).distinct().toList();
            return Hint.at(
                    places,
                    failure.at() == 0 ? "place.start" : "place.stuck",
                    read,
                    next,
                    places.size() <= 2
                            ? names.of(places, "or")
                            : Hint.WORDS.list(
                                    "or",
                                    spellings.stream()
                                            .limit(2L * MOST_NAMED)
                                            .map(Hint::quoted)
                                            .toList()));
        }
        return finish().filter(any -> plain).map(this::unfinished).orElseGet(() -> {
            Diagnosis diagnosis = Diagnosis.of(wrong.matcher(), text, failure, true);
            return new Hint(
                    diagnosis.sentence(),
                    diagnosis.labels().stream().map(Label::span).toList(),
                    Optional.empty());
        });
    }

    /** The shortest text that must follow the counterexample for the answer to accept it. */
    private Optional<String> finish() {
        return wrong.languages()
                .map(Languages::answer)
                .flatMap(dfa -> dfa
                        .from(IntStream.of(wrong.symbols())
                                .reduce(0, (state, symbol) -> dfa.next(state, dfa.classOf(symbol))))
                        .shortest(1)
                        .stream()
                        .findFirst());
    }

    private Hint unfinished(String finish) {
        List<Span> owed = takers(text + finish).stream()
                .skip(wrong.symbols().length)
                .map(Label::span)
                .distinct()
                .toList();
        return Hint.at(
                owed,
                text.isEmpty() ? "place.needs.empty" : "place.needs",
                Hint.quoted(text),
                names.of(owed.stream().limit(MOST_NAMED).toList(), "and"),
                Hint.quoted(finish));
    }

    private Optional<Hint> leaked() {
        if (wrong.setting().mode() == Mode.SEARCH) {
            return wrong.matcher()
                    .find(text)
                    .map(Match::span)
                    .filter(found -> found.length() < text.length())
                    .map(found -> Hint.at(
                            List.of(wrong.tree().root().span()),
                            "place.inside",
                            Hint.quoted(found.of(text)),
                            Hint.quoted(text)))
                    .or(this::inPieces);
        } else if (text.isEmpty()) {
            return Optional.of(nullable(wrong.tree().root()));
        }
        List<Label> takers = takers(text);
        Optional<CompleteDfa> target = wrong.languages()
                .map(Languages::target)
                .filter(dfa -> takers.size() == wrong.symbols().length
                        && IntStream.range(0, dfa.size()).anyMatch(state -> !dfa.isHopeful(state)));
        return target.map(dfa -> astray(dfa, takers)).or(this::inPieces);
    }

    /**
     * Points to the label that reads the first symbol after which no right text is possible. If there is no such
     * symbol, the text ends too soon, and the hint points to the last label.
     */
    private Hint astray(CompleteDfa target, List<Label> takers) {
        int[] symbols = wrong.symbols();
        int state = 0;
        for (int read = 0; read < symbols.length; read++) {
            state = target.next(state, target.classOf(symbols[read]));
            if (!target.isHopeful(state)) {
                Span part = partOf(takers.get(read));
                return Hint.at(
                        List.of(part),
                        read == 0 ? "place.astray.start" : "place.astray",
                        Hint.quoted(new String(symbols, 0, read)),
                        Hint.quoted(Character.toString(symbols[read])),
                        names.of(part));
            }
        }
        Span last = partOf(takers.get(symbols.length - 1));
        return Hint.at(List.of(last), "place.early", Hint.quoted(text), names.of(last));
    }

    private Hint nullable(Node node) {
        if (node instanceof Node.Group group) {
            return nullable(group.body());
        } else if (node instanceof Node.Choice) {
            Node way = node.children().stream()
                    .filter(WrongPlace::mayBeEmpty)
                    .findFirst()
                    .orElse(node);
            return Hint.at(List.of(way.span()), "place.empty.alternative", names.of(way.span()));
        } else if (node instanceof Node.Repeat repeat) {
            return repeat.quantifier().min() > 0
                    ? nullable(repeat.body())
                    : Hint.at(
                            List.of(repeat.quantifierSpan()),
                            "place.empty.repeat",
                            names.of(node.span()),
                            Sentence.code(
                                    repeat.quantifierSpan().of(wrong.tree().source())));
        }
        List<Span> parts = (node.children().isEmpty() ? List.of(node) : node.children())
                .stream().map(Node::span).toList();
        return Hint.at(
                parts,
                parts.size() > MOST_NAMED || parts.size() == 1 ? "place.empty.all" : "place.empty.each",
                names.of(parts, "and"));
    }

    /** Tells which part of the pattern reads which piece of the text, at the outermost level with several parts. */
    private Optional<Hint> inPieces() {
        List<Label> takers = takers(text);
        if (takers.isEmpty() || takers.size() != wrong.symbols().length) {
            return Optional.empty();
        }
        Node holder = wrong.tree().nodes().stream()
                .filter(node -> takers.stream().allMatch(label -> node.span().contains(label.span())))
                .reduce((outer, inner) -> inner)
                .orElseThrow();
        List<Span> parts = takers.stream()
                .map(label -> holder.children().stream()
                        .map(Node::span)
                        .filter(part -> part.contains(label.span()))
                        .findFirst()
                        .orElseGet(() -> partOf(label)))
                .toList();
        List<Sentence> pieces = new ArrayList<>();
        for (int from = 0, to = 1; to <= parts.size(); to++) {
            if (to == parts.size() || !parts.get(to).equals(parts.get(from))) {
                pieces.add(Hint.WORDS.sentence(
                        "place.piece",
                        Hint.quoted(new String(wrong.symbols(), from, to - from)),
                        names.of(parts.get(from))));
                from = to;
            }
        }
        List<Span> places = parts.stream().distinct().toList();
        return Optional.of(
                pieces.size() == 1 || pieces.size() > MOST_NAMED + 1
                        ? Hint.at(
                                List.of(names.whole(holder).span()),
                                "place.alone",
                                Hint.quoted(text),
                                names.of(names.whole(holder).span()))
                        : Hint.at(places, "place.pieces", Hint.quoted(text), Hint.WORDS.list("then", pieces)));
    }

    private List<Label> takers(String read) {
        Trace trace = Trace.of(wrong.matcher(), read);
        return IntStream.rangeClosed(1, trace.lastStep())
                .mapToObj(trace::takenBy)
                .flatMap(Optional::stream)
                .toList();
    }

    private Span partOf(Label label) {
        return names.whole(label.node()).span();
    }

    private static boolean mayBeEmpty(Node node) {
        return node instanceof Node.Choice
                ? node.children().stream().anyMatch(WrongPlace::mayBeEmpty)
                : (node instanceof Node.Repeat repeat && repeat.quantifier().min() == 0)
                        || (!(node instanceof Node.Literal || node instanceof Node.SymbolClass)
                                && node.children().stream().allMatch(WrongPlace::mayBeEmpty));
    }
}
