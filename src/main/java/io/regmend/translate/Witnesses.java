package io.regmend.translate;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a text that confirms each {@link Suspicion}. Both patterns are run on texts that pass its place. */
final class Witnesses {
    private static final Messages WORDS = Messages.of("translate");
    private static final int TRIES = 24;
    /** If many places have the same spelling and cause, only this many are tried. */
    private static final int PLACES = 4;

    private static final int QUOTED = 40;

    private final SyntaxTree tree;
    private final Matcher here;
    private final Matcher there;
    private final Random random = new Random(0);
    private final List<Translation.Note> notes = new ArrayList<>();
    private final Set<Node> unshown = new HashSet<>();
    private final boolean comparesGroups;

    Witnesses(Expression source, Rendering rendering, Budget budget) {
        tree = source.syntax();
        here = new Matcher(source, Mode.SEARCH, budget);
        there = new Matcher(Expression.parse(rendering.pattern(), rendering.dialect()), Mode.SEARCH, budget);
        comparesGroups = there.expression().syntax().groupCount() == tree.groupCount();
        rendering.suspicions().stream()
                .collect(Collectors.groupingBy(
                        suspicion -> suspicion.cause()
                                + (suspicion.cause() == Suspicion.Cause.UNITS
                                        ? ""
                                        : tree.text(suspicion.node().span())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> {
                    Optional<Translation.Note> note = alike.stream()
                            .limit(PLACES)
                            .flatMap(suspicion -> witness(suspicion).map(text -> note(suspicion, text)).stream())
                            .findFirst();
                    note.ifPresent(notes::add);
                    alike.stream()
                            .filter(suspicion -> note.isEmpty() && suspicion.extent() > 0)
                            .map(Suspicion::node)
                            .forEach(unshown::add);
                });
    }

    /** The confirmed differences, from left to right. */
    List<Translation.Note> notes() {
        return notes.stream()
                .sorted(Comparator.comparingInt(note -> note.span().start()))
                .toList();
    }

    /** The parts whose spellings differ, though no text was found on which that matters. */
    Set<Node> unshown() {
        return unshown;
    }

    private Optional<String> witness(Suspicion suspicion) {
        List<Optional<String>> probes = suspicion.probes().isEmpty()
                ? List.of(Optional.empty())
                : suspicion.probes().stream().map(Optional::of).toList();
        int tries = suspicion.probes().isEmpty() ? 4 * TRIES : TRIES;
        return IntStream.range(0, tries)
                .boxed()
                .flatMap(round -> probes.stream()
                        .map(probe -> TextThrough.of(
                                tree, suspicion.node(), probe, random, round < 2 ? round : 1 + round % 3))
                        .flatMap(text -> round < 2 ? Stream.of(text) : Stream.of(text, slipped(text))))
                .filter(text -> isWellFormed(text)
                        && differs(text)
                        && (suspicion.extent() > 0
                                || notes.stream().noneMatch(note -> note.text().equals(text))))
                .findFirst();
    }

    /** Spoils a text a little: cuts out or doubles a stretch, or adds a letter at one end. */
    private String slipped(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(2));
        return switch (random.nextInt(4)) {
            case 0 -> text.substring(0, from) + text.substring(to);
            case 1 -> text.substring(0, to) + text.substring(from);
            case 2 -> "a" + text;
            default -> text + "a";
        };
    }

    private static boolean isWellFormed(String text) {
        return text.codePoints().noneMatch(SetSpelling.HALVES::contains);
    }

    private boolean differs(String text) {
        return !outcome(here, text).equals(outcome(there, text));
    }

    private List<Optional<Span>> outcome(Matcher matcher, String text) {
        return matcher.find(text)
                .map(match -> comparesGroups ? match.groups() : match.groups().subList(0, 1))
                .orElse(List.of(Optional.empty()));
    }

    private Translation.Note note(Suspicion suspicion, String text) {
        List<Optional<Span>> one = outcome(here, text);
        List<Optional<Span>> other = outcome(there, text);
        int group = IntStream.range(0, one.size())
                .filter(number -> !one.get(number).equals(other.get(number)))
                .findFirst()
                .orElseThrow();
        boolean placed = one.get(group)
                .map(span -> span.of(text))
                .equals(other.get(group).map(span -> span.of(text)));
        Flavor from = tree.dialect().flavor();
        Flavor to = there.expression().syntax().dialect().flavor();
        Function<Flavor, String> title = from.family().equals(to.family()) ? Flavor::title : Flavor::familyTitle;
        Sentence part = Visible.quoted(tree.text(suspicion.node().span()), QUOTED);
        Sentence cause = WORDS.sentence("cause." + suspicion.cause(), part, title.apply(to));
        Optional<Span> all = Optional.of(new Span(0, text.length()));
        String key = group > 0
                ? "shown.group"
                : one.get(0).equals(all) && other.get(0).isEmpty()
                        ? "shown.onlyHere"
                        : other.get(0).equals(all) && one.get(0).isEmpty() ? "shown.onlyThere" : "shown.match";
        Sentence shown = WORDS.sentence(
                key,
                text.isEmpty() ? WORDS.sentence("shown.emptyText") : Visible.quotedAt(text, firstUnusual(text), QUOTED),
                title.apply(from),
                found(one.get(group), text, placed),
                title.apply(to),
                found(other.get(group), text, placed),
                group);
        return new Translation.Note(suspicion.node().span(), text, Sentence.join(" ", List.of(cause, shown)));
    }

    /** Where a text has its first symbol that is not plain ASCII. That symbol is usually what makes the difference. */
    private static int firstUnusual(String text) {
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) < ' ' || text.charAt(at) > '~')
                .findFirst()
                .orElse(0);
    }

    private static Sentence found(Optional<Span> span, String text, boolean placed) {
        if (span.isEmpty()) {
            return WORDS.sentence("shown.nothing");
        }
        Sentence what = span.get().isEmpty()
                ? WORDS.sentence("shown.emptyText")
                : Visible.quoted(span.get().of(text), QUOTED);
        return placed ? WORDS.sentence("shown.at", what, span.get().start()) : what;
    }
}
