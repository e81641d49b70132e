package io.regmend.classroom.hint;

import io.regmend.automata.language.Alphabet;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judgement;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that is said about a wrong answer, in the window and in the marks. A counterexample comes first. Up to three
 * hints follow, and each gives more away. No hint quotes the target.
 */
public final class Hints {
    /** There is one hint each for the kind of text, the place, and the change. */
    public static final int MOST = 3;

    private static final int LISTED_SYMBOLS = 6;

    private Hints() {}

    /**
     * The verdict in words. If a wrong answer has symbols outside the alphabet, they are named first, since they are
     * the likely cause.
     */
    public static Sentence verdict(Exercise exercise, String answer, Judgement judgement) {
        if (judgement instanceof Judgement.Wrong wrong) {
            return Sentence.join(
                    " ", List.of(strays(exercise, answer), counterexample(wrong), unseen(exercise, answer, wrong)));
        } else if (judgement instanceof Judgement.Correct correct) {
            return !correct.exact()
                    ? Hint.WORDS.sentence("verdict.inexact")
                    : exercise.setting().dialect().alphabet().isEmpty() ? Sentence.EMPTY : strays(exercise, answer);
        }
        return judgement instanceof Judgement.OutOfForm form ? form.reason() : ((Judgement.Invalid) judgement).reason();
    }

    /** The sentence that gives the counterexample. */
    public static Sentence counterexample(Judgement.Wrong wrong) {
        return Hint.WORDS.sentence(
                wrong.shouldMatch() ? "verdict.missed" : "verdict.leaked", Visible.quoted(wrong.counterexample(), 60));
    }

    /** Names what a student would overlook: a space at the edge of the answer, or an exotic symbol in the text. */
    private static Sentence unseen(Exercise exercise, String answer, Judgement.Wrong wrong) {
        if (exercise.setting().dialect().flavor().has(Flavor.Trait.FORMAL)) {
            return Sentence.EMPTY;
        }
        String text = wrong.counterexample();
        if (wrong.shouldMatch()
                && ((answer.endsWith(" ") && !text.endsWith(" "))
                        || (answer.startsWith(" ") && !text.startsWith(" ")))) {
            return Hint.WORDS.sentence(answer.endsWith(" ") ? "verdict.space.end" : "verdict.space.start");
        }
        return text.codePoints()
                .filter(symbol -> symbol > Byte.MAX_VALUE && Character.isDigit(symbol) && answer.indexOf(symbol) < 0)
                .mapToObj(symbol -> Hint.WORDS.sentence(
                        "verdict.digit",
                        Sentence.code(Visible.symbol(symbol)),
                        String.valueOf(Character.getName(symbol)).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(Sentence.EMPTY);
    }

    /** The hints in the order in which they are given. If the budget runs out, returns those found so far. */
    public static List<Hint> of(Exercise exercise, String answer, Judgement.Wrong judgement, Budget budget) {
        List<Hint> hints = new ArrayList<>();
        try {
            WrongAnswer wrong = WrongAnswer.of(exercise, answer, judgement, budget);
            WrongTexts.of(wrong, budget).ifPresent(hints::add);
            TweakSearch search = new TweakSearch(wrong, budget);
            Optional<List<TweakSearch.Result>> mending = search.single()
                    .map(List::of)
                    .or(search::pair)
                    .filter(steps -> strays(
                                    exercise, steps.get(steps.size() - 1).pattern())
                            .equals(Sentence.EMPTY));
            Optional<Hint> echo = echo(wrong).filter(any -> mending.isEmpty());
            // If an answer accepts too much for want of the right backreference, no single place is at fault.
            if (echo.isEmpty() || wrong.shouldMatch()) {
                place(wrong, search, mending, budget).ifPresent(hints::add);
            }
            mending.map(steps -> change(steps.size() == 1 ? List.of(search.plainest(steps.get(0))) : steps))
                    .or(() -> FreshStart.of(wrong, budget))
                    .or(() -> echo)
                    .ifPresent(hints::add);
        } catch (LimitException slow) {
            budget.untimed().check();
        }
        return hints;
    }

    /** The hint about the place. If a change mends the answer, this is its place, so that the two hints agree. */
    private static Optional<Hint> place(
            WrongAnswer wrong, TweakSearch search, Optional<List<TweakSearch.Result>> mending, Budget budget) {
        Function<TweakSearch.Result, Hint> ofChange = result -> result.tweak().place(wrong);
        if (mending.isEmpty()) {
            return search.asChoices()
                    .map(ofChange)
                    .or(() -> WrongLoop.of(wrong, budget))
                    .or(() -> search.harmless().map(ofChange))
                    .or(() -> WrongPlace.of(wrong));
        }
        return mending.map(steps -> ofChange.apply(steps.get(0)));
    }

    private static Hint change(List<TweakSearch.Result> steps) {
        TweakSearch.Result first = steps.get(0);
        TweakSearch.Result last = steps.get(steps.size() - 1);
        Sentence words = Hint.WORDS.sentence(
                "change." + steps.size(),
                first.tweak().inWords(first.before()),
                last.tweak().inWords(last.before()),
                Sentence.code(last.pattern()));
        return new Hint(words, List.of(first.tweak().part()), Optional.of(last.pattern()));
    }

    /** The hint for a target with a backreference, which no change of symbols or counts can stand in for. */
    private static Optional<Hint> echo(WrongAnswer wrong) {
        Predicate<SyntaxTree> refersBack = tree -> tree.nodes().stream().anyMatch(Node.Backreference.class::isInstance);
        return wrong.exercise()
                .pattern()
                .map(target -> SyntaxTree.parse(target, wrong.setting().dialect()))
                .filter(refersBack)
                .map(any -> Hint.at(List.of(), refersBack.test(wrong.tree()) ? "echo.which" : "echo.missing"));
    }

    /** Names the symbols of a textbook answer that are outside the alphabet; empty if there are none. */
    private static Sentence strays(Exercise exercise, String answer) {
        Dialect dialect = exercise.answerSetting().dialect();
        if (!dialect.flavor().has(Flavor.Trait.FORMAL)) {
            return Sentence.EMPTY;
        }
        SymbolSet alphabet =
                SymbolSet.of(dialect.alphabet().isEmpty() ? dialect.course().orElse("") : dialect.alphabet());
        SymbolSet strays = Alphabet.of(Expression.parse(answer, dialect.withAlphabet("")))
                .minus(alphabet)
                .minus(SymbolSet.of(dialect.course().orElse("")));
        return strays.isEmpty() || alphabet.isEmpty()
                ? Sentence.EMPTY
                : Hint.WORDS.sentence(strays.size() == 1 ? "stray" : "strays", listed(strays), listed(alphabet));
    }

    private static Sentence listed(SymbolSet symbols) {
        Stream<Sentence> first = symbols.symbols()
                .limit(LISTED_SYMBOLS)
                .mapToObj(symbol -> Visible.quoted(Character.toString(symbol), 1));
        Stream<Sentence> rest = Stream.of(symbols.size() - LISTED_SYMBOLS)
                .filter(more -> more > 0)
                .map(more -> Hint.WORDS.sentence("more", more));
        return Hint.WORDS.list("and", Stream.concat(first, rest).toList());
    }
}
