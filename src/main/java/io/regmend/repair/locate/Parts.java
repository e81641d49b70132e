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

/** A pattern as a person reads it: rows of words, numbers, separators, runs of a class, and groups. */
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

    /** The whole pattern comes first. */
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

    /** The row that the body of a group, or an alternative, is. */
    public Stretch inside(Node body) {
        return all(Objects.requireNonNull(rowsByBody.get(body)));
    }

    /** A node in its row. The body of a repetition stands there with its quantifier. */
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

    /** Each word and number whole, and each other node by itself. */
    public Stream<Stretch> parts() {
        return singles().filter(single -> !single.row().cutsPart(single.from())).map(Stretch::wholeParts);
    }

    /** The classes that the author repeats freely, such as {@code [^/]}, but for the dot. */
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

    /** Whether some pattern in the same dialect matches a whole text. One that cannot stand by itself matches none. */
    public boolean takes(String pattern, String text) {
        return trials.computeIfAbsent(pattern, this::matcherOf)
                .filter(matcher -> matcher.matches(text))
                .isPresent();
    }

    /** Where the part begins, in the row of the whole pattern, at which a text fails; -1 if it does not. */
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
