package io.regmend.exchange.jflap;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.construction.Plan;
import io.regmend.exchange.UnreadableException;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.rewrite.Elimination;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Notation;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads a regular expression or a finite automaton from a file of JFLAP 4 to 8. */
public final class JflapReader {
    private static final Messages WORDS = Messages.of("exchange");
    private static final Notation NOTATION =
            SyntaxTree.parse("", Dialect.of(Flavors.FOR_THEORY)).notation();

    private static final int WIDEST_RANGE = 1_000;

    /**
     * The content of a file: an expression in textbook syntax, or an automaton. {@code warnings} are about labels that
     * may not mean to JFLAP what their author intended.
     */
    public record Result(Optional<String> expression, Optional<DrawnAutomaton> drawn, List<Sentence> warnings) {
        /** An automaton becomes a pattern by state elimination. Throws a {@link LimitException} if that gets too long. */
        private String pattern(Dialect dialect, Budget budget) {
            return expression
                    .filter(any -> dialect.flavor().equals(Flavors.FOR_THEORY))
                    .orElseGet(() -> {
                        Automaton given = automaton(budget);
                        return Elimination.patternOf(
                                Plan.minimal(given, budget)
                                        .filter(small -> small.states().size()
                                                < given.states().size())
                                        .orElse(given),
                                dialect,
                                budget);
                    });
        }

        /** The automaton as it was drawn, or else the minimal DFA of the expression. */
        private Automaton automaton(Budget budget) {
            return drawn.map(DrawnAutomaton::automaton)
                    .orElseGet(() -> AutomatonKind.MINIMAL.build(
                            Expression.parse(expression.orElseThrow(), Dialect.of(Flavors.FOR_THEORY)), false, budget));
        }
    }

    private final String file;
    private final Map<String, Integer> states = new HashMap<>();
    private final Set<Sentence> warnings = new LinkedHashSet<>();

    private JflapReader(String file) {
        this.file = file;
    }

    public static boolean names(String file) {
        return Stream.of(".jff", ".jflap").anyMatch(file.toLowerCase(Locale.ROOT)::endsWith);
    }

    /**
     * What a file holds.
     *
     * @throws UnreadableException for a damaged file, or another kind of machine
     */
    public static Result read(byte[] bytes, String file) {
        JflapReader reader = new JflapReader(file);
        return reader.content(new XmlFile(file, reader.warnings::add).root(bytes));
    }

    /** The pattern for a file's content, in some flavor. A refusal names the file. */
    public static String patternOf(Result content, String file, Dialect dialect, Budget budget) {
        try {
            return content.pattern(dialect, budget);
        } catch (LimitException tooLarge) {
            throw new UnreadableException(WORDS.text("file.about", file, tooLarge.getMessage()));
        }
    }

    private Result content(Element root) {
        if (!root.getTagName().equals("structure")) {
            throw refusal("jflap.other", "");
        }
        // JFLAP 8 has no type element, but nests structures that each have a type.
        String type = first(root, "type")
                .map(element -> element.getTextContent().strip())
                .or(() -> Stream.concat(Stream.of(root), all(root, "structure").stream())
                        .map(inner -> inner.getAttribute("type"))
                        .filter(name ->
                                !List.of("editor_panel", "transition_graph", "").contains(name))
                        .findFirst())
                .orElseThrow(() -> refusal("jflap.other", ""));
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "re", "regex" -> new Result(Optional.of(expression(root)), Optional.empty(), List.copyOf(warnings));
            case "fa" -> automaton(root, all(root, "state"), all(root, "transition"), "read");
            case "fsa" -> automatonOfJflap8(root);
            case "pda", "turing", "mealy", "moore", "grammar" ->
                throw refusal("jflap.kind", WORDS.text("jflap." + type.toLowerCase(Locale.ROOT)));
            default ->
                throw refusal("jflap.kind", WORDS.text("jflap.unknown", Visible.head(type, 0, type.length(), 30)));
        };
    }

    /**
     * Converts an expression to textbook syntax. JFLAP has no escapes, so every symbol but its few operators is a
     * letter. Even a space is a letter, except in the {@code exp} element of JFLAP 8.
     */
    private String expression(Element root) {
        String typed = first(root, "expression")
                .map(Element::getTextContent)
                .or(() -> first(root, "exp").map(JflapReader::withoutSpaces))
                .orElseThrow(() -> refusal("jflap.lacks", "<expression>"));
        if (typed.isBlank()) {
            throw refusal("jflap.noExpression", "");
        }
        warnIf(typed.chars().anyMatch(Character::isWhitespace), "jflap.warn.space", typed);
        return typed.codePoints()
                .mapToObj(symbol -> switch (symbol) {
                    case '+', '*', '(', ')' -> Character.toString(symbol);
                    case '!', 'λ', 'ε' -> "ε";
                    case 'ø', '∅' -> "∅";
                    default -> NOTATION.literal(symbol);
                })
                .collect(Collectors.joining());
    }

    /** JFLAP 8 writes each of these parts even if it is empty, so a missing part means that the file is damaged. */
    private Result automatonOfJflap8(Element root) {
        for (String part : List.of("state_set", "start_state", "final_states", "transition_set")) {
            if (structures(root, part).findAny().isEmpty()) {
                throw refusal("jflap.lacks", "<structure type=\"" + part + "\">");
            }
        }
        List<Element> transitions = all(root, "fsa_trans");
        for (Element move : transitions) {
            Element input = first(move, "input").orElseThrow(() -> refusal("jflap.lacks", "<input>"));
            input.setTextContent(withoutSpaces(input));
        }
        return automaton(root, statesIn(root, "state_set"), transitions, "input");
    }

    private Result automaton(Element root, List<Element> all, List<Element> transitions, String label) {
        for (Element state : all) {
            String id = idOf(state);
            if (id.isEmpty()) {
                throw refusal("jflap.noId", "");
            } else if (states.putIfAbsent(id, states.size()) != null) {
                throw refusal("jflap.sameId", Visible.head(id, 0, id.length(), 30));
            }
        }
        int start = marked(root, all, "initial", "start_state")
                .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .map(this::number)
                .orElseThrow(() -> refusal("jflap.noStart", ""));
        Set<Integer> accepting = marked(root, all, "final", "final_states")
                .map(this::number)
                .collect(Collectors.toCollection(TreeSet::new));
        if (accepting.isEmpty()) {
            warnings.add(WORDS.sentence("jflap.warn.noFinal"));
        }
        // Regmend's start state is state 0, so swap the two.
        IntUnaryOperator swapped = state -> state == start ? 0 : state == 0 ? start : state;
        Map<String, Element> points = new HashMap<>();
        all(root, "state_point")
                .forEach(point -> points.put(text(point, "state").strip(), point));
        Set<String> taken = new HashSet<>();
        List<DrawnAutomaton.Circle> circles = IntStream.range(0, all.size())
                .map(swapped)
                .mapToObj(state -> circle(all.get(state), accepting.contains(state), points, taken))
                .toList();
        List<DrawnAutomaton.Transition> moves = transitions.stream()
                .map(move -> new DrawnAutomaton.Transition(
                        swapped.applyAsInt(end(move, "from")),
                        swapped.applyAsInt(end(move, "to")),
                        symbols(text(move, label))))
                .toList();
        return new Result(
                Optional.empty(), Optional.of(new DrawnAutomaton(stemOf(file), circles, moves)), List.copyOf(warnings));
    }

    /** A file's name without its folder and its suffix. */
    public static String stemOf(String file) {
        return new File(file).getName().replaceFirst("\\.[^.]*$", "");
    }

    /** Reads a state. If its name is already taken, its id is appended. */
    private static DrawnAutomaton.Circle circle(
            Element state, boolean accepting, Map<String, Element> points, Set<String> taken) {
        String name = (state.hasAttribute("name") ? state.getAttribute("name") : text(state, "name")).strip();
        StringBuilder own = new StringBuilder(name.isEmpty() ? "q" + idOf(state) : name);
        if (!taken.add(own.toString())) {
            own.append('#').append(idOf(state));
        }
        Element place = points.getOrDefault(idOf(state), state);
        return new DrawnAutomaton.Circle(
                own.toString(), accepting, new Automaton.Spot(coordinate(place, "x"), coordinate(place, "y")));
    }

    /** A missing or absurd coordinate counts as 0. If several states end up there, Regmend makes its own layout. */
    private static double coordinate(Element place, String axis) {
        try {
            double value = Double.parseDouble(text(place, axis).strip());
            return Math.abs(value) <= DrawnAutomaton.FARTHEST ? value : 0;
        } catch (NumberFormatException missing) {
            return 0;
        }
    }

    private static Stream<String> marked(Element root, List<Element> states, String mark, String list) {
        return Stream.concat(
                        states.stream().filter(state -> first(state, mark).isPresent()), statesIn(root, list).stream())
                .map(JflapReader::idOf);
    }

    /** The symbols that a transition reads, one after another. A label with a bracket, such as [a-z], is one range. */
    private List<SymbolSet> symbols(String label) {
        int[] symbols = label.codePoints().toArray();
        int bracket = label.contains("[") ? label.codePointCount(0, label.indexOf('[')) : -1;
        if (bracket >= 0) {
            if (bracket + 3 >= symbols.length
                    || symbols[bracket + 1] > symbols[bracket + 3]
                    || symbols[bracket + 3] - symbols[bracket + 1] > WIDEST_RANGE) {
                throw refusal("jflap.range", Visible.head(label, 0, label.length(), 30));
            }
            warnIf(symbols.length > "[a-z]".length(), "jflap.warn.range", label);
            return List.of(SymbolSet.range(symbols[bracket + 1], symbols[bracket + 3]));
        }
        warnIf(symbols.length > 1 && SymbolSet.of(label).overlaps(SymbolSet.of(",+*|")), "jflap.warn.string", label);
        warnIf(label.equals("λ") || label.equals("ε"), "jflap.warn.lambda", label);
        return Arrays.stream(symbols).mapToObj(SymbolSet::of).toList();
    }

    private void warnIf(boolean odd, String key, String label) {
        if (odd && warnings.size() < 2) {
            warnings.add(WORDS.sentence(key, Visible.quoted(label, 30)));
        }
    }

    private int end(Element move, String name) {
        return number(first(move, name)
                .map(end -> first(end, "id").orElse(end).getTextContent().strip())
                .orElseThrow(() -> refusal("jflap.lacks", "<" + name + ">")));
    }

    private int number(String id) {
        return Optional.ofNullable(states.get(id))
                .orElseThrow(() -> refusal("jflap.noState", Visible.head(id, 0, id.length(), 30)));
    }

    private static String idOf(Element state) {
        return state.hasAttribute("id")
                ? state.getAttribute("id").strip()
                : text(state, "id").strip();
    }

    private static List<Element> statesIn(Element root, String type) {
        return structures(root, type)
                .flatMap(inner -> all(inner, "state").stream())
                .toList();
    }

    private static Stream<Element> structures(Element root, String type) {
        return all(root, "structure").stream()
                .filter(inner -> inner.getAttribute("type").equals(type));
    }

    private static String withoutSpaces(Element element) {
        return element.getTextContent().replaceAll("\\s", "");
    }

    private static String text(Element parent, String name) {
        return first(parent, name).map(Element::getTextContent).orElse("");
    }

    private static Optional<Element> first(Element parent, String name) {
        return Optional.ofNullable((Element) parent.getElementsByTagName(name).item(0));
    }

    private static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private UnreadableException refusal(String key, String detail) {
        return new UnreadableException(WORDS.text(key, file, detail));
    }
}
