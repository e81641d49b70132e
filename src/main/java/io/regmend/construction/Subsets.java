package io.regmend.construction;

import static io.regmend.construction.Slide.WORDS;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Link;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.Coats;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.automata.TransitionTable;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The subset construction, with a step for each set and each class of symbols. The empty set is left out. */
final class Subsets implements Construction {
    private static final int MOST_IN_CAPTION = 7;
    private static final int MOST_IN_TEXT = 24;
    private static final int NOWHERE = -1;

    private final Automaton nfa;
    private final List<TransitionTable.Column> columns;
    private final List<Set<Integer>> sets = new ArrayList<>();

    /** The moves of each set in turn, in the order of the columns. */
    private final List<Move> moves = new ArrayList<>();

    private final Automaton dfa;

    /** A move from one set on one column. {@code known} is how many sets have been found once it is made. */
    private record Move(int from, int column, int to, int known) {}

    Subsets(Automaton nfa, Budget budget) {
        this.nfa = nfa;
        columns = TransitionTable.of(nfa).symbolColumns();
        sets.add(nfa.closure(Set.of(0), new HashSet<>()));
        Map<Set<Integer>, Integer> numbers = new HashMap<>(Map.of(sets.get(0), 0));
        for (int from = 0; from < sets.size(); from++) {
            for (int column = 0; column < columns.size(); column++) {
                budget.spend(sets.get(from).size());
                Set<Integer> reached = nfa.closure(targets(edgesOn(from, column)), new HashSet<>());
                int to = reached.isEmpty() ? NOWHERE : numbers.computeIfAbsent(reached, any -> sets.size());
                if (to == sets.size()) {
                    sets.add(reached);
                    Limit.STATES_TO_BUILD.check(sets.size());
                }
                moves.add(new Move(from, column, to, sets.size()));
            }
        }
        dfa = new Automaton(
                AutomatonKind.DFA,
                IntStream.range(0, sets.size()).mapToObj(this::state).toList(),
                nfa.hasEpsilon() ? List.of() : List.of(WORDS.sentence("subsets.note")),
                true);
    }

    @Override
    public int size() {
        return moves.size() + 2;
    }

    @Override
    public Slide slide(int index) {
        if (index == 0) {
            Set<Link> empty = new HashSet<>();
            Sentence start = set(nfa.closure(Set.of(0), empty));
            return slide(
                    0,
                    WORDS.sentence(
                            nfa.hasEpsilon() ? "subsets.start.closure" : "subsets.start",
                            start,
                            Sentence.code(nfa.shortName(0))),
                    WORDS.sentence("subsets.start.question"),
                    new Coats().coat(Tone.CURRENT, sets.get(0), empty).tones(Tone.PLAIN, sets.get(0)),
                    List.of(row("–", "–", Set.of(0), 0, true)));
        } else if (index == size() - 1) {
            List<Integer> accepting = IntStream.range(0, sets.size())
                    .filter(set -> dfa.state(set).accepting())
                    .boxed()
                    .toList();
            return slide(
                    index,
                    WORDS.sentence(
                            accepting.isEmpty() ? "subsets.done.none" : "subsets.done",
                            sets.size(),
                            Sentence.code(dfa.nameOf(accepting, MOST_IN_TEXT))),
                    WORDS.sentence("subsets.done.question"),
                    Tones.NONE,
                    List.of());
        }
        Move move = moves.get(index - 1);
        Set<Link> taken = edgesOn(move.from, move.column);
        Set<Integer> reached = targets(taken);
        Set<Integer> closed = nfa.closure(reached, taken);
        boolean isNew = move.known > (index == 1 ? 1 : moves.get(index - 2).known);
        Sentence from = Sentence.code(dfa.shortName(move.from));
        Sentence on = Sentence.code(columns.get(move.column).heading());
        String key = move.to == NOWHERE
                ? "subsets.nowhere"
                : "subsets." + (isNew ? "new" : "known") + (closed.equals(reached) ? "" : ".closure");
        return slide(
                index,
                WORDS.sentence(key, from, on, set(reached), set(closed), Sentence.code(nameOf(move.to))),
                WORDS.sentence("subsets.question", from, on, set(sets.get(move.from))),
                new Coats()
                        .coat(Tone.VISITED, sets.get(move.from), List.of())
                        .coat(Tone.CURRENT, closed, taken)
                        .tones(Tone.PLAIN, closed.isEmpty() ? sets.get(move.from) : reached),
                List.of(row(from.text(), on.text(), reached, move.to, isNew)));
    }

    @Override
    public List<String> headings() {
        return Slide.headings(nfa.hasEpsilon() ? "subsets.headings.closure" : "subsets.headings");
    }

    @Override
    public Automaton result() {
        return dfa;
    }

    private Slide slide(int index, Sentence sentence, Sentence question, Tones inNfa, List<List<String>> log) {
        int done = Math.min(index, moves.size());
        int known = done == 0 ? 1 : moves.get(done - 1).known;
        Optional<Move> move =
                Optional.of(index).filter(i -> i > 0 && i <= moves.size()).map(i -> moves.get(i - 1));
        Map<Link, String> words = new HashMap<>();
        moves.subList(0, done).stream()
                .filter(made -> made.to != NOWHERE)
                .forEach(made -> words.merge(
                        new Link(made.from, made.to),
                        columns.get(made.column).heading(),
                        (one, other) -> one + "," + other));
        Coats coats =
                new Coats().coat(Tone.PLAIN, IntStream.range(0, known).boxed().toList(), words.keySet());
        words.keySet().removeIf(link -> (link.from() + 1) * columns.size() <= done);
        move.ifPresent(now -> coats.coat(Tone.VISITED, List.of(now.from), List.of()));
        move.filter(now -> now.to != NOWHERE)
                .ifPresent(now -> coats.coat(Tone.CURRENT, List.of(now.to), List.of(new Link(now.from, now.to))));
        coats.coat(Tone.CURRENT, index == 0 ? List.of(0) : List.of(), List.of());
        Tones inDfa = coats.worded(words)
                .tones(
                        Tone.WITHHELD,
                        List.of(move.map(now -> now.to == NOWHERE ? now.from : now.to)
                                .orElse(0)));
        String toDo = IntStream.range(columns.isEmpty() ? known : done / columns.size(), known)
                .limit(MOST_IN_TEXT)
                .mapToObj(dfa::shortName)
                .collect(Collectors.joining(", "));
        List<String> headings = Stream.concat(
                        Slide.headings("subsets.table").stream(),
                        columns.stream().map(TransitionTable.Column::heading))
                .toList();
        return new Slide(
                sentence,
                question,
                List.of(
                        new Slide.Picture(nfa.kind().title(), nfa, inNfa),
                        new Slide.Picture(AutomatonKind.DFA.title(), dfa, inDfa)),
                List.of(Slide.Fact.of("subsets.toDo", toDo.isEmpty() ? "–" : toDo)),
                new Worksheet(
                        headings,
                        known,
                        set -> cells(set, done),
                        Set.of(move.map(Move::from).orElse(index == 0 ? 0 : -1)),
                        move.map(now -> now.column + 2).orElse(-1)),
                log,
                Optional.empty());
    }

    private List<String> cells(int set, int done) {
        Stream<String> targets = IntStream.range(set * columns.size(), (set + 1) * columns.size())
                .mapToObj(move -> move < done ? nameOf(moves.get(move).to) : "");
        return Stream.concat(
                        Stream.of(
                                Worksheet.marked(
                                        dfa.shortName(set),
                                        set == 0,
                                        dfa.state(set).accepting()),
                                nfa.nameOf(sets.get(set), MOST_IN_TEXT)),
                        targets)
                .toList();
    }

    private List<String> row(String from, String on, Set<Integer> reached, int to, boolean isNew) {
        List<String> cells = new ArrayList<>(List.of(from, on, nfa.nameOf(reached, Integer.MAX_VALUE)));
        if (nfa.hasEpsilon()) {
            cells.add(nfa.nameOf(to == NOWHERE ? Set.of() : sets.get(to), Integer.MAX_VALUE));
        }
        cells.add(isNew ? WORDS.text("subsets.isNew", nameOf(to)) : nameOf(to));
        return cells;
    }

    private Automaton.State state(int set) {
        Map<Integer, Automaton.Edge> edges = new LinkedHashMap<>();
        for (Move move : moves.subList(set * columns.size(), (set + 1) * columns.size())) {
            TransitionTable.Column column = columns.get(move.column);
            if (move.to != NOWHERE) {
                edges.merge(
                        move.to,
                        new Automaton.Edge(move.to, column.symbols(), column.heading()),
                        (one, other) -> new Automaton.Edge(
                                move.to, one.on().union(other.on()), one.text() + "," + other.text()));
            }
        }
        List<Automaton.State> members = sets.get(set).stream().map(nfa::state).toList();
        // A long set would push the states apart, and the table has it in full.
        String caption = nfa.hasEpsilon() ? "" : nfa.nameOf(sets.get(set), MOST_IN_CAPTION);
        return new Automaton.State(
                Automaton.letters(set),
                caption,
                Automaton.Role.PLAIN,
                members.stream().anyMatch(Automaton.State::accepting),
                members.stream().flatMap(member -> member.labels().stream()).collect(Collectors.toUnmodifiableSet()),
                List.copyOf(edges.values()));
    }

    private Set<Link> edgesOn(int set, int column) {
        int symbol = columns.get(column).symbols().first();
        return sets.get(set).stream()
                .flatMap(from -> nfa.state(from).edges().stream()
                        .filter(edge -> edge.on().contains(symbol))
                        .map(edge -> new Link(from, edge.to())))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Set<Integer> targets(Set<Link> edges) {
        return edges.stream().map(Link::to).collect(Collectors.toSet());
    }

    private String nameOf(int set) {
        return set == NOWHERE ? "–" : Automaton.letters(set);
    }

    private Sentence set(Set<Integer> states) {
        return Sentence.code(nfa.nameOf(states, MOST_IN_TEXT));
    }
}
