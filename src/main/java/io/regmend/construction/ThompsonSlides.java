package io.regmend.construction;

import static io.regmend.construction.Slide.WORDS;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Link;
import io.regmend.automata.Coats;
import io.regmend.automata.ThompsonNfa;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Thompson's construction, from the symbols of the pattern up. */
final class ThompsonSlides implements Construction {
    private static final int QUOTED_SYMBOLS = 30;

    private final String source;
    private final Automaton nfa;
    private final List<ThompsonNfa.Piece> pieces;

    ThompsonSlides(Expression expression, Budget budget) {
        ThompsonNfa built = ThompsonNfa.of(expression, budget);
        source = expression.source();
        nfa = built.automaton();
        pieces = built.pieces();
        Limit.STATES_TO_BUILD.check(nfa.states().size());
    }

    @Override
    public int size() {
        return pieces.size() + 1;
    }

    @Override
    public Slide slide(int index) {
        if (index == pieces.size()) {
            int last = nfa.states().size() - 1;
            return new Slide(
                    WORDS.sentence("thompson.done", last + 1, last),
                    WORDS.sentence("thompson.done.question"),
                    List.of(new Slide.Picture("", nfa, Tones.NONE)),
                    List.of(),
                    Worksheet.NONE,
                    List.of(),
                    Optional.empty());
        }
        Coats coats = new Coats();
        pieces.subList(0, index)
                .forEach(earlier -> coats.coat(Tone.PLAIN, List.of(earlier.in(), earlier.out()), earlier.edges()));
        ThompsonNfa.Piece piece = pieces.get(index);
        List<Integer> lit = piece.joints().isEmpty() ? List.of(piece.in(), piece.out()) : piece.joints();
        Tones tones = coats.coat(Tone.CURRENT, lit, piece.edges()).tones(Tone.UNBUILT, lit);
        Sentence part = Visible.quoted(piece.span().of(source), QUOTED_SYMBOLS);
        String edges = piece.edges().stream().map(this::written).collect(Collectors.joining(", "));
        return new Slide(
                WORDS.sentence("thompson." + piece.rule(), part, piece.in(), piece.out(), lit.get(0)),
                WORDS.sentence("thompson.question", part),
                List.of(new Slide.Picture("", nfa, tones)),
                List.of(),
                Worksheet.NONE,
                List.of(List.of(
                        part.text(),
                        WORDS.text("thompson.rule." + piece.rule()),
                        nfa.shortName(piece.in()),
                        nfa.shortName(piece.out()),
                        edges.isEmpty() ? "–" : edges)),
                Optional.of(piece.span()));
    }

    @Override
    public List<String> headings() {
        return Slide.headings("thompson.headings");
    }

    @Override
    public Automaton result() {
        return nfa;
    }

    private String written(Link link) {
        String on = nfa.state(link.from()).edges().stream()
                .filter(edge -> edge.to() == link.to())
                .findFirst()
                .orElseThrow()
                .text();
        return link.from() + "→" + link.to() + " " + on;
    }
}
