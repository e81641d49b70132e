package io.regmend.workspace;

import io.regmend.automata.DrawnAutomaton;
import io.regmend.claim.ClaimedText;
import io.regmend.claim.Claims;
import io.regmend.exchange.examples.ExampleTable;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.repair.Example;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A pattern with its settings and its examples.
 *
 * @param accept the texts that should match
 * @param reject the texts that should not
 * @param text a longer text that is searched for all matches, whatever the mode
 * @param replacement what replaces each of those matches, in the flavor's own syntax
 * @param claims the marks in the text, and in the examples that should match
 * @param automaton the JFLAP automaton that the document was made from, if any
 */
public record Document(
        String pattern,
        Dialect dialect,
        Mode mode,
        List<String> accept,
        List<String> reject,
        String text,
        String replacement,
        Claims claims,
        Optional<OpenedAutomaton> automaton) {
    /** What the window opens on: a pattern that fails on one of its examples. */
    public static final Document WORKED_EXAMPLE = new Document(
            "[a-z]+(-\\d+)?\\.(png|jpg)",
            Dialect.of(Flavors.FOR_NEW_WORK),
            Mode.WHOLE_TEXT,
            List.of("dog.png", "owl-12.jpg", "cat-7.jpeg"),
            List.of("cat.gif", "cat-.png"));

    public Document {
        Limit.TEXT_TO_EDIT.checkLength(text);
        Limit.EXAMPLES.check((long) accept.size() + reject.size());
        accept = List.copyOf(accept);
        reject = List.copyOf(reject);
        claims = claims.inExamples().isEmpty() ? claims : claims.keeping(Set.copyOf(accept)::contains);
    }

    public Document(String pattern, Dialect dialect, Mode mode, List<String> accept, List<String> reject) {
        this(pattern, dialect, mode, accept, reject, "", "", Claims.NONE, Optional.empty());
    }

    public static Document of(Problem problem) {
        return new Document(problem.pattern(), problem.dialect(), problem.mode(), problem.accept(), problem.reject());
    }

    /** The pattern and the examples of the worked example that suits a flavor. */
    public static Document workedExample(Flavor flavor) {
        return flavor.has(Flavor.Trait.FORMAL)
                ? WORKED_EXAMPLE.withPattern("(xy+x)*").withExamples(List.of("xyx", "xz"), List.of("y"))
                : WORKED_EXAMPLE;
    }

    /** Whether the examples are still those of the worked example, so that the user has added none. */
    public boolean hasSampleExamples() {
        return accept.equals(WORKED_EXAMPLE.accept) && reject.equals(WORKED_EXAMPLE.reject);
    }

    public Document withPattern(String other) {
        return new Document(other, dialect, mode, accept, reject, text, replacement, claims, automaton);
    }

    public Document withDialect(Dialect other) {
        return new Document(pattern, other, mode, accept, reject, text, replacement, claims, automaton);
    }

    public Document withMode(Mode other) {
        return new Document(pattern, dialect, other, accept, reject, text, replacement, claims, automaton);
    }

    public Document with(OpenedAutomaton opened) {
        return new Document(pattern, dialect, mode, accept, reject, text, replacement, claims, Optional.of(opened));
    }

    /** The automaton that was opened, as long as the pattern made from it is unchanged. */
    public Optional<DrawnAutomaton> drawnAsPattern() {
        return automaton
                .filter(opened -> opened.pattern().equals(pattern)
                        && mode == Mode.WHOLE_TEXT
                        && dialect.flavor().has(Flavor.Trait.FORMAL))
                .map(OpenedAutomaton::drawn);
    }

    public Document withClaims(Claims other) {
        return new Document(pattern, dialect, mode, accept, reject, text, replacement, other, automaton);
    }

    /** Edits the text, and moves the marks along with it. */
    public Document withTextEdited(TextEdit edit) {
        return withText(edit.applyTo(text)).withClaims(claims.withInText(Claims.moved(claims.inText(), edit)));
    }

    /** Replaces the text. The marks keep their offsets. */
    public Document withText(String other) {
        return new Document(pattern, dialect, mode, accept, reject, other, replacement, claims, automaton);
    }

    public Document withReplacement(String other) {
        return new Document(pattern, dialect, mode, accept, reject, text, other, claims, automaton);
    }

    /** This document with only the parts that verdicts and fixes depend on. The text is kept only if it has marks. */
    public Document judged() {
        return new Document(
                pattern,
                dialect,
                mode,
                accept,
                reject,
                claims.inText().isEmpty() ? "" : text,
                "",
                claims,
                Optional.empty());
    }

    public ClaimedText claimedText() {
        return new ClaimedText(text, Mode.SEARCH, claims.inText(), Set.of());
    }

    public ClaimedText claimedExample(String example) {
        return new ClaimedText(example, mode, claims.in(example), Set.of());
    }

    public Setting setting() {
        return new Setting(dialect, mode);
    }

    /** Appends the examples of a table. */
    public Document withMore(ExampleTable table) {
        return withExamples(
                Stream.concat(accept.stream(), table.accept().stream()).toList(),
                Stream.concat(reject.stream(), table.reject().stream()).toList());
    }

    public Document with(Fix fix) {
        return new Document(
                fix.pattern(),
                fix.setting().dialect(),
                fix.setting().mode(),
                accept,
                reject,
                text,
                replacement,
                claims,
                automaton);
    }

    /** The example that a typed line stands for. In a formal flavor a lone ε is the empty word, as it is in a pattern. */
    public String exampleOf(String typed) {
        boolean isEmptyWord = dialect.flavor().has(Flavor.Trait.FORMAL)
                && Set.of("ε", "ϵ", "λ").contains(typed)
                && !dialect.alphabet().contains(typed);
        return isEmptyWord ? "" : typed;
    }

    public Document withExamples(List<String> newAccept, List<String> newReject) {
        return new Document(pattern, dialect, mode, newAccept, newReject, text, replacement, claims, automaton);
    }

    /** The document as a task for the repair search. */
    public Problem problem() {
        Stream<ClaimedText> examples = accept.stream()
                .filter(claims.inExamples()::containsKey)
                .distinct()
                .map(this::claimedExample);
        return new Problem(
                pattern,
                dialect,
                mode,
                accept,
                reject,
                Stream.concat(
                                Stream.of(claimedText())
                                        .filter(some -> !some.claims().isEmpty()),
                                examples)
                        .toList());
    }

    /** Moves some examples to the other side, at the end of its list. */
    public Document withMoved(List<Example> moved) {
        Set<Example> leaving = Set.copyOf(moved);
        Function<Boolean, List<String>> side = shouldMatch -> Stream.concat(
                        (shouldMatch ? accept : reject)
                                .stream().filter(one -> !leaving.contains(new Example(one, shouldMatch))),
                        moved.stream()
                                .filter(example -> example.shouldMatch() != shouldMatch)
                                .map(Example::text))
                .toList();
        return withExamples(side.apply(true), side.apply(false));
    }
}
