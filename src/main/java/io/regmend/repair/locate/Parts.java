package io.regmend.repair.locate;

import io.regmend.limits.Budget;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Outline;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern split up as a person reads it. {@code id-\d+} is one row of three parts: a word, a separator and a number.
 * Each group and each alternative has a row of its own.
 */
public final class Parts {
    private final Expression expression;
    private final Setting setting;
    private final Outline outline;
    private final List<Row> rows = new ArrayList<>();
    private final IdentityHashMap<Node, Row> rowsByBody = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Stretch> places = new IdentityHashMap<>();
    private final Map<String, Optional<Matcher>> trials = new HashMap<>();
    private final Budget budget;
    private int gaps;
    private @Nullable List<Run> runs;

    /** A class as it is spelled, and its members. */
    public record Run(String text, SymbolSet symbols) {}

    public Parts(Expression expression, Setting setting, Budget budget) {
        this.budget = budget;
        this.expression = expression;
        this.setting = setting;
        this.outline = new Outline(expression.syntax());
        addRow(expression.syntax().root(), null);
    }

    public Expression expression() {
        return expression;
    }

    public Setting setting() {
        return setting;
    }

    public Outline outline() {
        return outline;
    }

    public Notation notation() {
        return outline.notation();
    }

    public String source() {
        return expression.source();
    }

    /** All the rows. That of the whole pattern comes first. */
    public List<Row> rows() {
        return rows;
    }

    /** The whole pattern, without the anchors, lookarounds and flags at its ends. */
    public Stretch core() {
        return all(rows.get(0)).withoutGuards();
    }

    public Stretch all(Row row) {
        return new Stretch(this, row, 0, row.size());
    }

    /** The row for the body of a group, or for an alternative, as a stretch. */
    public Stretch inside(Node body) {
        return all(Objects.requireNonNull(rowsByBody.get(body)));
    }

    /** The stretch of one node in its row. For the body of a repetition, the stretch includes the quantifier. */
    public Stretch placeOf(Node node) {
        return outline.enclosing(node).stream()
                .map(places::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(all(rows.get(0)));
    }

    /** Each node of each row by itself. */
    public Stream<Stretch> singles() {
        return rows.stream()
                .flatMap(row -> IntStream.range(0, row.size()).mapToObj(i -> new Stretch(this, row, i, i + 1)));
    }

    /** The parts of all rows. A word or a number is one part, and so is each other node. */
    public Stream<Stretch> parts() {
        return singles().filter(single -> !single.row().cutsPart(single.from())).map(Stretch::wholeParts);
    }

    /** The classes that the pattern repeats without a bound, such as {@code [^/]} in {@code [^/]+}, except the dot. */
    public List<Run> runs() {
        if (runs == null) {
            runs = outline.nodes().stream()
                    .flatMap(node -> node instanceof Node.Repeat repeat
                                    && repeat.quantifier().isUnbounded()
                                    && repeat.body() instanceof Node.SymbolClass some
                            ? Stream.of(new Run(outline.text(some), some.symbols()))
                            : Stream.empty())
                    .filter(run -> !run.text.equals("."))
                    .distinct()
                    .toList();
        }
        return runs;
    }

    /** Whether another pattern, in the same dialect, matches a whole text. An invalid pattern matches nothing. */
    public boolean takes(String pattern, String text) {
        return trials.computeIfAbsent(pattern, this::matcherOf)
                .filter(matcher -> matcher.matches(text))
                .isPresent();
    }

    /** The offset of the top-level part at which a text fails; -1 if the text matches. */
    public int failingPart(Matcher matcher, String text) {
        return matcher.tellingFailure(text).stream()
                .flatMap(failure -> failure.labels().stream())
                .max(Comparator.comparingInt(Label::number))
                .map(label -> {
                    Stretch part = placeOf(label.node());
                    while (part.outer().isPresent()) {
                        part = part.outer().get();
                    }
                    return part.wholeParts().span().start();
                })
                .orElse(-1);
    }

    /** Whether the pattern itself matches a text, in its own mode. */
    public boolean matches(String text) {
        return setting.mode() == Mode.SEARCH ? find(text).isPresent() : takes(source(), text);
    }

    /** Where a search would find the pattern in a text. */
    public Optional<Span> find(String text) {
        return new Matcher(expression, Mode.SEARCH, budget).find(text).map(Match::span);
    }

    private Optional<Matcher> matcherOf(String pattern) {
        try {
            return Optional.of(new Setting(setting.dialect(), Mode.WHOLE_TEXT).matcher(pattern, budget));
        } catch (PatternException incomplete) {
            return Optional.empty();
        }
    }

    int gapCount() {
        return gaps;
    }

    private void addRow(Node body, @Nullable Node owner) {
        Row row = new Row(body instanceof Node.Sequence ? body.children() : List.of(body), owner, gaps);
        rows.add(row);
        rowsByBody.put(body, row);
        gaps += row.size() + 1;
        for (int i = 0; i < row.size(); i++) {
            Node node = row.nodes().get(i);
            places.put(node, new Stretch(this, row, i, i + 1));
            while (node instanceof Node.Repeat repeat) {
                node = repeat.body();
            }
            for (Node child : node.children()) {
                addRow(child, node);
            }
        }
    }
}
