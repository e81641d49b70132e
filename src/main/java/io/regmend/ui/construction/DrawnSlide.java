package io.regmend.ui.construction;

import io.regmend.construction.Construction;
import io.regmend.construction.Slide;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A step of a construction with its pictures laid out. */
public record DrawnSlide(Slide slide, List<Drawing> drawings) {
    /**
     * Lays out a step, on a worker. An automaton that was in the slide before keeps its drawing.
     *
     * @param asking whether to show the next step's question in place of this step's sentence. The index may then be
     *     -1.
     */
    static DrawnSlide of(
            Construction construction, int index, boolean asking, Optional<DrawnSlide> before, Budget budget) {
        Slide slide = asking
                ? construction
                        .slide(index + 1)
                        .asked(index < 0 ? Optional.empty() : Optional.of(construction.slide(index)))
                : construction.slide(index);
        return new DrawnSlide(
                slide,
                slide.pictures().stream()
                        .map(picture -> before.flatMap(old -> old.drawingOf(picture))
                                .orElseGet(() -> Drawing.of(
                                        picture.automaton(),
                                        Set.copyOf(picture.tones().focus()),
                                        budget)))
                        .toList());
    }

    private Optional<Drawing> drawingOf(Slide.Picture picture) {
        return IntStream.range(0, drawings.size())
                .filter(i -> slide.pictures().get(i).automaton().equals(picture.automaton()))
                .mapToObj(drawings::get)
                .filter(drawing -> drawing.note().isEmpty()
                        || picture.tones().focus().stream()
                                .limit(1)
                                .allMatch(state -> drawing.node(state).isPresent()))
                .findFirst();
    }
}
