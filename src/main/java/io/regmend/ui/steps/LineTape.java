package io.regmend.ui.steps;

import io.regmend.claim.Claim;
import io.regmend.syntax.Span;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.LinePicture;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Draws the tape as a plain line of text with highlights. */
final class LineTape {
    private static final Messages WORDS = Messages.of("ui");

    private LineTape() {}

    static LinePicture of(Position.At at, int columns, IntPredicate pointed, Set<Integer> breakpoints) {
        TapeTrace walk = at.walk();
        Tape tape = walk.tape();
        int current = Math.max(0, Math.min(walk.placeOf(at.step()), tape.symbolCount()));
        List<Highlight> marks = new ArrayList<>();
        boolean endsEarly = false;
        for (int place = Math.max(0, current - columns);
                place < Math.min(walk.tapeLength(), current + columns);
                place++) {
            TapeCell cell = walk.cell(place, at.step());
            if (cell.end()) {
                endsEarly = cell.state() == TapeCell.State.REFUSED;
                continue;
            }
            Span span = new Span(tape.offsetOf(place), tape.offsetOf(place + 1));
            join(marks, span, kindOf(cell.state()));
            if (cell.state() == TapeCell.State.TAKEN && place == walk.placeOf(at.step())) {
                marks.add(0, Highlight.of(span, Highlight.Kind.CURRENT));
            }
            if (pointed.test(place)) {
                marks.add(0, Highlight.of(span, Highlight.Kind.POINTED));
            }
            if (breakpoints.contains(place)) {
                marks.add(0, Highlight.of(span, Highlight.Kind.BREAKPOINT));
            }
        }
        at.mark()
                .ifPresent(why -> Collections.addAll(
                        marks,
                        Highlight.of(
                                why.claim().span(),
                                why.claim().kind() == Claim.Kind.NO_MATCH
                                        ? Highlight.Kind.UNWANTED
                                        : Highlight.Kind.WANTED),
                        Highlight.of(why.attempt().diagnosis().place(), Highlight.Kind.FAULT)));
        LinePicture line = LinePicture.of(walk.trace().text(), tape.part(), tape.offsetOf(current), columns, marks);
        return endsEarly ? line.then(WORDS.text("examples.endsEarly"), Highlight.Kind.FAULT) : line;
    }

    /** Adds a highlight, or extends the last one if it is of the same kind. */
    private static void join(List<Highlight> marks, Span span, Highlight.Kind kind) {
        int last = marks.size() - 1;
        if (last >= 0 && marks.get(last).kind() == kind) {
            marks.set(last, Highlight.of(marks.get(last).span().through(span), kind));
        } else {
            marks.add(Highlight.of(span, kind));
        }
    }

    private static Highlight.Kind kindOf(TapeCell.State state) {
        return switch (state) {
            case SKIPPED, UNREAD -> Highlight.Kind.UNREAD;
            case TAKEN -> Highlight.Kind.TAKEN;
            case REFUSED -> Highlight.Kind.FAULT;
        };
    }
}
