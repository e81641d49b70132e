package io.regmend.translate;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Spells a set of symbols in the target flavor. The author's spelling is kept if it is good enough. Otherwise the set
 * is built from named classes and ranges.
 */
final class SetSpelling {
    /** The surrogates. Sets are compared without them, because a well-formed text never has one alone. */
    static final SymbolSet HALVES = SymbolSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

    private static final SymbolSet EVERYDAY = SymbolSet.range(' ', '~').union(SymbolSet.of("\t\n"));
    private static final List<String> NAMED = Stream.concat(
                    Stream.of("\\w", "\\d", "\\s", "\\W", "\\D", "\\S"),
                    Stream.of("L M N P S Z Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Cc Cf"
                                    .split(" "))
                            .map(name -> "\\p{" + name + "}"))
            .toList();
    private static final Pattern PROPERTY = Pattern.compile("\\\\[pP]\\{\\^?(?:Is|\\w+=)?(\\w+)}");
    /**
     * Matches a spelling that is safe next to any other. {@code \0} is not, because a following digit would join it.
     * Nor is a brace, which could start a count.
     */
    private static final Pattern SELF_CONTAINED =
            Pattern.compile("(?s)[^{\\\\].*|\\\\(?:[^0-9x].*|x\\p{XDigit}{2}|x\\{.*)");

    /** The exact spelling is preferred if it is at most this much longer than an inexact one. */
    static final int AS_READABLE = 2;
    /** A class with more ranges than this is unreadable. */
    private static final int READABLE_RANGES = 12;
    /** A readable class may be wrong about one symbol in this many, if that saves a long list of ranges. */
    private static final int NEARLY = 20;
    /** In a flavor without classes, at most this many symbols are listed as alternatives. */
    private static final int MOST_LISTED = 64;

    private final TargetFlavor target;
    private final Notation notation;

    /** A spelling, and the symbols that it gets wrong. */
    record Spelled(String text, SymbolSet wrong) {}

    SetSpelling(TargetFlavor target) {
        this.target = target;
        notation = target.notation();
    }

    /**
     * Spells a set, or gives an empty result if that is impossible. {@code own} lists the author's spelling first, and
     * then spellings that are close to it.
     */
    Optional<Spelled> of(SymbolSet symbols, List<String> own, Translation.Style style) {
        SymbolSet wanted = symbols.minus(HALVES);
        SymbolSet reach = target.dialect().semantics().unit().all();
        if (!reach.containsAll(wanted)) {
            // The set has symbols past U+FFFF, which need a flag here. Do without the flag only if the spelling is
            // inexact anyway, and does not risk matching half of a pair.
            return own.stream()
                    .limit(1)
                    .filter(any -> style == Translation.Style.READABLE)
                    .flatMap(text -> tried(text, wanted).stream())
                    .filter(some -> some.wrong.overlaps(reach)
                            && !some.wrong.overlaps(EVERYDAY)
                            && !wanted.contains(Character.MAX_CODE_POINT))
                    .findFirst();
        }
        if (!notation.has(Notation.Construct.CLASSES)) {
            return Optional.of(wanted)
                    .filter(set -> set.size() <= MOST_LISTED)
                    .map(set -> new Spelled(notation.anyOf(set), SymbolSet.NONE));
        }
        List<Spelled> kept = own.stream()
                .filter(text -> SELF_CONTAINED.matcher(text).matches())
                .flatMap(text -> tried(text, wanted).stream())
                .toList();
        if (!kept.isEmpty() && kept.get(0).wrong.isEmpty()) {
            return Optional.of(kept.get(0));
        }
        List<String> named = named(own);
        Optional<Spelled> closest = Stream.concat(
                        kept.stream(),
                        Stream.of(false, true).flatMap(negated -> described(wanted, negated, named, false).stream()))
                .min(Comparator.<Spelled>comparingInt(some -> some.wrong.size())
                        .thenComparingInt(some -> some.text.length() - (kept.contains(some) ? READABLE_RANGES : 0)));
        if (style == Translation.Style.EXACT || closest.isEmpty()) {
            return closest;
        }
        return Stream.concat(
                        kept.stream(),
                        Stream.of(false, true).flatMap(negated -> described(wanted, negated, named, true).stream()))
                .filter(some -> !some.wrong.overlaps(EVERYDAY)
                        && some.text.length() + AS_READABLE < closest.get().text.length())
                .filter(some -> kept.contains(some) || !some.wrong.isEmpty())
                .findFirst()
                .or(() -> closest);
    }

    /** Spells a class member by member, so that each member keeps its spelling if it can. */
    Optional<String> byMembers(Node.SymbolClass set, SyntaxTree tree, Translation.Style style) {
        if (set.members().isEmpty() || !notation.has(Notation.Construct.CLASSES)) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(set.form() == Node.SymbolClass.Form.NEGATED_BRACKETS ? "[^" : "[");
        for (Node.SymbolClass.Member member : set.members()) {
            String own = tree.text(member.span());
            SymbolSet wanted = member.symbols().minus(HALVES);
            boolean fits = !own.matches("[-^\\]]")
                    && tried("[" + own + "]", wanted)
                            .filter(some -> style == Translation.Style.EXACT
                                    ? some.wrong.isEmpty()
                                    : !some.wrong.overlaps(EVERYDAY))
                            .isPresent();
            text.append(fits ? own : members(wanted, named(List.of(own)), false));
        }
        return Optional.of(text.toString().matches("\\[\\\\(?:[dws]|p\\{[^}]*})") ? text.substring(1) : text + "]");
    }

    private Optional<Spelled> tried(String text, SymbolSet wanted) {
        return target.symbolsOf(text)
                .map(taken -> new Spelled(
                        text, taken.minus(wanted).union(wanted.minus(taken)).minus(HALVES)));
    }

    private Optional<Spelled> described(SymbolSet wanted, boolean negated, List<String> named, boolean nearly) {
        SymbolSet listed = negated ? wanted.complement().minus(HALVES) : wanted;
        if (listed.isEmpty()) {
            return tried(notation.anyOf(negated ? SymbolSet.ALL : SymbolSet.NONE), wanted);
        }
        if (!negated && listed.size() == 1) {
            return tried(notation.literal(listed.first()), wanted);
        }
        String members = members(listed, named, nearly);
        if (named.contains(members)) {
            return tried(negated ? opposite(members) : members, wanted);
        }
        return tried((negated ? "[^" : "[") + members + "]", wanted);
    }

    /**
     * Spells the members of a set. Greedily adds the named class that saves the most, then lists the rest as ranges.
     */
    private String members(SymbolSet set, List<String> named, boolean nearly) {
        Map<String, SymbolSet> inside = new LinkedHashMap<>();
        named.forEach(name -> target.symbolsOf("[" + name + "]")
                .map(symbols -> symbols.minus(HALVES))
                .filter(symbols ->
                        set.containsAll(symbols) && target.symbolsOf(name).isPresent())
                .ifPresent(symbols -> inside.put(name, symbols)));
        StringBuilder text = new StringBuilder();
        SymbolSet rest = set;
        while (true) {
            SymbolSet before = rest;
            Optional<Map.Entry<String, SymbolSet>> best = inside.entrySet().stream()
                    .min(Comparator.comparingInt(entry -> length(set, before.minus(entry.getValue()))
                            + entry.getKey().length()))
                    .filter(entry -> length(set, before.minus(entry.getValue()))
                                    + entry.getKey().length()
                            < length(set, before));
            if (best.isEmpty()) {
                break;
            }
            text.append(best.get().getKey());
            rest = rest.minus(best.get().getValue());
        }
        boolean slight = nearly
                && covering(set, rest).ranges().size() > READABLE_RANGES
                && (long) rest.size() * NEARLY
                        < Math.min(set.size(), set.complement().size());
        return text + notation.numberedMembers(slight ? rest.intersection(EVERYDAY) : covering(set, rest));
    }

    /** Estimates the length of the ranges that remain to be written. */
    private static int length(SymbolSet set, SymbolSet rest) {
        return covering(set, rest).ranges().stream()
                .mapToInt(range -> (EVERYDAY.contains(range.first()) ? 1 : "\\x00".length())
                        * (range.first() == range.last() ? 1 : 3))
                .sum();
    }

    /** Merges the ranges of {@code rest} wherever the gap between them is in {@code set}, so that there are fewer. */
    private static SymbolSet covering(SymbolSet set, SymbolSet rest) {
        List<SymbolSet.Range> outer = set.ranges();
        List<SymbolSet.Range> joined = new ArrayList<>();
        int index = 0;
        for (SymbolSet.Range range : rest.ranges()) {
            boolean same = !joined.isEmpty() && outer.get(index).last() >= range.last();
            while (outer.get(index).last() < range.last()) {
                index++;
            }
            joined.add(
                    same ? new SymbolSet.Range(joined.remove(joined.size() - 1).first(), range.last()) : range);
        }
        return SymbolSet.ofRanges(joined);
    }

    /** The named classes to try: the usual ones, and the author's properties in each flavor's spelling. */
    private static List<String> named(List<String> own) {
        Stream<String> properties = own.stream()
                .limit(1)
                .flatMap(text -> PROPERTY.matcher(text).results())
                .flatMap(found -> Stream.of("", "Is", "sc=").map(prefix -> "\\p{" + prefix + found.group(1) + "}"))
                .flatMap(name -> Stream.of(name, opposite(name)));
        return Stream.concat(NAMED.stream(), properties).toList();
    }

    private static String opposite(String named) {
        char letter = named.charAt(1);
        return "\\" + (Character.isUpperCase(letter) ? Character.toLowerCase(letter) : Character.toUpperCase(letter))
                + named.substring(2);
    }
}
