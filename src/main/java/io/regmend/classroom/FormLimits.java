package io.regmend.classroom;

import io.regmend.syntax.Node;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What an exercise asks of the form of an answer, besides its language.
 *
 * @param symbols how many labels the answer may have
 * @param alternatives how many alternatives any one choice may have. {@code a|(b|c)} counts as three.
 */
public record FormLimits(OptionalInt symbols, OptionalInt alternatives, Set<Means> without) {
    public static final FormLimits NONE = new FormLimits(OptionalInt.empty(), OptionalInt.empty(), Set.of());
    private static final Messages WORDS = Messages.of("classroom");

    /** The constructs that an exercise can forbid. */
    public enum Means {
        STAR,
        CHOICE,
        CLASS,
        COUNT,
        LOOKAROUND;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        private boolean isIn(Node node, SyntaxTree tree) {
            return switch (this) {
                case STAR ->
                    node instanceof Node.Repeat repeat && repeat.quantifier().isUnbounded();
                case CHOICE -> node instanceof Node.Choice;
                case CLASS ->
                    node instanceof Node.SymbolClass set && !set.symbols().isEmpty();
                case COUNT ->
                    node instanceof Node.Repeat repeat
                            && repeat.quantifierSpan()
                                    .of(tree.source())
                                    .chars()
                                    .anyMatch(sign -> Character.isDigit(sign)
                                            || Character.getType(sign) == Character.OTHER_NUMBER);
                case LOOKAROUND ->
                    node instanceof Node.Group group && group.kind().isLookaround();
            };
        }
    }

    /** The limits in words, for the student. Empty if there are none. */
    public Sentence inWords() {
        return Sentence.join(
                " ",
                Stream.of(
                                symbols.stream().mapToObj(most -> WORDS.sentence("form.symbols", most)),
                                alternatives.stream().mapToObj(most -> WORDS.sentence("form.alternatives", most)),
                                without.stream()
                                        .sorted()
                                        .map(means ->
                                                WORDS.sentence("form.without", WORDS.sentence("form." + means.id()))))
                        .flatMap(some -> some)
                        .toList());
    }

    /** Describes the first limit that an answer breaks, if any. */
    public Optional<Sentence> brokenBy(Expression answer) {
        List<Node> nodes = answer.syntax().nodes();
        long labels = answer.labels().size();
        int widest = nodes.stream().mapToInt(FormLimits::width).max().orElse(1);
        return Stream.of(
                        without.stream()
                                .sorted()
                                .filter(means -> nodes.stream().anyMatch(node -> means.isIn(node, answer.syntax())))
                                .map(means ->
                                        WORDS.sentence("form.broken.without", WORDS.sentence("form." + means.id()))),
                        alternatives.stream()
                                .filter(most -> widest > most)
                                .mapToObj(most -> WORDS.sentence("form.broken.alternatives", widest, most)),
                        symbols.stream()
                                .filter(most -> labels > most)
                                .mapToObj(most -> WORDS.sentence("form.broken.symbols", labels, most)))
                .flatMap(some -> some)
                .findFirst();
    }

    private static int width(Node node) {
        return node instanceof Node.Group group
                ? width(group.body())
                : node instanceof Node.Choice
                        ? node.children().stream().mapToInt(FormLimits::width).sum()
                        : 1;
    }
}
