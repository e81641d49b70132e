package io.regmend.classroom.hint;

import io.regmend.automata.CompleteDfa;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.Languages;
import io.regmend.classroom.TrialTexts;
import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolSet;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The first hint: which kind of text an answer gets wrong. Each sentence is checked on the DFAs, so it is true. */
final class WrongTexts {
    private static final int LISTED = 3;
    /** How many text lengths count towards a trait's share, starting at the length of the counterexample. */
    private static final int LENGTHS = 6;
    /** A trait is named only if this share of the wrong texts has it. A rarer one would distract. */
    private static final double LEAST_SHARE = 0.2;

    private final WrongAnswer wrong;

    private final CompleteDfa misjudged;
    /**
     * The side that rejects the wrong texts: the answer if it misses them, and otherwise the target. A trait is named
     * only if this DFA accepts no text that has it.
     */
    private final CompleteDfa refusing;

    private final List<TextTrait> traits;

    private WrongTexts(WrongAnswer wrong, Languages coarse) {
        this.wrong = wrong;
        boolean formal = wrong.setting().isFormal();
        int[] model = (wrong.shouldMatch() ? coarse.answer() : coarse.target())
                .shortest(2).stream()
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse("")
                        .codePoints()
                        .toArray();
        Languages languages = coarse.splitBy(TextTrait.distinctions(wrong.symbols(), model, formal));
        misjudged = languages.misjudged(wrong.shouldMatch());
        refusing = wrong.shouldMatch() ? languages.answer() : languages.target();
        traits = TextTrait.of(wrong.symbols(), model, formal, coarse.target().classes(), misjudged.classes());
    }

    /** The hint, or nothing if there is no more to say than the counterexample says. */
    static Optional<Hint> of(WrongAnswer wrong, Budget budget) {
        Sentence said = wrong.languages()
                .map(both -> both.answer().isEmpty()
                        ? Hint.WORDS.sentence("texts.nothing")
                        : Sentence.join(" ", List.of(new WrongTexts(wrong, both).kind(), otherSide(wrong, both))))
                .orElseGet(() -> byTrial(wrong, budget));
        return Optional.of(new Hint(said, List.of(), Optional.empty())).filter(any -> !said.equals(Sentence.EMPTY));
    }

    private Sentence kind() {
        List<String> first = misjudged.shortest(LISTED + 1);
        boolean spelledOut = first.stream()
                .flatMapToInt(String::codePoints)
                .allMatch(symbol -> misjudged.classes().contains(SymbolSet.of(symbol)));
        if (first.size() <= LISTED && spelledOut) {
            List<String> others = others(first);
            return others.isEmpty()
                    ? Hint.WORDS.sentence(wrong.key("texts.only"), Hint.quoted(wrong.text()))
                    : Hint.WORDS.sentence(wrong.key("texts.few"), Hint.listed(others), Hint.quoted(wrong.text()));
        }
        return traits.stream()
                .filter(trait -> trait.texts().and(refusing).isEmpty())
                .filter(trait ->
                        !spelledOut || misjudged.and(trait.texts()).shortest(2).size() > 1)
                .map(trait -> Map.entry(trait, share(trait) - trait.oddness()))
                .filter(scored -> scored.getValue() >= LEAST_SHARE)
                .max(Map.Entry.comparingByValue())
                .map(scored -> telling(scored.getKey()))
                .orElseGet(() -> others(first).isEmpty()
                        ? Sentence.EMPTY
                        : Hint.WORDS.sentence(wrong.key("texts.also"), Hint.listed(others(first))));
    }

    /** Describes a trait whose texts are all rejected by one side, either the target or the answer. */
    private Sentence telling(TextTrait trait) {
        CompleteDfa having = misjudged.and(trait.texts());
        List<String> examples = others(having.shortest(LISTED));
        boolean every = trait.texts().minus(having).isEmpty();
        return Sentence.join(
                " ",
                List.of(
                        Hint.WORDS.sentence(wrong.key(every ? "texts.every" : "texts.some"), trait.words()),
                        examples.isEmpty()
                                ? Sentence.EMPTY
                                : Hint.WORDS.sentence(wrong.key("texts.others"), Hint.listed(examples)),
                        misjudged.minus(having).isEmpty()
                                ? Hint.WORDS.sentence(wrong.key("texts.all"))
                                : Sentence.EMPTY));
    }

    /** The share of the wrong texts that have a trait. It is found for each of the first lengths, and averaged. */
    private double share(TextTrait trait) {
        int lengths = wrong.symbols().length + LENGTHS;
        double[] all = misjudged.counts(lengths);
        double[] having = misjudged.and(trait.texts()).counts(lengths);
        return IntStream.range(0, lengths)
                .filter(length -> all[length] > 0)
                .mapToDouble(length -> having[length] / all[length])
                .average()
                .orElse(0);
    }

    private List<String> others(List<String> texts) {
        return texts.stream()
                .filter(text -> !text.equals(wrong.text()))
                .limit(LISTED)
                .toList();
    }

    private static Sentence otherSide(WrongAnswer wrong, Languages both) {
        return both.misjudged(!wrong.shouldMatch()).shortest(1).stream()
                .findFirst()
                .map(text -> Hint.WORDS.sentence(wrong.key("other"), Hint.quoted(text)))
                .orElseGet(() -> Hint.WORDS.sentence(wrong.key("other.none")));
    }

    private static Sentence byTrial(WrongAnswer wrong, Budget budget) {
        List<Judgement.Wrong> found = TrialTexts.misjudged(
                        wrong.exercise(), wrong.tree().source(), wrong.setting(), budget)
                .toList();
        List<String> alike = found.stream()
                .filter(one -> one.shouldMatch() == wrong.shouldMatch()
                        && !one.counterexample().equals(wrong.text()))
                .map(Judgement.Wrong::counterexample)
                .limit(LISTED)
                .toList();
        return Sentence.join(
                " ",
                List.of(
                        alike.isEmpty()
                                ? Sentence.EMPTY
                                : Hint.WORDS.sentence(wrong.key("texts.also"), Hint.listed(alike)),
                        found.stream()
                                .filter(one -> one.shouldMatch() != wrong.shouldMatch())
                                .findFirst()
                                .map(one -> Hint.WORDS.sentence(wrong.key("other"), Hint.quoted(one.counterexample())))
                                .orElse(Sentence.EMPTY)));
    }
}
