package io.regmend.classroom.hint;

import io.regmend.automata.CompleteDfa;
import io.regmend.classroom.Languages;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The last hint, for an answer that no small change can mend. It tells what the right texts are built of. */
final class FreshStart {
    private static final int RIGHT_TEXTS = 6;
    private static final int PIECES = 3;
    /** How many short texts are tried as pieces. */
    private static final int TRIED = 60;

    private final CompleteDfa target;
    private final WrongAnswer wrong;
    private final List<String> candidates;

    private FreshStart(CompleteDfa target, WrongAnswer wrong) {
        this.wrong = wrong;
        this.target = target;
        candidates = CompleteDfa.of(target.classes(), (state, on) -> 1, state -> state == 1)
                .shortest(TRIED);
    }

    static Optional<Hint> of(WrongAnswer wrong, Budget budget) {
        return wrong.languages().filter(both -> !both.target().isEmpty()).map(both -> {
            List<String> shortest = both.target().shortest(RIGHT_TEXTS);
            boolean spelledOut = shortest.stream()
                    .flatMapToInt(String::codePoints)
                    .allMatch(symbol -> both.target().classes().contains(SymbolSet.of(symbol)));
            List<String> some =
                    wrong.exercise().accept().size() > 1 ? wrong.exercise().accept() : shortest;
            Sentence plan = Optional.of(both.target())
                    .map(FreshStart::overUsedSymbols)
                    .filter(dfa -> dfa.classes().stream().allMatch(symbols -> symbols.size() == 1))
                    .flatMap(dfa -> new FreshStart(dfa, wrong).plan(budget))
                    .orElseGet(() -> Hint.WORDS.sentence(
                            !spelledOut ? "afresh.some" : shortest.size() == 1 ? "afresh.only" : "afresh.shortest",
                            Hint.listed(
                                    spelledOut
                                            ? shortest
                                            : some.stream().limit(RIGHT_TEXTS).toList())));
            return new Hint(
                    Sentence.join(
                            " ",
                            List.of(
                                    Hint.WORDS.sentence(
                                            both.misjudged(false).isEmpty()
                                                            && !both.answer().isEmpty()
                                                    ? "afresh.keep"
                                                    : "afresh"),
                                    plan)),
                    List.of(),
                    Optional.empty());
        });
    }

    private static CompleteDfa overUsedSymbols(CompleteDfa dfa) {
        return dfa.over(IntStream.range(0, dfa.classes().size())
                .filter(on -> IntStream.range(0, dfa.size()).anyMatch(state -> dfa.isHopeful(dfa.next(state, on))))
                .mapToObj(dfa.classes()::get)
                .toList());
    }

    /** Names pieces that can be added to either end of every right text, or else pieces that repeat inside one. */
    private Optional<Sentence> plan(Budget budget) {
        List<String> front =
                pieces(piece -> target.minus(target.from(after(0, piece))).isEmpty());
        List<String> back = pieces(piece -> IntStream.range(0, target.size())
                .filter(target::isAccepting)
                .allMatch(state -> target.isAccepting(after(state, piece))));
        if (front.isEmpty() && back.isEmpty()) {
            return inside();
        }
        String key = front.equals(back) ? "both" : back.isEmpty() ? "front" : front.isEmpty() ? "back" : "each";
        String shortest = target.shortest(1).get(0);
        Notation notation = wrong.tree().notation();
        Expression grown = Expression.parse(
                repeated(front, notation) + notation.group(notation.literal(shortest)) + repeated(back, notation),
                wrong.setting().dialect());
        Sentence rest = Languages.of(target, grown, Mode.WHOLE_TEXT, budget).misjudged(true).shortest(1).stream()
                .findFirst()
                .map(text -> Hint.WORDS.sentence("afresh.more", Hint.quoted(text)))
                .orElseGet(() -> Hint.WORDS.sentence("afresh.all"));
        return Optional.of(Sentence.join(
                " ",
                List.of(
                        Hint.WORDS.sentence("afresh.grow." + key, Hint.quoted(shortest), either(front), either(back)),
                        rest)));
    }

    private static String repeated(List<String> pieces, Notation notation) {
        return pieces.isEmpty()
                ? ""
                : notation.repeat(
                        notation.group(
                                pieces.stream().map(notation::literal).collect(Collectors.joining(notation.or()))),
                        Quantifier.STAR);
    }

    private Optional<Sentence> inside() {
        for (String right : target.shortest(RIGHT_TEXTS)) {
            for (int cut = 1; cut < right.length(); cut++) {
                String start = right.substring(0, cut);

                List<String> loops = Character.isLowSurrogate(right.charAt(cut))
                        ? List.of()
                        : pieces(piece -> repeats(start, piece, right.substring(start.length())));
                if (!loops.isEmpty()) {
                    return Optional.of(Hint.WORDS.sentence(
                            "afresh.grow.inside",
                            Hint.listed(target.shortest(RIGHT_TEXTS / 2 + 1)),
                            Hint.quoted(right),
                            Hint.quoted(start),
                            either(loops),
                            Hint.quoted(right.substring(cut))));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Whether the target accepts {@code start}, any number of pieces, and then {@code end}. One round for each state is
     * enough to tell, because by then the DFA is back in a state that it has been in.
     */
    private boolean repeats(String start, String piece, String end) {
        return IntStream.iterate(after(0, start), state -> after(state, piece))
                .limit(target.size() + 1L)
                .allMatch(state -> target.isAccepting(after(state, end)));
    }

    /** The shortest pieces that pass the test and are not made of shorter ones. */
    private List<String> pieces(Predicate<String> fits) {
        List<String> pieces = new ArrayList<>();
        Set<String> fitting = new HashSet<>();
        for (String piece : candidates) {
            if (pieces.size() < PIECES && fits.test(piece)) {
                fitting.add(piece);
                if (pieces.stream()
                        .noneMatch(known ->
                                piece.startsWith(known) && fitting.contains(piece.substring(known.length())))) {
                    pieces.add(piece);
                }
            }
        }
        return pieces;
    }

    private int after(int state, String text) {
        return text.codePoints().reduce(state, (from, symbol) -> target.next(from, target.classOf(symbol)));
    }

    private static Sentence either(List<String> pieces) {
        return Hint.WORDS.list("or", pieces.stream().map(Hint::quoted).toList());
    }
}
