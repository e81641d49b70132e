package io.regmend.classroom;

import io.regmend.automata.CompleteDfa;
import io.regmend.automata.language.Comparison;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import java.util.List;
import java.util.stream.Stream;

/** What a target and an answer accept, over the same classes of symbols. */
public record Languages(CompleteDfa target, CompleteDfa answer) {
    /** Builds the answer's DFA. Throws as {@link CompleteDfa#of(Expression, Mode, Budget)} does. */
    public static Languages of(CompleteDfa target, Expression answer, Mode mode, Budget budget) {
        return new Languages(target, CompleteDfa.of(answer, mode, budget)).splitBy(List.of());
    }

    /** The same languages over finer classes: each class lies wholly inside or outside each of the given sets. */
    public Languages splitBy(List<SymbolSet> more) {
        List<SymbolSet> own = Stream.concat(target.classes().stream(), answer.classes().stream())
                .toList();
        List<SymbolSet> classes = CompleteDfa.classesOf(
                Stream.concat(own.stream(), more.stream()).toList(),
                own.stream().reduce(SymbolSet.NONE, SymbolSet::union));
        return new Languages(target.over(classes), answer.over(classes));
    }

    /** The texts that the answer wrongly rejects or, if {@code shouldMatch} is false, those that it wrongly accepts. */
    public CompleteDfa misjudged(boolean shouldMatch) {
        return shouldMatch ? target.minus(answer) : answer.minus(target);
    }

    Comparison comparison() {
        return new Comparison(
                misjudged(true).shortest(1).stream().findFirst(),
                misjudged(false).shortest(1).stream().findFirst(),
                true);
    }
}
