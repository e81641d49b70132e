package io.regmend.construction;

import static io.regmend.construction.Slide.WORDS;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Link;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.Coats;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.automata.TransitionTable;
import io.regmend.automata.language.ReadableSymbols;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The minimisation of a DFA as slides. There is one slide for each split of a block, and the last shows each block as
 * one state.
 */
final class Minimisation implements Construction {
    private static final int MOST_NAMED = 12;
    private static final int QUOTED_SYMBOLS = 24;

    private final Automaton dfa;
    private final List<TransitionTable.Column> columns;
    private final Splits splits;
    private final List<List<Integer>> merged;
    private final Automaton minimal;

    Minimisation(Automaton dfa, Budget budget) {
        this.dfa = dfa;
        TransitionTable table = TransitionTable.of(dfa);
        columns = table.columns();
        splits = new Splits(table, budget);
        // A complete DFA keeps its trap state. Any other DFA drops it, since a missing edge means the same.
        boolean complete = splits.reachable.stream()
                .allMatch(state -> IntStream.range(0, columns.size())
                        .allMatch(column -> splits.next(state, column) != splits.sink));
        merged = splits.blocks(partition(splits.splits.size())).stream()
                .filter(block -> complete || block.get(0) == 0 || !splits.isDead(block.get(0)))
                .sorted(Comparator.comparingInt(block -> block.get(0)))
                .toList();
        Map<Integer, Integer> numbers = new HashMap<>();
        IntStream.range(0, merged.size())
                .forEach(number -> merged.get(number).forEach(state -> numbers.put(state, number)));
        minimal = new Automaton(
                AutomatonKind.MINIMAL,
                merged.stream().map(block -> state(block, numbers)).toList(),
                List.of(Messages.of("automata").sentence("note.MINIMAL")),
                true);
    }

    @Override
    public int size() {
        return splits.splits.size() + 2;
    }

    @Override
    public Slide slide(int index) {
        if (index == 0) {

            Sentence first =
                    WORDS.sentence(splits.blocks(partition(0)).size() == 1 ? "blocks.start.one" : "blocks.start");
            return slide(
                    0,
                    Sentence.join(" ", List.of(leftOut(), first)),
                    WORDS.sentence("blocks.start.question"),
                    new Coats(),
                    List.of(),
                    -1,
                    List.of(List.of("–", "–", "–", "ε", written(0, Integer.MAX_VALUE))));
        } else if (index == size() - 1) {
            return last();
        }
        Splits.Split split = splits.splits.get(index - 1);
        int column = split.word().get(0);
        List<Integer> pair = List.of(split.one(), split.other());
        List<Link> edges = pair.stream()
                .filter(state -> splits.next(state, column) != splits.sink)
                .map(state -> new Link(state, splits.next(state, column)))
                .toList();
        String word = split.word().stream()
                .map(on -> Character.toString(
                        ReadableSymbols.memberOf(columns.get(on).symbols())))
                .collect(Collectors.joining());
        Sentence on = Sentence.code(columns.get(column).heading());
        boolean oneAccepts = accepts(split.one(), split.word());
        Sentence sentence = WORDS.sentence(
                "blocks.split",
                Tones.letterOf(split.block()),
                on,
                move(split.one(), column, index - 1),
                move(split.other(), column, index - 1),
                Visible.quoted(word, QUOTED_SYMBOLS),
                name(oneAccepts ? split.one() : split.other()),
                name(oneAccepts ? split.other() : split.one()));
        List<String> row = List.of(
                Tones.letterOf(split.block()),
                on.text(),
                name(split.one()).text() + ", " + name(split.other()).text(),
                Visible.text(word),
                written(index, Integer.MAX_VALUE));
        return slide(
                index,
                sentence,
                WORDS.sentence("blocks.question"),
                new Coats().coat(Tone.VISITED, pair, List.of()).coat(Tone.CURRENT, List.of(), edges),
                pair,
                column + 2,
                List.of(row));
    }

    @Override
    public List<String> headings() {
        return Slide.headings("blocks.headings");
    }

    @Override
    public Automaton result() {
        return minimal;
    }

    @Override
    public Sentence leftOut() {
        List<Integer> unreached = IntStream.range(0, splits.sink)
                .boxed()
                .filter(state -> !splits.reachable.contains(state))
                .toList();
        return unreached.isEmpty() ? Sentence.EMPTY : WORDS.sentence("blocks.unreached", set(unreached));
    }

    private Slide last() {
        int index = splits.splits.size();
        String key = merged.size() == dfa.states().size()
                ? "blocks.done.same"
                : merged.size() < splits.blocks(partition(index)).size() ? "blocks.done.dead" : "blocks.done";
        Slide slide = slide(
                index,
                WORDS.sentence(key, merged.size()),
                WORDS.sentence("blocks.question"),
                new Coats(),
                List.of(),
                -1,
                List.of());
        Map<Integer, Integer> blocks = IntStream.range(0, merged.size())
                .boxed()
                .collect(Collectors.toMap(
                        state -> state,
                        state -> partition(index)[merged.get(state).get(0)]));
        Slide.Picture result = new Slide.Picture(
                WORDS.text("blocks.minimal"),
                minimal,
                new Coats().inBlocks(blocks).tones(Tone.PLAIN, List.of(0)));
        return new Slide(
                slide.sentence(),
                slide.question(),
                List.of(slide.pictures().get(0), result),
                slide.facts(),
                slide.table(),
                List.of(),
                Optional.empty());
    }

    /** Builds a slide. For a split, the table shows the blocks as they were before, since those explain the split. */
    private Slide slide(
            int index,
            Sentence sentence,
            Sentence question,
            Coats coats,
            List<Integer> pair,
            int column,
            List<List<String>> log) {
        int[] partition = partition(index);
        int[] before = partition(pair.isEmpty() ? index : index - 1);
        List<Integer> rows =
                splits.blocks(before).stream().flatMap(List::stream).toList();
        coats.coat(
                Tone.UNBUILT,
                IntStream.range(0, splits.sink)
                        .boxed()
                        .filter(state -> Collections.binarySearch(splits.reachable, state) < 0)
                        .toList(),
                List.of());
        Tones tones = coats.inBlocks(rows.stream().collect(Collectors.toMap(state -> state, state -> partition[state])))
                .tones(Tone.PLAIN, pair.isEmpty() ? List.of(0) : pair);
        List<String> headings = Stream.concat(
                        Slide.headings(pair.isEmpty() ? "blocks.table" : "blocks.table.before").stream(),
                        columns.stream().map(TransitionTable.Column::heading))
                .toList();
        return new Slide(
                sentence,
                question,
                List.of(new Slide.Picture(AutomatonKind.DFA.title(), dfa, tones)),
                List.of(Slide.Fact.of("blocks.fact", written(index, MOST_NAMED))),
                new Worksheet(
                        headings,
                        rows.size(),
                        row -> cells(rows.get(row), before),
                        pair.stream().map(rows::indexOf).collect(Collectors.toSet()),
                        column),
                log,
                Optional.empty());
    }

    private List<String> cells(int state, int[] partition) {
        Stream<String> targets = IntStream.range(0, columns.size())
                .map(column -> splits.next(state, column))
                .mapToObj(to -> to == splits.sink
                        ? "–"
                        : WORDS.text("blocks.cell", dfa.shortName(to), Tones.letterOf(partition[to])));
        return Stream.concat(
                        Stream.of(
                                Tones.letterOf(partition[state]),
                                Worksheet.marked(
                                        dfa.shortName(state),
                                        state == 0,
                                        dfa.state(state).accepting())),
                        targets)
                .toList();
    }

    private Automaton.State state(List<Integer> block, Map<Integer, Integer> numbers) {
        Map<Integer, Automaton.Edge> edges = new LinkedHashMap<>();
        for (Automaton.Edge edge : dfa.state(block.get(0)).edges()) {
            Optional.ofNullable(numbers.get(edge.to()))
                    .ifPresent(to -> edges.merge(
                            to,
                            new Automaton.Edge(to, edge.on(), edge.text()),
                            (one, other) -> new Automaton.Edge(
                                    to, one.on().union(other.on()), one.text() + "," + other.text())));
        }
        Automaton.State first = dfa.state(block.get(0));
        return new Automaton.State(
                first.name(),
                dfa.nameOf(block, MOST_NAMED / 2),
                Automaton.Role.PLAIN,
                first.accepting(),
                block.stream()
                        .flatMap(member -> dfa.state(member).labels().stream())
                        .collect(Collectors.toUnmodifiableSet()),
                List.copyOf(edges.values()));
    }

    private boolean accepts(int from, List<Integer> word) {
        int state = from;
        for (int column : word) {
            state = splits.next(state, column);
        }
        return state != splits.sink && dfa.state(state).accepting();
    }

    private Sentence move(int state, int column, int index) {
        int to = splits.next(state, column);
        return to == splits.sink
                ? WORDS.sentence("blocks.stuck", name(state))
                : WORDS.sentence("blocks.goes", name(state), Tones.letterOf(partition(index)[to]));
    }

    private String written(int index, int most) {
        List<List<Integer>> blocks = splits.blocks(partition(index));
        return IntStream.range(0, blocks.size())
                .limit(most)
                .mapToObj(block -> Tones.letterOf(block) + "=" + dfa.nameOf(blocks.get(block), most))
                .collect(Collectors.joining(" ", "", blocks.size() > most ? " …" : ""));
    }

    private int[] partition(int index) {
        return splits.partitions.get(index);
    }

    private Sentence name(int state) {
        return Sentence.code(dfa.shortName(state));
    }

    private Sentence set(List<Integer> states) {
        return Sentence.code(dfa.nameOf(states, MOST_NAMED));
    }
}
