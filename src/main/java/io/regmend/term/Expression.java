package io.regmend.term;

import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A pattern as a labelled term, with the facts about it that the matcher asks for. Immutable. */
public final class Expression {
    private final SyntaxTree syntax;
    private final Semantics semantics;
    private final Term root;
    private final List<Label> labels;
    private final List<Term> terms;
    private final Set<Integer> referencedGroups;

    Expression(SyntaxTree syntax, Term root, List<Label> labels, Set<Integer> referencedGroups) {
        this.syntax = syntax;
        this.semantics = syntax.dialect().semantics();
        this.root = root;
        this.labels = List.copyOf(labels);
        this.terms = subterms(root);
        this.referencedGroups = Set.copyOf(referencedGroups);
    }

    public static Expression of(SyntaxTree syntax) {
        return new Labelling(syntax).expression();
    }

    /** Parses and labels; throws as {@link SyntaxTree#parse} does. */
    public static Expression parse(String source, Dialect dialect) {
        return of(SyntaxTree.parse(source, dialect));
    }

    /** A term and all the terms inside it, parents before their children. */
    public static List<Term> subterms(Term term) {
        List<Term> all = new ArrayList<>();
        collect(term, all);
        return Collections.unmodifiableList(all);
    }

    public SyntaxTree syntax() {
        return syntax;
    }

    public Semantics semantics() {
        return semantics;
    }

    /** What one symbol of a text is to this pattern. */
    public SymbolUnit unit() {
        return semantics.unit();
    }

    public String source() {
        return syntax.source();
    }

    public Term root() {
        return root;
    }

    /** The labels in source order: label n is at index n - 1. A lookaround comes before the labels inside it. */
    public List<Label> labels() {
        return labels;
    }

    public Label label(int number) {
        return labels.get(number - 1);
    }

    /** The innermost label at an offset of the pattern. */
    public Optional<Label> labelAt(int offset) {
        return labels.stream().filter(label -> label.span().contains(offset)).reduce((outer, inner) -> inner);
    }

    /** The text of a label as it was typed. An empty label, such as the second one of {@code a|}, is spelled ε. */
    public String spelling(Label label) {
        return label.span().isEmpty() ? "ε" : syntax.text(label.span());
    }

    public <T extends Term> Stream<T> terms(Class<T> kind) {
        return terms.stream().filter(kind::isInstance).map(kind::cast);
    }

    public boolean has(Class<? extends Term> kind) {
        return terms(kind).findAny().isPresent();
    }

    public int size() {
        return terms.size();
    }

    /** What a call of a group matches: the body of the first group with that number. For 0 it is the whole term. */
    public Term bodyOf(int group) {
        return terms(Term.Capture.class)
                .filter(capture -> capture.group() == group)
                .findFirst()
                .map(Term.Capture::body)
                .orElse(root);
    }

    /** The groups that a backreference reads, a conditional tests or a call matches. */
    public Set<Integer> referencedGroups() {
        return referencedGroups;
    }

    /** Whether derivative steps depend on θ. That is so with a backreference, and also with a conditional or a call. */
    public boolean hasBackreferences() {
        return !referencedGroups.isEmpty();
    }

    private static void collect(Term term, List<Term> all) {
        all.add(term);
        term.children().forEach(child -> collect(child, all));
    }
}
