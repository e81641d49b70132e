package io.regmend.classroom;

import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells whether an answer has the language of an exercise's target, however it is spelled. */
public final class Judge {

    private Judge() {}

    public static Judgement of(Exercise exercise, String answer, Budget budget) {
        if (answer.isBlank()) {
            return new Judgement.Invalid(Messages.of("classroom").sentence("answer.empty"));
        }
        try {
            Setting setting = settingFor(exercise, answer);
            Judgement ofLanguage = exactly(exercise, answer, setting, budget)
                    .orElseGet(() -> TrialTexts.misjudged(exercise, answer, setting, budget)
                            .findFirst()
                            .map(Judgement.class::cast)
                            .orElse(new Judgement.Correct(false)));
            return exercise.extras()
                    .form()
                    .brokenBy(Expression.parse(answer, setting.dialect()))
                    .filter(any -> ofLanguage instanceof Judgement.Correct)
                    .<Judgement>map(Judgement.OutOfForm::new)
                    .orElse(ofLanguage);
        } catch (PatternException bad) {
            return new Judgement.Invalid(bad.sentence());
        } catch (LimitException tooMuch) {
            return new Judgement.Invalid(Sentence.plain(tooMuch.getMessage()));
        }
    }

    /** Whether two valid answers have the same language. */
    public static boolean areAlike(Exercise exercise, String one, String other, Budget budget) {
        Exercise asTarget = Exercise.of(one, settingFor(exercise, one, other));
        return of(asTarget, other, budget) instanceof Judgement.Correct;
    }

    /** The exercise's setting, adjusted so that Σ stands for the same symbols in the target and in the answers. */
    public static Setting settingFor(Exercise exercise, String... answers) {
        Dialect dialect = exercise.answerSetting().dialect();
        Expression[] given = Stream.of(answers)
                .map(answer -> Expression.parse(answer, dialect))
                .toArray(Expression[]::new);
        // A sealed target has no text, so a literal of its symbols stands in for it.
        String target = exercise.pattern()
                .orElseGet(() -> SyntaxTree.parse("", dialect)
                        .notation()
                        .literal(dialect.course().orElse("")));
        return new Setting(
                Alphabet.pinned(Expression.parse(target, dialect), given),
                exercise.setting().mode());
    }

    private static Optional<Judgement> exactly(Exercise exercise, String answer, Setting setting, Budget budget) {
        try {
            Comparison comparison = exercise.target() instanceof Target.Written target
                    ? Comparison.of(target.pattern(), answer, setting.dialect(), setting.mode(), budget)
                    : Languages.of(
                                    exercise.dfa(setting, budget),
                                    Expression.parse(answer, setting.dialect()),
                                    setting.mode(),
                                    budget)
                            .comparison();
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
}
