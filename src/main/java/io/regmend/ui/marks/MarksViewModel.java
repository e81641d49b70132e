package io.regmend.ui.marks;

import io.regmend.claim.Claim;
import io.regmend.claim.Claims;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.match.Match;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.TextAnalysis;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Turns the selection into a mark. It uses the text if that is in view, and else an example that should match. */
public final class MarksViewModel {
    private static final Messages WORDS = Messages.of("work");

    private final Editor editor;
    private final Analysis analysis;
    private final TextAnalysis text;
    private final Consumer<Sentence> say;
    private final ObjectProperty<Optional<Selected>> inExample = new SimpleObjectProperty<>(Optional.empty());
    private Supplier<Span> inText = () -> Span.at(0);
    private Runnable marked = () -> {};

    /** A stretch of an example or, if {@code example} is empty, of the text. */
    public record Selected(Optional<String> example, Span span) {}

    /** A group to offer, with the words of its menu item. */
    public record GroupChoice(int number, String title) {}

    public MarksViewModel(Editor editor, Analysis analysis, TextAnalysis text, Consumer<Sentence> say) {
        this.editor = editor;
        this.analysis = analysis;
        this.text = text;
        this.say = say;
        editor.state().subscribe((before, now) -> {
            if (!before.selected().equals(now.selected())) {
                inExample.set(Optional.empty());
            }
        });
    }

    /** Sets the source that tells what is selected in the text. */
    public void setTextSelection(Supplier<Span> selected) {
        inText = selected;
    }

    /** Calls back after a mark is made in the text, so that the selection, which would hide it, can be cleared. */
    public void onMarked(Runnable done) {
        marked = done;
    }

    public Span textSelection() {
        return inText.get();
    }

    public void select(String example, Span span) {
        inExample.set(Optional.of(new Selected(Optional.of(example), span)));
    }

    public ObservableValue<Optional<Selected>> exampleSelection() {
        return inExample;
    }

    public ObservableValue<Boolean> areAny() {
        return editor.state().map(state -> state.document().claims().count() > 0);
    }

    /** Whether what is in view can take a mark. */
    public ObservableValue<Boolean> canMark() {
        return text.inView()
                .flatMap(onText -> editor.state()
                        .map(state -> onText
                                ? !state.document().text().isEmpty()
                                : state.selected()
                                        .filter(slot -> slot.side() == Side.ACCEPT)
                                        .isPresent()));
    }

    public void markMatch() {
        mark(Claim::match);
    }

    public void markNoMatch() {
        mark(Claim::noMatch);
    }

    public void markGroup(int group) {
        mark(span -> Claim.group(group, span));
    }

    /** Marks the selection as the likeliest group. If it is already marked as a group, it becomes the next group. */
    public void markLikeliestGroup() {
        markGroup(likeliestGroup());
    }

    /** The groups to offer. A pattern without groups is offered group 1, since a fix can add it. */
    public List<GroupChoice> groups() {
        List<String> names = analysis.expression()
                .map(read -> read.syntax().groupNames())
                .filter(all -> !all.isEmpty())
                .orElse(List.of(""));
        return IntStream.rangeClosed(1, names.size())
                .mapToObj(number -> new GroupChoice(
                        number,
                        WORDS.text(
                                names.get(number - 1).isEmpty() ? "mark.group" : "mark.group.named",
                                number,
                                names.get(number - 1))))
                .toList();
    }

    /** The group whose captured text is closest to the selection. */
    public int likeliestGroup() {
        Optional<Selected> selected = selected();
        int count = groups().size();
        return selected.flatMap(place -> claimsOf(place).stream()
                        .filter(claim -> claim.kind() == Claim.Kind.GROUP
                                && Optional.of(claim.span()).equals(stretchOf(place)))
                        .findFirst())
                .map(claim -> claim.group() % count + 1)
                .or(() -> selected.flatMap(place -> matchAt(place)
                        .flatMap(match -> IntStream.rangeClosed(1, Math.min(count, match.groupCount()))
                                .boxed()
                                .min(Comparator.comparingInt(group -> match.group(group)
                                        .map(span -> distance(span, place.span))
                                        .orElse(Integer.MAX_VALUE))))))
                .orElse(1);
    }

    public boolean isOnMark() {
        return selected()
                .filter(place -> claimsOf(place).stream().anyMatch(claim -> touches(claim, place.span)))
                .isPresent();
    }

    /** Removes the marks that the selection touches. */
    public void unmark() {
        selected()
                .ifPresent(place -> editor.change(
                        with(
                                place,
                                claimsOf(place).stream()
                                        .filter(claim -> !touches(claim, place.span))
                                        .toList()),
                        editor.selected()));
    }

    public void unmarkAll() {
        editor.change(editor.document().withClaims(Claims.NONE), editor.selected());
    }

    /** Marks the selection. The new mark replaces one on the same stretch that it repeats or contradicts. */
    private void mark(Function<Span, Claim> claimOf) {
        if (!text.inView().getValue() && editor.unfinished().get().rewording().isPresent()) {
            editor.finishTyping();
        }
        Optional<Selected> selected = selected();
        Optional<Span> stretch = selected.flatMap(this::stretchOf).filter(span -> !span.isEmpty());
        if (selected.isEmpty() || stretch.isEmpty()) {
            say.accept(WORDS.sentence(text.inView().getValue() ? "mark.selectFirst" : "mark.selectFirst.example"));
            return;
        }
        Claim claim = claimOf.apply(stretch.get());
        Stream<Claim> kept = claimsOf(selected.get()).stream()
                .filter(old ->
                        !old.span().equals(claim.span()) || (old.kind() != claim.kind() && !old.contradicts(claim)));
        try {
            Document next =
                    with(selected.get(), Stream.concat(kept, Stream.of(claim)).toList());
            // Only a search can match a part of an example, so such a mark switches the mode.
            boolean needsSearch = claim.kind() != Claim.Kind.GROUP
                    && selected.get()
                            .example
                            .filter(example -> claim.span().length() < example.length())
                            .isPresent();
            editor.change(needsSearch ? next.withMode(Mode.SEARCH) : next, editor.selected());
        } catch (LimitException tooMany) {
            say.accept(Sentence.plain(tooMany.getMessage()));
        }
        if (selected.get().example.isEmpty()) {
            text.showMarkFrom(claim.span().start());
            marked.run();
        } else {
            select(selected.get().example.get(), Span.at(claim.span().end()));
        }
    }

    /** The stretch to mark. If nothing is selected, it is the mark at the caret, or else the match there. */
    private Optional<Span> stretchOf(Selected place) {
        return Optional.of(place.span)
                .filter(span -> !span.isEmpty())
                .or(() -> claimsOf(place).stream()
                        .filter(claim -> touches(claim, place.span))
                        .map(Claim::span)
                        .findFirst())
                .or(() -> matchAt(place).map(Match::span));
    }

    private Optional<Selected> selected() {
        if (text.inView().getValue()) {
            return Optional.of(new Selected(Optional.empty(), inText.get()));
        }
        Optional<String> example = editor.selected()
                .filter(slot -> slot.side() == Side.ACCEPT)
                .map(slot -> slot.textIn(editor.document()));
        return inExample.get().filter(place -> place.example.equals(example));
    }

    private List<Claim> claimsOf(Selected place) {
        Claims all = editor.document().claims();
        return place.example.map(all::in).orElse(all.inText());
    }

    private Document with(Selected place, List<Claim> claims) {
        Claims all = editor.document().claims();
        return editor.document()
                .withClaims(place.example
                        .map(example -> all.withIn(example, claims))
                        .orElseGet(() -> all.withInText(claims)));
    }

    private Optional<Match> matchAt(Selected place) {
        Stream<Match> from = place.example
                .map(example -> analysis.verdicts().getValue().found(example).stream())
                .orElseGet(() ->
                        text
                                .listing()
                                .getValue()
                                .filter(all -> all.found()
                                        .text()
                                        .equals(editor.document().text()))
                                .stream()
                                .flatMap(all -> all
                                        .matches()
                                        .subList(
                                                all.found().firstEndingFrom(place.span.start()),
                                                all.matches().size())
                                        .stream()));
        return from.takeWhile(match -> match.span().start() <= place.span.end())
                .filter(match ->
                        match.span().overlaps(place.span) || match.span().contains(place.span.start()))
                .findFirst();
    }

    /** How unlike two spans are. A shared start counts most, then a shared end, and then how near the ends are. */
    private static int distance(Span one, Span other) {
        int unlike = one.start() == other.start() ? 0 : one.end() == other.end() ? 1 : one.overlaps(other) ? 2 : 3;
        return unlike * 2 * Limit.TEXT_TO_EDIT.value()
                + Math.abs(one.start() - other.start())
                + Math.abs(one.end() - other.end());
    }

    private static boolean touches(Claim claim, Span place) {
        return claim.span().overlaps(place) || claim.span().contains(place);
    }
}
