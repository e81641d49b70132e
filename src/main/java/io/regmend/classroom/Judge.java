package io.regmend.classroom;

import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.InexactException;
import io.regmend.automata.language.ReadableSymbols;
import io.regmend.automata.language.Sampler;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Tells whether an answer has the language of an exercise's target, however it is spelled. */
public final class Judge {
    private static final int SAMPLES = 400;
    private static final int SHORT_TEXTS = 2_000;

    private Judge() {}

    public static Judgement of(Exercise exercise, String answer, Budget budget) {
        if (answer.isBlank()) {
            return new Judgement.Invalid(Messages.of("classroom").sentence("answer.empty"));
        }
        try {
            Setting setting = settingFor(exercise, answer);
            return exactly(exercise.target(), answer, setting, budget)
                    .orElseGet(() -> byTexts(exercise, answer, setting, budget));
        } catch (PatternException bad) {
            return new Judgement.Invalid(bad.sentence());
        } catch (LimitException tooMuch) {
            return new Judgement.Invalid(Sentence.plain(tooMuch.getMessage()));
        }
    }

    /** Whether two valid answers have one language. */
    static boolean areAlike(Exercise exercise, String one, String other, Budget budget) {
        Exercise asTarget = new Exercise("", settingFor(exercise, one, other), List.of(), List.of(), one);
        return of(asTarget, other, budget) instanceof Judgement.Correct;
    }

    /** That of the exercise, with Σ standing for the same symbols in the target and the answers. */
    static Setting settingFor(Exercise exercise, String... answers) {
        Dialect dialect = exercise.answerSetting().dialect();
        Expression[] given = Stream.of(answers)
                .map(answer -> Expression.parse(answer, dialect))
                .toArray(Expression[]::new);
        return new Setting(
                Alphabet.pinned(Expression.parse(exercise.target(), dialect), given),
                exercise.setting().mode());
    }

    /** The shortest texts over the symbols that two patterns tell apart, shortest first. */
    static List<String> shortTexts(Expression one, Expression other, int count) {
        List<SymbolSet> sets = Stream.of(one, other)
                .flatMap(each -> each.terms(Term.Symbol.class))
                .map(Term.Symbol::symbols)
                .toList();
        List<Integer> symbols = ReadableSymbols.representatives(sets, Alphabet.of(one, other));
        List<String> texts = new ArrayList<>(List.of(""));
        for (int stem = 0; stem < texts.size() && texts.size() < count; stem++) {
            for (int symbol : symbols) {
                texts.add(texts.get(stem) + Character.toString(symbol));
            }
        }
        return texts.subList(0, Math.min(count, texts.size()));
    }

    private static Optional<Judgement> exactly(String target, String answer, Setting setting, Budget budget) {
        try {
            Comparison comparison = Comparison.of(target, answer, setting.dialect(), setting.mode(), budget);
            return Stream.concat(
                            comparison.onlyFirst().map(text -> new Judgement.Wrong(text, true)).stream(),
                            comparison.onlySecond().map(text -> new Judgement.Wrong(text, false)).stream())
                    .min(Comparator.comparingInt(wrong -> wrong.counterexample().length()))
                    .map(Judgement.class::cast)
                    .or(() -> Optional.of(new Judgement.Correct(true)));
        } catch (InexactException | LimitException noAutomaton) {
            budget.check();
            return Optional.empty();
        }
    }

    /** Short texts, the examples, random texts along both patterns, and each of those with a slip or with the end of another. */
    private static Judgement byTexts(Exercise exercise, String answer, Setting setting, Budget budget) {
        Matcher target = setting.matcher(exercise.target(), budget);
        Matcher given = setting.matcher(answer, budget);
        Random random = new Random(0);
        List<String> seeds = new ArrayList<>(exercise.accept());
        seeds.addAll(exercise.reject());
        Set<String> texts = new LinkedHashSet<>(shortTexts(target.expression(), given.expression(), SHORT_TEXTS));
        texts.addAll(seeds);
        for (Matcher matcher : List.of(target, given)) {
            Sampler sampler = new Sampler(matcher.expression(), random);
            for (int i = 0; i < SAMPLES; i++) {
                String text = sampler.next().text();
                seeds.add(text);
                String other = seeds.get(random.nextInt(
                        i % 2 == 0
                                ? seeds.size()
                                : Math.min(seeds.size(), exercise.accept().size() + 1)));
                String half = text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, text.length()) / 2));
                texts.addAll(List.of(
                        text,
                        sampler.slipped(text),
                        sampler.slipped(other),
                        sampler.slipped(sampler.slipped(other)),
                        half + other,
                        text + text));
            }
        }
        return texts.stream()
                .sorted(Comparator.comparingInt(String::length))
                .filter(text -> target.matches(text) != given.matches(text))
                .findFirst()
                .<Judgement>map(text -> new Judgement.Wrong(text, target.matches(text)))
                .orElse(new Judgement.Correct(false));
    }
}
