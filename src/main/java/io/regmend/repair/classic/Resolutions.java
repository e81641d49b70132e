package io.regmend.repair.classic;

import io.regmend.derive.Fault;
import io.regmend.derive.Path;
import io.regmend.match.Failure;
import io.regmend.repair.Phrases;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One round of {@code matchFix2}: the ways to resolve a failure, by Definitions 11 and 12. */
final class Resolutions {
    private static final Messages WORDS = Messages.of("repair");

    private final Expression expression;
    private final Outline outline;
    private final Notation notation;
    private final String text;
    private final Failure failure;

    Resolutions(Expression expression, String text, Failure failure) {
        this.expression = expression;
        this.outline = new Outline(expression.syntax());
        this.notation = outline.notation();
        this.text = text;
        this.failure = failure;
    }

    /**
     * The possible changes. Inside the text, there is one for each faulty derivative. At its end, there is one for each
     * path, which makes that path nullable.
     */
    Stream<Change> changes() {
        return failure.at() < text.length()
                ? failure.faults().stream().flatMap(fault -> resolve(fault).stream())
                : failure.stranded().stream().flatMap(path -> makeNullable(path).stream());
    }

    /**
     * Definition 12: the labels to make optional, so that a term becomes nullable. A repetition counts as its
     * expansion: r? is r + ε, and r+ is r r*.
     */
    static Stream<Label> mkNullable(Term term) {
        if (term instanceof Term.Epsilon) {
            return Stream.empty();
        } else if (term instanceof Term.Labelled labelled) {
            return Stream.of(labelled.label());
        } else if (term instanceof Term.Repeat repeat) {
            Quantifier quantifier = repeat.quantifier();
            boolean star = quantifier.min() == 0 && quantifier.isUnbounded();
            return star || quantifier.max() == 0 ? Stream.empty() : mkNullable(repeat.body());
        }
        return term.children().stream().flatMap(Resolutions::mkNullable);
    }

    /**
     * Definition 11: adds what the text has as an alternative at the faulty label. Beyond the paper, a backreference
     * gets an alternative too, and a guard that fails is made optional.
     */
    private Optional<Change> resolve(Fault fault) {
        int symbol = text.codePointAt(failure.at());
        String x = notation.literal(symbol);
        Label label = fault.label();
        Node node = label.node();
        return switch (fault.kind()) {
            case SYMBOL -> Optional.of(mismatch(fault, expression.spelling(label), x, outline.addAlternative(node, x)));
            case EPSILON -> {
                String longer = (node.span().isEmpty() ? notation.empty() : outline.text(node)) + x;
                boolean blank = node.span().isEmpty() && !notation.empty().isEmpty();
                yield Optional.of(mismatch(
                        fault,
                        "ε",
                        longer,
                        blank
                                ? outline.insertAfter(node, notation.empty() + notation.or() + longer)
                                : outline.addAlternative(node, longer)));
            }
            case BACKREFERENCE -> {
                String read = notation.literal(text.substring(failure.at() - fault.progress(), failure.at())) + x;
                yield Optional.of(
                        mismatch(fault, expression.spelling(label), read, outline.addAlternative(node, read)));
            }
            case GUARD -> orEmpty(List.of(label), "classic.guard");
            case ATOMIC -> Optional.empty();
        };
    }

    private Change mismatch(Fault fault, String wanted, String alternative, List<TextEdit> edits) {
        int number = fault.label().number();
        int symbol = text.codePointAt(failure.at());
        String spelling = expression.spelling(fault.label());
        return new Change(
                edits,
                () -> {
                    Sentence mismatch = Sentence.code("(" + Visible.symbol(symbol) + " | ")
                            .then(Sentence.of(wanted, Sentence.Style.STRUCK, 0))
                            .then(Sentence.code(")"));
                    return WORDS.sentence(
                            "classic.mismatch",
                            mismatch,
                            number,
                            Phrases.code(spelling),
                            Phrases.code(spelling + notation.or() + alternative));
                },
                Phrases.say("classic.brief", alternative.isEmpty() ? "ε" : alternative, spelling));
    }

    private Optional<Change> makeNullable(Path path) {
        return orEmpty(
                path.rest()
                        .subterms()
                        .flatMap(Resolutions::mkNullable)
                        .distinct()
                        .toList(),
                "classic.nullable");
    }

    /** Makes each label optional, which is the paper's δ + ε. A label that its quantifier can already skip stays. */
    private Optional<Change> orEmpty(List<Label> labels, String key) {
        List<Label> changed = labels.stream()
                .filter(label -> outline.repetition(label.node())
                        .filter(r -> r.quantifier().min() == 0)
                        .isEmpty())
                .sorted(Comparator.comparingInt(Label::number))
                .toList();
        List<TextEdit> edits = new ArrayList<>();
        for (Label label : changed) {
            edits.addAll(
                    notation.has(Notation.Construct.COUNTS)
                            ? List.of(outline.quantify(label.node(), Quantifier.OPTIONAL))
                            : outline.addAlternative(label.node(), notation.empty()));
        }
        List<String> spellings = changed.stream().map(expression::spelling).toList();
        List<Integer> numbers = changed.stream().map(Label::number).toList();
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change(
                        edits,
                        () -> WORDS.sentence(
                                key + (numbers.size() == 1 ? ".one" : ".many"),
                                Phrases.some(
                                        spellings.stream().map(Phrases::code).toList()),
                                Phrases.some(numbers.stream()
                                        .map(n -> Sentence.plain(n.toString()))
                                        .toList())),
                        () -> Phrases.say(
                                        "classic.brief",
                                        "ε",
                                        Phrases.some(spellings.stream()
                                                .map(Phrases::code)
                                                .toList()))
                                .get()));
    }
}
