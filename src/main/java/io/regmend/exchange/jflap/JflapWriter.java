package io.regmend.exchange.jflap;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.language.Alphabet;
import io.regmend.exchange.UnwritableException;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes files that JFLAP 7 and 8 open. Every refusal is an {@link UnwritableException}. */
public final class JflapWriter {
    private static final Messages WORDS = Messages.of("exchange");

    /** The limit for a class, because JFLAP needs a separate transition for each symbol. */
    private static final int MOST_SYMBOLS = 100;

    private static final int LONGEST_EXPRESSION = 5_000;
    private static final SymbolSet SIGNS = SymbolSet.of("+*()!λεø∅");

    /** JFLAP takes a bracket for a range, and XML cannot hold most control characters. */
    private static final SymbolSet UNWRITABLE = SymbolSet.range(0, 0x1F)
            .minus(SymbolSet.of("\t\n\r"))
            .union(SymbolSet.of("[\uFFFE\uFFFF"))
            .union(SymbolSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE));

    /** JFLAP's states are smaller than ours, but its labels need room. */
    private static final double SCALE = 1.25;

    private static final double MARGIN = 40;

    private final SymbolSet alphabet;

    private JflapWriter(Expression expression) {
        alphabet = Alphabet.of(expression);
    }

    /** Writes a pattern as a regular expression. If JFLAP has no syntax for it, writes its minimal DFA instead. */
    public static String pattern(Expression expression, Budget budget) {
        return new JflapWriter(expression)
                .written(expression.root())
                .map(text -> file("re", "\t<expression>" + escaped(text) + "</expression>\n"))
                .orElseGet(() -> {
                    Automaton dfa = AutomatonKind.MINIMAL.build(expression, false, budget);
                    return automaton(expression, dfa, Drawing.of(dfa, Set.of(), budget));
                });
    }

    /** Writes an automaton, with each state where the drawing has it. */
    public static String automaton(Expression expression, Automaton automaton, Drawing drawing) {
        if (!automaton.exact() || drawing.nodes().size() < automaton.states().size()) {
            throw new UnwritableException(WORDS.text(automaton.exact() ? "jflap.large" : "jflap.guards"));
        }
        StringBuilder body = new StringBuilder("\t<automaton>\n");
        drawing.nodes()
                .forEach(node -> body.append(String.format(
                        Locale.ROOT,
                        "\t\t<state id=\"%d\" name=\"%s\"><x>%.1f</x><y>%.1f</y>%s%s</state>\n",
                        node.id(),
                        automaton.kind() == AutomatonKind.DRAWN
                                ? escaped(automaton.shortName(node.id())).replace("\"", "&quot;")
                                : "q" + node.id(),
                        MARGIN + SCALE * (node.centre().x() - drawing.bounds().left()),
                        MARGIN + SCALE * (node.centre().y() - drawing.bounds().top()),
                        node.id() == 0 ? "<initial/>" : "",
                        node.accepting() ? "<final/>" : "")));
        JflapWriter writer = new JflapWriter(expression);
        for (int from = 0; from < automaton.states().size(); from++) {
            for (Automaton.Edge edge : automaton.state(from).edges()) {
                if (edge.epsilon()) {
                    body.append("\t\t<transition><from>" + from + "</from><to>" + edge.to()
                            + "</to><read/></transition>\n");
                }
                for (int symbol : writer.symbols(edge.on()).symbols().toArray()) {
                    body.append("\t\t<transition><from>" + from + "</from><to>" + edge.to() + "</to><read>"
                            + escaped(Character.toString(symbol)) + "</read></transition>\n");
                }
            }
        }
        return file("fa", body + "\t</automaton>\n");
    }

    private SymbolSet symbols(SymbolSet on) {
        SymbolSet symbols = on.intersection(alphabet);
        if (symbols.size() > MOST_SYMBOLS) {
            throw new UnwritableException(WORDS.text("jflap.wide", MOST_SYMBOLS));
        }
        if (symbols.overlaps(UNWRITABLE)) {
            throw new UnwritableException(WORDS.text(
                    "jflap.symbol",
                    Visible.symbol(symbols.intersection(UNWRITABLE).first())));
        }
        return symbols;
    }

    /**
     * A term in JFLAP's syntax, if it has one. The empty word is {@code !}, and is allowed only as a whole alternative.
     */
    private Optional<String> written(Term term) {
        if (term instanceof Term.Symbol symbol) {
            return Optional.of(symbols(symbol.symbols()))
                    .filter(symbols -> !symbols.isEmpty() && !symbols.overlaps(SIGNS))
                    .map(symbols ->
                            symbols.symbols().mapToObj(Character::toString).collect(Collectors.joining("+")));
        }
        if (term instanceof Term.Guard
                || term instanceof Term.Backreference
                || term instanceof Term.Call
                || term instanceof Term.Conditional
                || term instanceof Term.Atomic) {
            return Optional.empty();
        }
        List<Optional<String>> children =
                term.children().stream().map(this::written).toList();
        if (children.contains(Optional.<String>empty())) {
            return Optional.empty();
        }
        List<String> parts = children.stream().flatMap(Optional::stream).toList();
        return (term instanceof Term.Repeat repeat
                        ? repeated(parts.get(0), repeat.quantifier())
                        : Optional.of(term instanceof Term.Choice ? String.join("+", parts) : inRow(parts)))
                .filter(text -> text.length() <= LONGEST_EXPRESSION);
    }

    private static Optional<String> repeated(String body, Quantifier counts) {
        int copies = counts.isUnbounded() ? counts.min() : counts.max();
        if (counts.greed() == Quantifier.Greed.POSSESSIVE || (long) copies * body.length() > LONGEST_EXPRESSION) {
            return Optional.empty();
        }
        List<String> parts = new ArrayList<>(Collections.nCopies(counts.min(), body));
        if (!body.equals("!")) {
            parts.addAll(
                    counts.isUnbounded()
                            ? List.of((body.length() == 1 ? body : "(" + body + ")") + "*")
                            : Collections.nCopies(counts.max() - counts.min(), body + "+!"));
        }
        return Optional.of(inRow(parts));
    }

    private static String inRow(List<String> all) {
        List<String> parts = all.stream().filter(part -> !part.equals("!")).toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? "!" : parts.get(0);
        }
        return parts.stream()
                .map(part -> isChoice(part) ? "(" + part + ")" : part)
                .collect(Collectors.joining());
    }

    private static boolean isChoice(String text) {
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (depth == 0 && text.charAt(at) == '+') {
                return true;
            }
        }
        return false;
    }

    private static String file(String type, String body) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>" + type
                + "</type>\n" + body + "</structure>\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }
}
