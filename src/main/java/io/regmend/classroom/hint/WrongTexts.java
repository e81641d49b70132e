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

/** The first hint: which kind of text an answer gets wrong. Each sentence is checked on the DFAs, and so is true. */
final class WrongTexts {
    private static final int LISTED = 3;
    /** How many lengths from the counterexample's on count towards a trait's share. */
    private static final int LENGTHS = 6;
    /** A trait that few of the wrong texts have would distract. */
    private static final double LEAST_SHARE = 0.2;

    private final WrongAnswer wrong;

    private final CompleteDfa misjudged;
    /** Holds no text with a telling trait: the answer if it misses texts, and else the target. */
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

    /** Empty if nothing can be added to the counterexample. */
    static Optional<Hint> of(WrongAnswer wrong, Budget budget) {
        Sentence said = wrong.languages()
                .map(both -> Sentence.join(" ", List.of(new WrongTexts(wrong, both).kind(), otherSide(wrong, both))))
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

    /** Every text with this trait is judged one way by the target, or by the answer. */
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

    /** Of the wrong texts, how many have a trait: the mean over their first lengths. */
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
                .orElseGet(
                        () -> Hint.WORDS.sentence(both.answer().isEmpty() ? "other.nothing" : wrong.key("other.none")));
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
