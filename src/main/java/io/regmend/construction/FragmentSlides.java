package io.regmend.construction;

import static io.regmend.construction.Slide.WORDS;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.BuildStep;
import io.regmend.automata.Coats;
import io.regmend.automata.FragmentBuilder;
import io.regmend.automata.FragmentNfa;
import io.regmend.automata.Tone;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The construction by fragments as slides. Each slide shows the new fragment's In, Out and k. */
final class FragmentSlides implements Construction {
    private static final int QUOTED_SYMBOLS = 30;

    private final String source;
    private final List<BuildStep> steps;
    private final Automaton nfa;

    FragmentSlides(Expression expression, Budget budget) {
        source = expression.source();
        steps = FragmentBuilder.steps(expression, budget);
        nfa = AutomatonKind.FRAGMENTS.build(expression, false, budget);
    }

    @Override
    public int size() {
        return steps.size();
    }

    @Override
    public Slide slide(int index) {
        Coats coats = new Coats();
        steps.subList(0, index).forEach(earlier -> coats.coat(Tone.PLAIN, earlier.states(), earlier.edges()));
        BuildStep step = steps.get(index);
        Set<Integer> focus = new HashSet<>(step.states());
        step.edges().forEach(edge -> focus.add(edge.to()));
        Sentence part = Visible.quoted(step.span().of(source), QUOTED_SYMBOLS);
        return new Slide(
                step.rule(),
                WORDS.sentence(index == size() - 1 ? "fragments.done.question" : "fragments.question", part),
                List.of(new Slide.Picture(
                        "",
                        nfa,
                        coats.coat(Tone.CURRENT, step.states(), step.edges()).tones(Tone.UNBUILT, focus))),
                List.of(fact("in", step.in()), fact("out", step.out()), fact("k", step.k())),
                Worksheet.NONE,
                List.of(List.of(
                        part.text(),
                        subscripted(step.in()),
                        subscripted(step.out()),
                        step.k().text())),
                Optional.of(step.span()));
    }

    @Override
    public List<String> headings() {
        return Slide.headings("fragments.headings");
    }

    @Override
    public Automaton result() {
        return nfa;
    }

    private static Slide.Fact fact(String key, Sentence value) {
        return new Slide.Fact(WORDS.text("fragments." + key), value, WORDS.sentence("fragments." + key + ".meaning"));
    }

    private static String subscripted(Sentence list) {
        return list.runs().stream()
                .map(run -> run.text() + (run.label() > 0 ? FragmentNfa.subscript(run.label()) : ""))
                .collect(Collectors.joining());
    }
}
