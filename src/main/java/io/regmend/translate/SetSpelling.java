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

/** Spells a set of symbols in the other flavor: as its author did if that will do, and else from named classes and ranges. */
final class SetSpelling {
    /** Half of a pair is no symbol of a well-formed text, so sets are compared without them. */
    static final SymbolSet HALVES = SymbolSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

    private static final SymbolSet EVERYDAY = SymbolSet.range(' ', '~').union(SymbolSet.of("\t\n"));
    private static final List<String> NAMED = Stream.concat(
                    Stream.of("\\w", "\\d", "\\s", "\\W", "\\D", "\\S"),
                    Stream.of("L M N P S Z Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Cc Cf"
                                    .split(" "))
                            .map(name -> "\\p{" + name + "}"))
            .toList();
    private static final Pattern PROPERTY = Pattern.compile("\\\\[pP]\\{\\^?(?:Is|\\w+=)?(\\w+)}");
    /** What the next symbol cannot join, as a digit would join {@code \0}, and what starts no count. */
    private static final Pattern SELF_CONTAINED =
            Pattern.compile("(?s)[^{\\\\].*|\\\\(?:[^0-9x].*|x\\p{XDigit}{2}|x\\{.*)");

    /** An exact spelling that is at most so much longer is as readable as the author's. */
    static final int AS_READABLE = 2;
    /** More ranges than this are no longer read by anybody. */
    private static final int READABLE_RANGES = 12;
    /** A readable class may be wrong about one symbol in so many, if that saves it a long list of ranges. */
    private static final int NEARLY = 20;
    /** A flavor without classes lists at most so many symbols. */
    private static final int MOST_LISTED = 64;

    private final TargetFlavor target;
    private final Notation notation;

    /** A spelling, and the symbols that it gets wrong. */
    record Spelled(String text, SymbolSet wrong) {}

    SetSpelling(TargetFlavor target) {
        this.target = target;
        notation = target.notation();
    }

    /** {@code own} has the author's spelling first, and then others that are close to it. Nothing if the set cannot be spelled. */
    Optional<Spelled> of(SymbolSet symbols, List<String> own, Translation.Style style) {
        SymbolSet wanted = symbols.minus(HALVES);
        SymbolSet reach = target.dialect().semantics().unit().all();
        if (!reach.containsAll(wanted)) {
            // A spelling that differs anyway is no reason for a flag, unless it would now take half of a pair.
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

    /** A class with each member spelled by itself, so that those keep their spelling that can. */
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

    /** Takes the named class that saves most ranges, for as long as one saves any. */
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

    /** About how long the ranges are that remain to be written. */
    private static int length(SymbolSet set, SymbolSet rest) {
        return covering(set, rest).ranges().stream()
                .mapToInt(range -> (EVERYDAY.contains(range.first()) ? 1 : "\\x00".length())
                        * (range.first() == range.last() ? 1 : 3))
                .sum();
    }

    /** The rest, with the gaps closed that the set allows, since they only make more ranges. */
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

    /** The usual classes, and each property of the author's as the flavors spell it. */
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
