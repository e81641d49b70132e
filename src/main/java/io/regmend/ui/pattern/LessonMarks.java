package io.regmend.ui.pattern;

import io.regmend.syntax.Span;
import io.regmend.ui.model.ParseResult;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/**
 * What a lesson has to say about the marks in the pattern.
 *
 * @param hidesFaults whether to hide the mismatch labels, which could give the answer away or contradict a hint
 * @param hinted the places that a hint speaks of, in the pattern as it is now
 */
public record LessonMarks(ObservableValue<Boolean> hidesFaults, ObservableValue<List<Span>> hinted) {
    Stream<Mark> in(ParseResult reading) {
        return hinted.getValue().stream()
                .filter(span -> span.end() <= reading.pattern().length())
                .map(span -> new Mark(span, Mark.Kind.ERROR));
    }
}
