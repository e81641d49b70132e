package io.regmend.repair.search;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Translates an edit of a draft back to the user's pattern. A fix is thus always a list of edits of what was typed. */
final class Patches {

    /** An edit of the user's pattern, with the span of its text in the draft and the mend that it belongs to. */
    private record Patch(TextEdit edit, Span now, Mend owner) {}

    private final String pattern;
    private final List<Patch> patches = new ArrayList<>();

    /** {@code pattern} is the draft, with the mends already applied. */
    Patches(String pattern, List<Mend> mends) {
        this.pattern = pattern;
        List<Patch> unplaced = mends.stream()
                .flatMap(mend -> mend.edits().stream().map(edit -> new Patch(edit, edit.span(), mend)))
                .sorted(Comparator.comparingInt(patch -> patch.now.start()))
                .toList();
        int growth = 0;
        for (Patch patch : unplaced) {
            int start = patch.now.start() + growth;
            patches.add(new Patch(
                    patch.edit, new Span(start, start + patch.edit.replacement().length()), patch.owner));
            growth += patch.edit.replacement().length() - patch.now.length();
        }
    }

    /** The spans of the draft that differ from the user's pattern. */
    List<Span> changes() {
        return patches.stream().map(Patch::now).toList();
    }

    /** Adds the edits as a new mend at the end of the list. Older mends whose text they touch are merged into it. */
    List<Mend> with(List<Mend> mends, List<TextEdit> edits, Proposal proposal) {
        List<Span> areas = areas(edits);
        List<Mend> touched = mends.stream()
                .filter(mend -> patches.stream().anyMatch(patch -> patch.owner.equals(mend) && isIn(areas, patch.now)))
                .toList();
        List<TextEdit> all = new ArrayList<>();
        patches.stream()
                .filter(patch -> touched.contains(patch.owner) && !isIn(areas, patch.now))
                .forEach(patch -> all.add(patch.edit));
        for (Span area : areas) {
            List<TextEdit> inside = edits.stream()
                    .filter(edit -> area.contains(edit.span()))
                    .map(edit -> new TextEdit(
                            new Span(
                                    edit.span().start() - area.start(),
                                    edit.span().end() - area.start()),
                            edit.replacement()))
                    .toList();
            all.add(new TextEdit(origin(area), TextEdit.apply(area.of(pattern), inside)));
        }
        List<Proposal> steps = Stream.concat(
                        touched.stream().flatMap(mend -> mend.steps().stream()), Stream.of(proposal))
                .toList();
        Span place = touched.isEmpty()
                ? origin(placeOf(proposal, areas))
                : touched.get(0).place();
        return Stream.concat(
                        mends.stream().filter(mend -> !touched.contains(mend)),
                        Stream.of(new Mend(TextEdit.inOrder(all), steps, place)))
                .toList();
    }

    private static Span placeOf(Proposal proposal, List<Span> areas) {
        return proposal.place()
                .map(Stretch::span)
                .or(() -> areas.stream().filter(area -> !area.isEmpty()).findFirst())
                .orElse(Span.at(0));
    }

    /** The spans of the edits, merged with each other and with the patches wherever they touch. */
    private List<Span> areas(List<TextEdit> edits) {
        List<Span> areas = new ArrayList<>();
        Stream.concat(edits.stream().map(TextEdit::span), patches.stream().map(Patch::now))
                .sorted(Comparator.comparingInt(Span::start))
                .forEach(span -> {
                    int last = areas.size() - 1;
                    if (last >= 0 && Mend.touch(areas.get(last), span)) {
                        areas.set(
                                last,
                                new Span(
                                        areas.get(last).start(),
                                        Math.max(areas.get(last).end(), span.end())));
                    } else {
                        areas.add(span);
                    }
                });
        return areas.stream()
                .filter(area -> edits.stream().anyMatch(edit -> area.contains(edit.span())))
                .toList();
    }

    private static boolean isIn(List<Span> areas, Span span) {
        return areas.stream().anyMatch(area -> area.contains(span));
    }

    /** Maps a span of the draft back to the user's pattern. The result includes any patch that the span touches. */
    private Span origin(Span span) {
        int start = span.start();
        int end = span.end();
        for (Patch patch : patches) {
            Span old = patch.edit.span();
            if (patch.now.start() <= span.start()) {
                start = patch.now.end() < span.start() ? old.end() + span.start() - patch.now.end() : old.start();
            }
            if (patch.now.start() <= span.end()) {
                end = old.end() + Math.max(0, span.end() - patch.now.end());
            }
        }
        return new Span(start, end);
    }

    /** Whether a proposal changes text that an edit of another kind just wrote. That edit was then probably wrong. */
    boolean isReworkedBy(Proposal proposal) {
        return patches.stream()
                .filter(patch -> patch.owner.steps().stream()
                        .noneMatch(step -> step.kind().equals(proposal.kind())
                                || step.features().has("respelling")))
                .anyMatch(patch -> proposal.edits().stream()
                        .anyMatch(edit -> edit.span().start() < patch.now.end()
                                && patch.now.start() < edit.span().end()));
    }
}
