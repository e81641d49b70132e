package io.regmend.classroom;

import io.regmend.automata.CompleteDfa;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.language.Alphabet;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A task for a student. Any pattern that has the same language as the target is a correct answer.
 *
 * @param accept examples that should match. The student sees the examples, but never the target.
 */
public record Exercise(
        Prose statement, Setting setting, List<String> accept, List<String> reject, Target target, Extras extras) {
    /**
     * The optional parts of an exercise.
     *
     * @param start a broken pattern for the student to mend; empty if there is none
     * @param figure an automaton that is part of the question
     * @param key the exercise's key from before it was sealed or reworded, so that earlier answers still belong to it
     */
    public record Extras(String start, Optional<DrawnAutomaton> figure, FormLimits form, Optional<String> key) {
        public static final Extras NONE = new Extras("", Optional.empty(), FormLimits.NONE, Optional.empty());
    }

    /** An exercise with no statement and no examples, only a target to mark answers against. */
    public static Exercise of(String target, Setting setting) {
        return new Exercise(Prose.plain(""), setting, List.of(), List.of(), new Target.Written(target), Extras.NONE);
    }

    /** The target's text, unless it is sealed. */
    public Optional<String> pattern() {
        return target instanceof Target.Written written ? Optional.of(written.pattern()) : Optional.empty();
    }

    /** A test of whether a text should match, which the target decides. */
    public Predicate<String> test(Setting answers, Budget budget) {
        SymbolUnit unit = answers.dialect().semantics().unit();
        return target instanceof Target.Sealed sealed
                ? text -> sealed.dfa().accepts(unit.symbols(text))
                : answers.matcher(pattern().orElseThrow(), budget)::matches;
    }

    /** The target's DFA. Throws as {@link CompleteDfa#of(Expression, io.regmend.match.Mode, Budget)} does. */
    public CompleteDfa dfa(Setting answers, Budget budget) {
        return target instanceof Target.Sealed sealed
                ? sealed.dfa()
                : CompleteDfa.of(Expression.parse(pattern().orElseThrow(), answers.dialect()), answers.mode(), budget);
    }

    /** A copy that has the target's minimal DFA in place of its text. Throws as {@link #dfa} does. */
    public Exercise sealed(Budget budget) {
        Setting answers = pattern().isPresent() ? Judge.settingFor(this) : setting;
        return new Exercise(
                statement,
                answerSetting(),
                accept,
                reject,
                new Target.Sealed(dfa(answers, budget)),
                new Extras(extras.start(), extras.figure(), extras.form(), Optional.of(key())));
    }

    /**
     * The setting in which answers are read. In the textbook flavor it uses course notation. Its alphabet is then the
     * one that the exercise names, or else the symbols of the target.
     *
     * @throws PatternException if the target cannot be read
     */
    public Setting answerSetting() {
        Dialect dialect = setting.dialect();
        if (!dialect.flavor().has(Flavor.Trait.FORMAL) || !(target instanceof Target.Written written)) {
            return setting;
        }
        Dialect named = dialect.course().isPresent() ? dialect : dialect.withCourse(dialect.alphabet());
        if (!dialect.alphabet().isEmpty() && canRead(written.pattern(), named)) {
            return new Setting(named, setting.mode());
        }
        SymbolSet symbols = Alphabet.of(Expression.parse(written.pattern(), dialect.withAlphabet("")))
                .union(SymbolSet.of(dialect.alphabet()));
        return new Setting(dialect.withCourse(Alphabet.spelled(symbols)), setting.mode());
    }

    /**
     * The dialect for using an answer outside the exercise. The answer keeps its meaning, but course notation stays on
     * only if the answer needs it.
     */
    public Dialect dialectOutside(String answer) {
        Dialect dialect = answerSetting().dialect();
        if (answer.indexOf('Σ') >= 0 && canRead(answer, dialect)) {
            dialect = Judge.settingFor(this, answer).dialect();
        }
        return dialect.courseSigns().overlaps(SymbolSet.of(answer)) ? dialect : dialect.withoutCourse();
    }

    /** A sentence that gives the alphabet. Empty if the exercise names none. */
    public Sentence alphabetInWords() {
        List<Sentence> symbols = setting.dialect()
                .alphabet()
                .codePoints()
                .mapToObj(Visible::symbol)
                .map(Sentence::code)
                .toList();
        return symbols.isEmpty()
                ? Sentence.EMPTY
                : Messages.of("classroom").sentence("print.alphabet", Sentence.join(", ", symbols));
    }

    /** Warns a teacher of a part of the target that means something else than it seems to. Empty if there is none. */
    public Sentence caveat() {
        Dialect dialect = answerSetting().dialect();
        if (pattern()
                .flatMap(own -> SyntaxTree.ifValid(own, dialect))
                .filter(Exercise::takesForeignDigits)
                .isPresent()) {
            return Messages.of("classroom").sentence("target.digits");
        }
        SymbolSet asSymbols = dialect.withCourse("")
                .courseSigns()
                .intersection(SymbolSet.of(dialect.course().orElse("")))
                .minus(SymbolSet.of(dialect.alphabet()));
        return asSymbols.isEmpty()
                ? Sentence.EMPTY
                : Messages.of("classroom").sentence("target.sign", Character.toString(asSymbols.first()));
    }

    /** Why the exercise is unfit to hand out, if it is. Throws if the target cannot be read. */
    public Optional<Sentence> fault(Budget budget) {
        Messages words = Messages.of("classroom");
        Predicate<String> shouldMatch = test(answerSetting(), budget);
        return Stream.concat(
                        accept.stream().filter(shouldMatch.negate()),
                        reject.stream().filter(shouldMatch))
                .findFirst()
                .map(text -> words.sentence("fault.example", Visible.quoted(text, 40)))
                .or(this::symbolOutsideAlphabet)
                .or(() -> pattern()
                        .flatMap(own -> extras.form()
                                .brokenBy(Expression.parse(own, answerSetting().dialect())))
                        .map(reason -> words.sentence("fault.form", reason)))
                .or(() -> Optional.of(extras.start())
                        .filter(start -> Judge.of(this, start, budget) instanceof Judgement.Correct)
                        .map(any -> words.sentence("fault.start")));
    }

    /**
     * Identifies the exercise in every file that has it. Unless one is stored, it is made from statement and target.
     */
    public String key() {
        return extras.key()
                .orElseGet(() -> UUID.nameUUIDFromBytes(
                                (statement.source() + "\0" + pattern().orElseThrow()).getBytes(StandardCharsets.UTF_8))
                        .toString());
    }

    /** Answers are judged over the alphabet, so a part of the target that lies outside it would never be checked. */
    private Optional<Sentence> symbolOutsideAlphabet() {
        Dialect dialect = answerSetting().dialect();
        return pattern()
                .map(own -> Expression.parse(own, dialect))
                .flatMap(read -> Alphabet.firstOutside(read)
                        .map(label -> Messages.of("classroom")
                                .sentence(
                                        "fault.alphabet",
                                        Visible.quoted(read.spelling(label), 40),
                                        Visible.quoted(dialect.alphabet(), 40))));
    }

    private static boolean takesForeignDigits(SyntaxTree tree) {
        return tree.nodes().stream()
                .anyMatch(node -> tree.text(node.span()).equals("\\d")
                        && node.oneOf().filter(digits -> digits.contains('٣')).isPresent());
    }

    private static boolean canRead(String pattern, Dialect dialect) {
        try {
            Expression.parse(pattern, dialect);
            return true;
        } catch (PatternException | LimitException unreadable) {
            return false;
        }
    }
}
