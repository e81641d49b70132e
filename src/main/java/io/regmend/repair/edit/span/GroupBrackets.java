package io.regmend.repair.edit.span;

import io.regmend.claim.Claim;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Row;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves the brackets of a group, or changes which groups capture. */
public final class GroupBrackets implements SpanEdit {
    /** A bracket moves outwards by at most this many nodes. */
    private static final int FARTHEST = 10;

    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        if (miss.claim().kind() != Claim.Kind.GROUP) {
            return;
        }
        miss.group().ifPresent(group -> {
            Optional<Node.Repeat> loop = miss.parts().outline().repetition(group);
            loop.filter(some -> some.quantifier().max() > 1).ifPresent(some -> roundTheLoop(miss, group, some, offer));
            move(miss, group, loop.isPresent(), offer);
            skip(miss, group, offer);
            skipWords(miss, group, offer);
        });
        renumber(miss, offer);
    }

    private static void roundTheLoop(Miss miss, Node.Group group, Node.Repeat loop, Consumer<Proposal> offer) {
        Outline outline = miss.parts().outline();
        String inner = outline.operand(group.body())
                + loop.quantifierSpan().of(miss.parts().source());
        offer.accept(Proposal.of(
                "capture.allRounds",
                new TextEdit(new Span(group.opener().end(), loop.span().end()), inner + ")"),
                miss.titleOf(group)));
    }

    private static void move(Miss miss, Node.Group group, boolean repeated, Consumer<Proposal> offer) {
        Stretch place = miss.parts().placeOf(group);
        Stretch body = miss.parts().inside(group.body());
        boolean choice = group.body() instanceof Node.Choice;
        List<Integer> inside = choice ? List.of() : gaps(body.row(), 1, body.to() - 1);
        List<Integer> starts = Stream.concat(
                        gaps(place.row(), Math.max(0, place.from() - FARTHEST), place.from()).stream(), inside.stream())
                .toList();
        List<Integer> ends = Stream.concat(
                        inside.stream(),
                        gaps(place.row(), place.to(), Math.min(place.row().size(), place.to() + FARTHEST)).stream())
                .toList();
        String source = miss.parts().source();
        Span own = group.span();
        Span has = miss.has().orElse(Claim.NOWHERE);
        for (int start : has.start() == miss.claim().span().start() ? List.of(own.start()) : starts) {
            for (int end : has.end() == miss.claim().span().end() ? List.of(own.end()) : ends) {
                if (start >= end || (start == own.start() && end == own.end())) {
                    continue;
                }
                if (repeated) {
                    inward(miss, group, new Span(start, end), offer);
                    continue;
                }
                // A choice still needs brackets, so non-capturing ones stay in the old place.
                List<TextEdit> edits = new ArrayList<>();
                edits.add(TextEdit.insert(start, group.opener().of(source)));
                edits.add(new TextEdit(
                        group.opener(), choice ? miss.parts().notation().open() : ""));
                edits.add(new TextEdit(new Span(own.end() - 1, own.end()), choice ? ")" : ""));
                edits.add(TextEdit.insert(end, ")"));
                TextEdit change = TextEdit.between(source, TextEdit.apply(source, edits));
                offer.accept(Proposal.of("capture.move", change, miss.titleOf(group))
                        .with(
                                "capture.move.overGroup",
                                miss.nodes(Node.Group.class)
                                        .anyMatch(other -> other.number() > 0
                                                && new Span(start, end).contains(other.span())
                                                && !own.contains(other.span())))
                        .with("capture.move.both", start != own.start() && end != own.end())
                        .regrouping());
            }
        }
    }

    /** For a group under a quantifier: the old brackets stop capturing, and new ones capture a part inside them. */
    private static void inward(Miss miss, Node.Group group, Span wanted, Consumer<Proposal> offer) {
        String source = miss.parts().source();
        Span body = group.body().span();
        if (group.span().contains(wanted)) {
            int start = Math.max(wanted.start(), body.start());
            int end = Math.min(wanted.end(), body.end());
            String text = miss.parts().notation().open() + source.substring(body.start(), start)
                    + group.opener().of(source) + source.substring(start, end) + ")";
            offer.accept(Proposal.of(
                            "capture.move",
                            new TextEdit(new Span(group.span().start(), end), text),
                            miss.titleOf(group))
                    .regrouping());
        }
    }

    /** The pattern offsets of some gaps of a row, except the gaps inside a word. */
    private static List<Integer> gaps(Row row, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .filter(gap -> !row.cutsWord(gap))
                .mapToObj(gap -> gap < row.size()
                        ? row.nodes().get(gap).span().start()
                        : row.nodes().get(gap - 1).span().end())
                .toList();
    }

    /** Keeps unwanted white space or a sign at the edge of the group out of its capture. */
    private static void skip(Miss miss, Node.Group group, Consumer<Proposal> offer) {
        Span place = miss.parts().placeOf(group).span();
        String before = miss.excessBefore();
        String after = miss.excessAfter();
        if (!before.isEmpty() && before.isBlank()) {
            offer.accept(Proposal.of("capture.skipSpace", TextEdit.insert(place.start(), "\\s*"), miss.titleOf(group)));
        } else if (before.length() == 1 && TextToken.separates(before.charAt(0))) {
            offer.accept(Proposal.of(
                    "capture.skip",
                    TextEdit.insert(place.start(), miss.parts().notation().literal(before) + "?"),
                    miss.titleOf(group),
                    before));
        } else if (!before.isEmpty() && before.chars().allMatch(sign -> sign == '0')) {
            offer.accept(Proposal.of("capture.skip", TextEdit.insert(place.start(), "0*"), miss.titleOf(group), "0"));
        }
        List<Node> inside = miss.parts().inside(group.body()).nodes();
        if (!after.isEmpty() && after.isBlank() && inside.get(inside.size() - 1) instanceof Node.Repeat loop) {
            String lazy = loop.quantifier().greed() == Quantifier.Greed.GREEDY ? "?" : "";
            boolean last = miss.parts().placeOf(group).isLast()
                    && place.end() == miss.parts().source().length();
            offer.accept(Proposal.of(
                    "capture.trim",
                    last
                            ? List.of(TextEdit.insert(loop.span().end(), "(?<!\\s)"))
                            : List.of(TextEdit.insert(loop.span().end(), lazy), TextEdit.insert(place.end(), "\\s*")),
                    miss.titleOf(group)));
        }
    }

    /** Skips the words that the group takes by mistake, such as "invalid user " before a name. */
    private static void skipWords(Miss miss, Node.Group group, Consumer<Proposal> offer) {
        int wanted = miss.claim().span().start();
        Notation notation = miss.parts().notation();
        miss.has()
                .filter(has -> has.end() < wanted)
                .map(has -> miss.text().substring(has.start(), wanted))
                .filter(words -> miss.parts().takes("(?:[A-Za-z]+[.:]? ){1,3}", words))
                .ifPresent(words -> offer.accept(Proposal.of(
                                "capture.skip",
                                TextEdit.insert(
                                        miss.parts().placeOf(group).span().start(),
                                        notation.group(notation.literal(words)) + "?"),
                                miss.titleOf(group),
                                words)
                        .with("marks.spellsOut", true)));
    }

    /** Corrects the numbering. An earlier group may capture needlessly, or the wanted part may not capture at all. */
    private static void renumber(Miss miss, Consumer<Proposal> offer) {
        Parts parts = miss.parts();
        int number = miss.claim().group();
        List<Node.Group> capturing =
                miss.nodes(Node.Group.class).filter(group -> group.number() > 0).toList();
        Optional<Integer> holder = miss.match()
                .flatMap(match -> IntStream.rangeClosed(number + 1, match.groupCount())
                        .boxed()
                        .filter(other -> match.group(other)
                                .equals(Optional.of(miss.claim().span())))
                        .findFirst());
        holder.filter(any -> !parts.expression().hasBackreferences())
                .ifPresent(other -> offer.accept(Proposal.of(
                                "capture.onlyGroup",
                                capturing.subList(number - 1, other - 1).stream()
                                        .map(group -> new TextEdit(
                                                group.opener(), parts.notation().open()))
                                        .toList(),
                                parts.outline().text(capturing.get(number - 1)))
                        .regrouping()));
        miss.nodes(Node.Group.class)
                .filter(group -> parts.outline().text(group).startsWith("(?:"))
                .forEach(group -> offer.accept(Proposal.of(
                                "capture.new",
                                new TextEdit(group.opener(), "("),
                                parts.outline().text(group))
                        .regrouping()));
        if (number == capturing.size() + 1) {
            parts.parts()
                    .filter(part -> part.only(Node.Group.class).isEmpty()
                            && capturing.stream()
                                    .noneMatch(group -> group.body().span().equals(part.span())))
                    .forEach(part ->
                            offer.accept(Proposal.of("capture.new", part.replace("(" + part.text() + ")"), part.text())
                                    .regrouping()));
        }
    }
}
