package io.regmend.classroom;

import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.Suggestions;
import io.regmend.diagnose.Diagnosis;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.repair.Setting;
import io.regmend.repair.locate.Blame;
import io.regmend.repair.search.Scope;
import io.regmend.repair.search.WrongMatchCause;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hints for a wrong answer, each giving more away than the one before. None quotes the target. */
public final class Hints {
    private static final Messages WORDS = Messages.of("classroom");
    private static final int QUOTED_SYMBOLS = 60;
    private static final int LISTED_SYMBOLS = 6;
    private static final int SHORT_TEXTS = 31;
    private static final int SUGGESTED = 6;
    private static final int CANDIDATES = 5;

    /** How hard to look for a fix: the rounds of counterexamples, and the search in each. */
    public record Effort(int rounds, Scope scope) {
        /** For one student who is waiting. */
        public static final Effort THOROUGH = new Effort(8, new Scope(600_000, true));

        /** For each answer of a class: single edits, and little more. */
        static final Effort BRIEF = new Effort(2, new Scope(1, true));
    }

    private final Exercise exercise;
    private final String answer;
    private final Judgement.Wrong wrong;
    private final Setting setting;

    public Hints(Exercise exercise, String answer, Judgement.Wrong wrong) {
        this.exercise = exercise;
        this.answer = answer;
        this.wrong = wrong;
        setting = Judge.settingFor(exercise, answer);
    }

    /** Names the symbols of a textbook answer that are outside the alphabet; empty if there are none. */
    static Sentence strays(Exercise exercise, String answer) {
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
                : WORDS.sentence(strays.size() == 1 ? "hint.stray" : "hint.strays", listed(strays), listed(alphabet));
    }

    /** It starts with any symbol that is outside the alphabet, since that is the likely cause. */
    public Sentence counterexample() {
        Sentence text = WORDS.sentence(
                wrong.shouldMatch() ? "hint.missed" : "hint.leaked",
                Visible.quoted(wrong.counterexample(), QUOTED_SYMBOLS));
        return Sentence.join(" ", List.of(strays(exercise, answer), text));
    }

    /** Where in the student's own pattern the counterexample goes wrong. */
    public Sentence place(Budget budget) {
        Matcher matcher = setting.matcher(answer, budget);
        String text = wrong.counterexample();
        if (!wrong.shouldMatch() && text.isEmpty()) {
            return WORDS.sentence("hint.nullable");
        }
        return Optional.of(text)
                .filter(leaked -> !wrong.shouldMatch())
                .flatMap(leaked -> WrongMatchCause.of(problem(texts(budget), budget), leaked, budget))
                .map(Blame::sentence)
                .orElseGet(
                        () -> Diagnosis.of(matcher, text, wrong.shouldMatch()).sentence());
    }

    /** The smallest fix of the answer that is correct. Each fix that is not gives a counterexample to search with again. */
    public Optional<Fix> fix(Effort effort, Budget budget) {
        Set<String> texts = texts(budget);
        for (int round = 0; round < effort.rounds; round++) {
            int known = texts.size();
            for (Fix fix : effort.scope.find(problem(texts, budget), CANDIDATES, budget)) {
                Judgement judgement = Judge.of(exercise, fix.pattern(), budget);
                if (judgement instanceof Judgement.Correct) {
                    return Optional.of(fix);
                } else if (judgement instanceof Judgement.Wrong still) {
                    texts.add(still.counterexample());
                }
            }
            if (texts.size() == known) {
                break;
            }
        }
        return Optional.empty();
    }

    /** What sort of edit a fix is, or that there is none. */
    public static Sentence kind(Optional<Fix> fix) {
        return fix.map(found -> found.steps().size() == 1
                        ? found.steps().get(0).kind()
                        : WORDS.sentence(
                                "hint.several",
                                found.steps().size(),
                                found.steps().get(0).kind()))
                .orElseGet(() -> WORDS.sentence("hint.far"));
    }

    private static Sentence listed(SymbolSet symbols) {
        Stream<Sentence> first = symbols.symbols()
                .limit(LISTED_SYMBOLS)
                .mapToObj(symbol -> Visible.quoted(Character.toString(symbol), 1));
        Stream<Sentence> rest = Stream.of(symbols.size() - LISTED_SYMBOLS)
                .filter(more -> more > 0)
                .map(more -> WORDS.sentence("more", more));
        return WORDS.list("and", Stream.concat(first, rest).toList());
    }

    private Set<String> texts(Budget budget) {
        Expression target = Expression.parse(exercise.target(), setting.dialect());
        Set<String> texts = new LinkedHashSet<>(List.of(wrong.counterexample()));
        texts.addAll(exercise.accept());
        texts.addAll(exercise.reject());
        if (Alphabet.of(target).equals(SymbolSet.ALL)) {
            Suggestions more = Suggestions.of(target, setting.mode(), texts, SUGGESTED, 0, budget);
            texts.addAll(more.matching());
            texts.addAll(more.nearMisses());
        } else {
            texts.addAll(Judge.shortTexts(target, Expression.parse(answer, setting.dialect()), SHORT_TEXTS));
        }
        return texts;
    }

    private Problem problem(Set<String> texts, Budget budget) {
        Map<Boolean, List<String>> sides =
                texts.stream().collect(Collectors.partitioningBy(setting.matcher(exercise.target(), budget)::matches));
        return new Problem(
                answer,
                setting.dialect(),
                setting.mode(),
                sides.getOrDefault(true, List.of()),
                sides.getOrDefault(false, List.of()));
    }
}
