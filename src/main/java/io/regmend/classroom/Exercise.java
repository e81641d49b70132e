package io.regmend.classroom;

import io.regmend.automata.language.Alphabet;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A task whose answer is any pattern with the language of the target.
 *
 * @param statement with code between backquotes
 * @param accept examples that the student sees; the target is never shown
 */
public record Exercise(String statement, Setting setting, List<String> accept, List<String> reject, String target) {
    /**
     * The setting in which answers are read. In the textbook flavor it has course notation, over the alphabet that is
     * named or else the target's symbols.
     *
     * @throws PatternException if the target cannot be read
     */
    public Setting answerSetting() {
        Dialect dialect = setting.dialect();
        if (!dialect.flavor().has(Flavor.Trait.FORMAL)) {
            return setting;
        }
        Dialect named = dialect.course().isPresent() ? dialect : dialect.withCourse(dialect.alphabet());
        if (!dialect.alphabet().isEmpty() && canRead(target, named)) {
            return new Setting(named, setting.mode());
        }
        SymbolSet symbols =
                Alphabet.of(Expression.parse(target, dialect.withAlphabet(""))).union(SymbolSet.of(dialect.alphabet()));
        return new Setting(dialect.withCourse(Alphabet.spelled(symbols)), setting.mode());
    }

    /** For an answer that leaves the exercise: the same meaning, with course notation only if the answer needs it. */
    public Dialect dialectOutside(String answer) {
        Dialect dialect = answerSetting().dialect();
        if (answer.indexOf('Σ') >= 0 && canRead(answer, dialect)) {
            dialect = Judge.settingFor(this, answer).dialect();
        }
        return dialect.courseSigns().overlaps(SymbolSet.of(answer)) ? dialect : dialect.withoutCourse();
    }

    /** Tells a teacher that a sign in the target is taken for a symbol; empty if there is none. */
    public Sentence caveat() {
        Dialect dialect = answerSetting().dialect();
        SymbolSet asSymbols = dialect.withCourse("")
                .courseSigns()
                .intersection(SymbolSet.of(dialect.course().orElse("")))
                .minus(SymbolSet.of(dialect.alphabet()));
        return asSymbols.isEmpty()
                ? Sentence.EMPTY
                : Messages.of("classroom").sentence("target.sign", Character.toString(asSymbols.first()));
    }

    /** The first example on which the target itself is wrong. Throws if the target cannot be read. */
    public Optional<String> contradiction(Budget budget) {
        Matcher matcher = answerSetting().matcher(target, budget);
        return Stream.concat(
                        accept.stream().filter(text -> !matcher.matches(text)),
                        reject.stream().filter(matcher::matches))
                .findFirst();
    }

    /** The same wherever the exercise turns up, and another once its task changes. */
    public String key() {
        return UUID.nameUUIDFromBytes((statement + "\0" + target).getBytes(StandardCharsets.UTF_8))
                .toString();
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
