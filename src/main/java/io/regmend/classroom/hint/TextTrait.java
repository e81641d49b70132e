package io.regmend.classroom.hint;

import io.regmend.automata.CompleteDfa;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Something simple that can be said of texts, such as "end with a digit".
 *
 * @param words the words that follow "texts that"
 * @param oddness how unlikely a tutor is to name this trait, from 0 for the plainest to 1
 */
record TextTrait(Sentence words, CompleteDfa texts, double oddness) {
    /** The longest run of symbols that a trait spells out, and the highest count. */
    private static final int LONGEST = 3;

    private static final int HIGHEST = 12;
    private static final double STEP = 0.04;
    private static final Map<String, SymbolSet> KINDS = new TreeMap<>(Map.of(
            "digit",
            Ascii.DIGIT,
            "lower",
            Ascii.LOWER,
            "upper",
            Ascii.UPPER,
            "letter",
            Ascii.LETTER,
            "sign",
            SymbolSet.range('!', '~').minus(Ascii.LETTER).minus(Ascii.DIGIT)));

    /** A run of symbols, with a tutor's name for it. A piece of one place may stand for a kind, such as a digit. */
    private record Piece(Sentence name, List<SymbolSet> places) {
        /** A kind is slightly odder than a single symbol, so the symbol is named where both say as much. */
        double oddness() {
            return STEP * (places.size() - 1 + (places.get(0).size() > 1 ? 0.4 : 0));
        }

        static Piece of(int[] symbols) {
            return new Piece(
                    Sentence.code(Visible.text(new String(symbols, 0, symbols.length))),
                    IntStream.of(symbols).mapToObj(SymbolSet::of).toList());
        }
    }

    /** The sets by which the symbol classes must be split, so that the traits of these two texts are exact. */
    static List<SymbolSet> distinctions(int[] text, int[] model, boolean formal) {
        return Stream.concat(
                        IntStream.concat(IntStream.of(text), IntStream.of(model))
                                .distinct()
                                .mapToObj(SymbolSet::of),
                        KINDS.values().stream().filter(any -> !formal))
                .toList();
    }

    /**
     * The traits that a text has.
     *
     * @param model a text from the other side of the comparison, which suggests what this one may lack
     * @param coarse the classes that the two patterns tell apart
     */
    static List<TextTrait> of(
            int[] text, int[] model, boolean formal, List<SymbolSet> coarse, List<SymbolSet> classes) {
        List<TextTrait> traits = new ArrayList<>(
                ofCount(Hint.WORDS.sentence("trait.symbols"), "length", text.length, classes, on -> true));
        for (Piece piece : pieces(text, model, formal, coarse)) {
            int all = 1 << piece.places.size();
            // Bit i of a state is set if the last i + 1 symbols read are the first i + 1 of the piece.
            int[] fits = classes.stream()
                    .mapToInt(symbols -> IntStream.range(0, piece.places.size())
                            .filter(place -> piece.places.get(place).containsAll(symbols))
                            .map(place -> 1 << place)
                            .sum())
                    .toArray();
            IntBinaryOperator shift = (state, on) -> (2 * state + 1) & fits[on];
            IntPredicate found = state -> 2 * state >= all;
            int length = piece.places.size();
            traits.add(either("ends", piece, text, classes, shift, found));
            traits.add(either(
                    "contains",
                    piece,
                    text,
                    classes,
                    (state, on) -> found.test(state) ? state : shift.applyAsInt(state, on),
                    found));
            traits.add(either(
                    "starts",
                    piece,
                    text,
                    classes,
                    (read, on) -> read < 0 || read == length ? read : (fits[on] >> read & 1) == 1 ? read + 1 : -1,
                    read -> read == length));
            if (length == 1 && piece.places.get(0).size() == 1) {
                int count = (int)
                        IntStream.of(text).filter(piece.places.get(0)::contains).count();
                traits.addAll(ofCount(piece.name, "count", count, classes, on -> fits[on] == 1));
            }
        }
        return traits;
    }

    private static List<Piece> pieces(int[] text, int[] model, boolean formal, List<SymbolSet> coarse) {
        Set<Piece> pieces = new LinkedHashSet<>();
        SymbolSet used = SymbolSet.of(new String(text, 0, text.length) + new String(model, 0, model.length));
        if (!formal) {
            KINDS.forEach((kind, symbols) -> {
                if (symbols.overlaps(used)) {
                    pieces.add(new Piece(Hint.WORDS.sentence("trait." + kind), List.of(symbols)));
                }
            });
            coarse.stream()
                    .filter(symbols -> symbols.ranges().size() == 1 && symbols.size() > 1 && symbols.overlaps(used))
                    .forEach(symbols -> pieces.add(new Piece(
                            Hint.WORDS.sentence(
                                    "trait.range",
                                    Visible.symbol(symbols.first()),
                                    Visible.symbol(symbols.ranges().get(0).last())),
                            List.of(symbols))));
        }
        for (int[] symbols : List.of(text, model)) {
            for (int length = 1; length <= LONGEST; length++) {
                for (int from = 0; from + length <= Math.min(symbols.length, 2 * HIGHEST); from++) {
                    int[] run = Arrays.copyOfRange(symbols, from, from + length);
                    // Skip a letter or digit that is only a sample of its class. Naming it would mislead.
                    if (IntStream.of(run)
                            .allMatch(symbol -> formal
                                    || !Character.isLetterOrDigit(symbol)
                                    || coarse.contains(SymbolSet.of(symbol)))) {
                        pieces.add(Piece.of(run));
                    }
                }
            }
        }
        return List.copyOf(pieces);
    }

    /** A trait or its opposite, whichever the text has. */
    private static TextTrait either(
            String key, Piece piece, int[] text, List<SymbolSet> classes, IntBinaryOperator step, IntPredicate holds) {
        CompleteDfa having = CompleteDfa.of(classes, step, holds);
        boolean has = having.accepts(IntStream.of(text));
        return new TextTrait(
                Hint.WORDS.sentence("trait." + key + (has ? "" : ".not"), piece.name),
                has ? having : CompleteDfa.of(classes, step, holds.negate()),
                piece.oddness() + STEP * ((has ? 0 : 0.5) + (key.equals("contains") ? 0.2 : 0)));
    }

    /** The traits that count symbols of some classes, such as an even number of them, or fewer than three. */
    private static List<TextTrait> ofCount(
            Sentence name, String key, int count, List<SymbolSet> classes, IntPredicate counted) {
        List<TextTrait> traits = new ArrayList<>();
        traits.add(new TextTrait(
                Hint.WORDS.sentence("trait." + key + (count % 2 == 0 ? ".even" : ".odd"), name),
                CompleteDfa.of(classes, (seen, on) -> counted.test(on) ? 1 - seen : seen, seen -> seen == count % 2),
                5 * STEP));
        if (count <= HIGHEST) {
            IntBinaryOperator upTo = (seen, on) -> counted.test(on) ? Math.min(seen + 1, count + HIGHEST) : seen;
            Map<String, IntPredicate> bounds = new TreeMap<>();
            if (count > 1) {
                bounds.put(Hint.WORDS.text("trait.more", count - 1), seen -> seen >= count);
            }
            if (count > 0) {
                bounds.put(Hint.WORDS.text("trait.exactly", count), seen -> seen == count);
            }
            IntStream.rangeClosed(Math.max(2, count + 1), count + (key.equals("length") ? HIGHEST : LONGEST))
                    .forEach(least -> bounds.put(Hint.WORDS.text("trait.fewer", least), seen -> seen < least));
            bounds.forEach((words, holds) -> traits.add(new TextTrait(
                    Hint.WORDS.sentence("trait." + key + (words.endsWith(" 1") ? ".one" : ""), name, words),
                    CompleteDfa.of(classes, upTo, holds),
                    1.5 * STEP)));
        }
        return traits;
    }
}
