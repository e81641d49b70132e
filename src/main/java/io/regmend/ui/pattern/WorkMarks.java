package io.regmend.ui.pattern;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.ui.examples.ExampleFilter;
import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What only the Work layout marks in the pattern: each group in its colour, and every place at which an example fails.
 */
public record WorkMarks(Analysis analysis, ExamplesViewModel examples, Arrangement arrangement) {
    boolean areShown() {
        return arrangement.kind().getValue() == Arrangement.Kind.WORK;
    }

    void onChange(Runnable changed) {
        Stream.of(arrangement.kind(), arrangement.onText(), analysis.allFailures())
                .forEach(cause -> cause.subscribe((before, now) -> changed.run()));
    }

    List<Mark> in(ParseResult reading) {
        List<Mark> marks = new ArrayList<>();
        if (areShown() && reading instanceof ParseResult.Valid valid) {
            for (Node node : valid.expression().syntax().nodes()) {
                if (node instanceof Node.Group group && group.number() > 0) {
                    marks.add(new Mark(group.span(), Mark.Kind.GROUP, group.number()));
                }
            }
            places(reading).forEach(place -> marks.add(new Mark(place, Mark.Kind.PLACE)));
        }
        return marks;
    }

    /** A click on a place keeps only the examples that fail there, and a click elsewhere brings the others back. */
    void click(Optional<Span> label) {
        Optional<Span> place = places(analysis.reading().getValue())
                .filter(span -> label.filter(span::contains).isPresent())
                .findFirst();
        if (place.isPresent() || examples.lists().filter().getValue().place().isPresent()) {
            examples.lists().setFilter(place.map(ExampleFilter::at).orElse(ExampleFilter.ALL));
        }
    }

    private Stream<Span> places(ParseResult reading) {
        Verdicts verdicts = analysis.allFailures().getValue();
        return areShown()
                        && !arrangement.onText().getValue()
                        && verdicts.document().pattern().equals(reading.pattern())
                ? verdicts.places().stream().map(Verdicts.Place::span)
                : Stream.empty();
    }
}
