package io.regmend.ui.pattern;

import io.regmend.explain.Explanation;
import io.regmend.rewrite.Focus;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.ui.construction.ConstructionViewModel;
import io.regmend.ui.explain.PitfallsViewModel;
import io.regmend.ui.fixes.FixCard;
import io.regmend.ui.fixes.FixesViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.DiagnosedExample;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.present.PredictViewModel;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** Gathers what the other panes know about the pattern into one picture of it. */
public final class PatternViewModel {
    /** How many characters on each side are explained for a tip, so that a long pattern does not hold up the window. */
    private static final int NEIGHBOURHOOD = 200;

    private final Editor editor;
    private final Analysis analysis;
    private final StepsViewModel steps;
    private final FixesViewModel fixes;
    private final ConstructionViewModel construction;
    private final PredictViewModel predict;
    private final PitfallsViewModel pitfalls;
    private final Breakpoints breakpoints;
    private final Pointer pointer;
    private final WorkMarks work;
    private final LessonMarks lesson;
    private final IntegerProperty caret = new SimpleIntegerProperty(-1);
    private final ObjectBinding<PatternPicture> picture;

    public PatternViewModel(
            Editor editor,
            Analysis analysis,
            StepsViewModel steps,
            FixesViewModel fixes,
            ConstructionViewModel construction,
            PredictViewModel predict,
            PitfallsViewModel pitfalls,
            Breakpoints breakpoints,
            Pointer pointer,
            WorkMarks work,
            LessonMarks lesson) {
        this.lesson = lesson;
        this.work = work;
        this.pitfalls = pitfalls;
        this.predict = predict;
        this.breakpoints = breakpoints;
        this.editor = editor;
        this.analysis = analysis;
        this.steps = steps;
        this.fixes = fixes;
        this.construction = construction;
        this.pointer = pointer;
        picture = Bindings.createObjectBinding(
                this::paint,
                analysis.reading(),
                analysis.inspection(),
                pointer.labels(),
                pointer.place(),
                breakpoints.stops(),
                predict.asking(),
                predict.picked(),
                pitfalls.report(),
                lesson.hidesFaults(),
                lesson.hinted(),
                caret);
        steps.onMove(picture::invalidate);
        steps.onRows(picture::invalidate);
        construction.onMove(picture::invalidate);
        work.onChange(picture::invalidate);
    }

    public ObservableValue<String> text() {
        return editor.state().map(state -> state.document().pattern());
    }

    /** The picture to draw. It lags behind {@link #text} while the pattern is being parsed. */
    public ObservableValue<PatternPicture> picture() {
        return picture;
    }

    /** Whether the picture has all its marks, or some are still being worked out. */
    public boolean isComplete() {
        ParseResult reading = analysis.reading().getValue();
        return !(reading instanceof ParseResult.Valid)
                || steps.expression().filter(reading::gave).isPresent();
    }

    /** The fix under the pointer, if any. */
    public ObservableValue<Optional<PatternPicture>> preview() {
        return fixes.previewed().map(card -> card.map(PatternViewModel::paint));
    }

    public void type(String pattern) {
        editor.type(pattern);
    }

    public void moveCaret(int offset) {
        caret.set(offset);
    }

    public void select(Span selection) {
        pointer.select(selection);
    }

    public void pointAt(OptionalInt label) {
        pointer.pointAt(label.stream().boxed().toList());
    }

    /** What to say of the character under the mouse: its pitfall if it has one, and else what its part matches. */
    public Optional<String> tipAt(int offset) {
        return pitfalls.at(offset)
                .or(() -> analysis.expression()
                        .flatMap(expression -> Explanation.at(
                                Explanation.of(Focus.on(
                                        expression,
                                        new Span(Math.max(0, offset - NEIGHBOURHOOD), offset + NEIGHBOURHOOD))),
                                offset))
                        .map(part -> Sentence.code(part.code() + "   ").then(part.words())))
                .map(Sentence::text);
    }

    public void pointAway() {
        pointer.leave();
    }

    public boolean hasBreakpoint(int label) {
        return placeOf(label).filter(this::isBreakpoint).isPresent();
    }

    public void toggleBreakpoint(int label) {
        placeOf(label).ifPresent(breakpoints::toggleLabel);
    }

    /** Toggles a breakpoint on the label after the caret, or else on the nearest one before it. */
    public void toggleBreakpointAtCaret() {
        analysis.reading().getValue().labels().stream()
                .filter(span -> !span.isEmpty())
                .reduce((chosen, next) -> next.start() <= caret.get() ? next : chosen)
                .ifPresent(breakpoints::toggleLabel);
    }

    private boolean isBreakpoint(Span label) {
        return !label.isEmpty() && breakpoints.stops().getValue().offsets().contains(label.start());
    }

    /** Where a label is. Empty if nothing was typed for it, since it then takes no symbol to stop at. */
    private Optional<Span> placeOf(int label) {
        return analysis.reading().getValue().labels().stream()
                .skip(label - 1L)
                .findFirst()
                .filter(span -> !span.isEmpty());
    }

    private boolean isMismatch(OptionalInt label) {
        return label.isPresent()
                && inspection()
                        .filter(now -> now.mismatches().contains(label.getAsInt()))
                        .isPresent();
    }

    /** A click on a mismatch label narrows the fixes to that place, and a click elsewhere widens them again. */
    public void click(OptionalInt label) {
        if (predict.asking().getValue()) {
            label.stream().filter(any -> predict.picksLabels()).forEach(predict::toggle);
            return;
        }
        work.click(label.isPresent() ? placeOf(label.getAsInt()) : Optional.empty());
        if (isMismatch(label)) {
            fixes.showPlace(label.getAsInt());
        } else {
            fixes.showAllPlaces();
        }
    }

    /** The inspection, if it is of the current pattern. Its label numbers would mean nothing in another. */
    private Optional<DiagnosedExample> inspection() {
        return analysis.inspection()
                .getValue()
                .filter(inspection -> analysis.reading().getValue().gave(inspection.expression()));
    }

    private PatternPicture paint() {
        ParseResult reading = analysis.reading().getValue();
        List<Mark> marks = new ArrayList<>(lesson.hidesFaults().getValue() ? List.of() : work.in(reading));
        lesson.in(reading).forEach(marks::add);
        if (reading instanceof ParseResult.Invalid invalid) {
            invalid.place().ifPresent(span -> marks.add(new Mark(span, Mark.Kind.ERROR)));
        }
        pointer.place()
                .get()
                .filter(span -> span.end() <= reading.pattern().length())
                .or(() -> construction.subpatternIn(reading))
                .ifPresentOrElse(
                        span -> marks.add(new Mark(span, Mark.Kind.SUBPATTERN)),
                        () -> marks.addAll(construction.isOpen().getValue() ? List.of() : stepperMarks(reading)));
        reading.labels().stream()
                .filter(this::isBreakpoint)
                .forEach(span -> marks.add(new Mark(span, Mark.Kind.BREAKPOINT)));
        pitfalls.placesIn(reading).forEach(span -> marks.add(new Mark(span, Mark.Kind.PITFALL)));
        Brackets.pairAt(reading.tokens(), caret.get()).forEach(span -> marks.add(new Mark(span, Mark.Kind.BRACKET)));
        marks.addAll(marks(reading, pointer.labels().get(), Mark.Kind.POINTED));
        return new PatternPicture(reading.pattern(), reading.tokens(), reading.labels(), marks);
    }

    private List<Mark> stepperMarks(ParseResult reading) {
        if (lesson.hidesFaults().getValue()) {
            return lesson.hinted().getValue().isEmpty() ? marks(reading, steps.taken(), Mark.Kind.TAKEN) : List.of();
        }
        if (predict.asking().getValue()) {
            return Stream.concat(
                            marks(reading, steps.taken(), Mark.Kind.TAKEN).stream(),
                            marks(
                                    reading,
                                    predict.picksLabels() ? predict.picked().getValue() : Set.of(),
                                    Mark.Kind.LIVE)
                                    .stream())
                    .toList();
        }
        List<Mark> marks = new ArrayList<>();
        // Inside a lookaround, only its own mismatches are marked.
        inspection()
                .filter(inspection -> steps.entered().isEmpty())
                .ifPresent(inspection ->
                        marks.addAll(mismatches(reading, inspection.expression(), inspection.mismatches())));
        steps.expression().filter(reading::gave).ifPresent(expression -> {
            steps.entered()
                    .forEach(label -> marks.add(new Mark(expression.label(label).span(), Mark.Kind.ENTERED)));
            marks.addAll(mismatches(reading, expression, steps.innerMismatches()));
            // In Work the groups have the colours, and the diagram shows the way so far.
            marks.addAll(marks(reading, work.areShown() ? List.of() : steps.taken(), Mark.Kind.TAKEN));
            marks.addAll(marks(
                    reading,
                    steps.live().stream()
                            .filter(label -> inspection()
                                    .filter(now -> now.mark().isPresent()
                                            && now.mismatches().contains(label))
                                    .isEmpty())
                            .toList(),
                    Mark.Kind.LIVE));
        });
        return marks;
    }

    private static PatternPicture paint(FixCard card) {
        ParseResult fixed = card.fixed();
        List<Mark> changes = card.fix().changes().stream()
                .map(span -> new Mark(span, Mark.Kind.CHANGE))
                .toList();
        return new PatternPicture(fixed.pattern(), fixed.tokens(), fixed.labels(), changes);
    }

    private static List<Mark> mismatches(ParseResult reading, Expression expression, List<Integer> labels) {
        List<Mark> marks = new ArrayList<>(marks(reading, labels, Mark.Kind.MISMATCH));
        for (int label : labels) {
            Span whole = expression.label(label).span();
            if (!whole.equals(reading.labels().get(label - 1))) {
                marks.add(new Mark(whole, Mark.Kind.FAILED_LOOKAROUND));
            }
        }
        return marks;
    }

    private static List<Mark> marks(ParseResult reading, Collection<Integer> labels, Mark.Kind kind) {
        List<Span> spans = reading.labels();
        return labels.stream()
                .filter(label -> label >= 1 && label <= spans.size())
                .map(label -> new Mark(spans.get(label - 1), kind))
                .toList();
    }
}
