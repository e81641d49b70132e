package io.regmend.repair.edit;

import io.regmend.repair.Features;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * A lower and an upper bound that keep all the good values in and some bad ones out.
 *
 * @param least empty if no lower bound is set
 * @param most empty if no upper bound is set
 */
public record Bounds(OptionalLong least, OptionalLong most, Features features) {
    /** The limits that people know: hours, days, percentages, degrees, bytes, ports. */
    private static final List<Long> CUSTOMARY = List.of(12L, 23L, 31L, 59L, 90L, 100L, 180L, 255L, 359L, 65535L);

    private record Edge(OptionalLong value, Features features) {
        static final Edge NONE = new Edge(OptionalLong.empty(), Features.NONE);

        static Edge at(long value, Features features) {
            return new Edge(OptionalLong.of(value), features);
        }
    }

    /** Bounds for a count or a length. The examples usually include the limit itself. */
    public static List<Bounds> ofCounts(List<Long> good, List<Long> bad) {
        return good.isEmpty()
                ? bad.stream()
                        .min(Long::compare)
                        .filter(fewest -> fewest > 2)
                        .map(fewest -> combined(
                                Stream.empty(), Stream.of(Edge.at(fewest - 1, Features.NONE.with("bound.noGood")))))
                        .orElse(List.of())
                : combined(
                        nearest(bad, Collections.min(good), -1)
                                .limit(1)
                                .flatMap(refused -> counts(Collections.min(good), refused)),
                        nearest(bad, Collections.max(good), 1)
                                .limit(1)
                                .flatMap(refused -> counts(Collections.max(good), refused)));
    }

    /** Bounds for the value of a number. Several bad values are tried, as a text may be bad for another reason. */
    public static List<Bounds> ofValues(List<Long> good, List<Long> bad) {
        Stream<Edge> justBelow = CUSTOMARY.stream()
                .filter(limit -> bad.stream().anyMatch(value -> limit < value && value < 2 * limit))
                .map(limit -> Edge.at(
                        limit,
                        Features.NONE
                                .with("bound.customary")
                                .with(
                                        "bound.customary.far",
                                        Math.log(nearest(bad, limit, 1)
                                                        .findFirst()
                                                        .orElseThrow()
                                                / (double) limit))));
        return good.isEmpty()
                ? combined(Stream.of(Edge.at(1, Features.NONE)).filter(one -> bad.contains(0L)), justBelow)
                : combined(
                        nearest(bad, Collections.min(good), -1)
                                .limit(2)
                                .flatMap(refused -> least(Collections.min(good), refused)),
                        nearest(bad, Collections.max(good), 1)
                                .limit(3)
                                .flatMap(refused -> most(Collections.max(good), refused)));
    }

    /**
     * Wider bounds that include some new values. The range can end exactly at those values, at the next customary
     * limit, or at the end of their ten or hundred.
     */
    public static List<Bounds> round(long oldLeast, long oldMost, List<Long> shown) {
        long low = Collections.min(shown);
        long high = Collections.max(shown);
        Stream<Edge> leasts = low >= oldLeast
                ? Stream.of(Edge.at(oldLeast, Features.NONE))
                : Stream.of(
                        Edge.at(low, Features.NONE.with("bound.asShown")),
                        Edge.at(low - low % 10, Features.NONE.with("bound.endOfTen")));
        Stream<Edge> mosts = high <= oldMost
                ? Stream.of(Edge.at(oldMost, Features.NONE))
                : Stream.of(
                                Stream.of(Edge.at(
                                        high,
                                        Features.NONE.with("bound.asShown").with("bound.asShown.long", high >= 1000))),
                                CUSTOMARY.stream()
                                        .filter(limit -> high <= limit && limit < 2 * high)
                                        .limit(1)
                                        .map(limit -> Edge.at(
                                                limit,
                                                Features.NONE
                                                        .with("bound.customary")
                                                        .with("bound.customary.far", Math.log(limit / (double) high))
                                                        .with("bound.beyond", limit > high))),
                                Stream.of(10L, 100L)
                                        .map(unit -> Edge.at(
                                                high - high % unit + unit - 1,
                                                Features.NONE
                                                        .with("bound.beyond", Math.log1p((double) unit / high))
                                                        .with("bound.endOfTen", unit == 10))))
                        .flatMap(edges -> edges);
        return combined(leasts, mosts).stream()
                .filter(bounds -> bounds.least.isPresent() && bounds.most.isPresent())
                .toList();
    }

    private static Stream<Long> nearest(List<Long> bad, long edge, int side) {
        return bad.stream()
                .filter(value -> (value - edge) * side > 0)
                .distinct()
                .sorted(Comparator.comparingLong(value -> value * side));
    }

    private static Stream<Edge> counts(long allowed, long refused) {
        long next = refused + Long.signum(allowed - refused);
        Features gap = Evidence.ofGap(allowed, refused);
        Edge loose = new Edge(
                OptionalLong.of(next),
                refused == 0 ? Features.NONE.with("bound.notEmpty") : gap.with("bound.loose", next != allowed));
        return next == allowed ? Stream.of(loose) : Stream.of(new Edge(OptionalLong.of(allowed), gap), loose);
    }

    /** A lower bound. An odd one such as 37 is proposed only if an example has that very value. */
    private static Stream<Edge> least(long allowed, long refused) {
        long least = refused == 0 ? 1 : roundest(refused + 1, allowed);
        boolean round = least == 1 || least % 10 == 0;
        return Stream.of(Edge.at(
                round ? least : allowed,
                refused == 0
                        ? Features.NONE
                        : Evidence.ofGap(round ? least : allowed, refused).with("bound.oddLeast", !round)));
    }

    private static Stream<Edge> most(long allowed, long refused) {
        Stream<Edge> customary = CUSTOMARY.stream()
                .filter(limit -> allowed <= limit && limit < refused)
                .map(limit -> new Edge(
                        OptionalLong.of(limit),
                        Features.NONE
                                .with("bound.customary")
                                .with("bound.customary.far", Math.log(refused / (double) limit))));
        long round = roundest(allowed, refused - 1);
        long belowRound = roundest(allowed + 1, refused) - 1;
        return Stream.concat(
                customary,
                Stream.of(belowRound, round)
                        .distinct()
                        .map(limit -> new Edge(
                                OptionalLong.of(limit),
                                Features.NONE
                                        .with("bound.unshown", Math.log(refused - (double) allowed))
                                        .with("bound.odd", limit % 10 != 0 && limit % 10 != 9 && refused - allowed > 1)
                                        .with("bound.touches", limit == allowed || limit == refused - 1))));
    }

    /** The roundest number in a range, which is the one that ends in the most zeros. */
    private static long roundest(long from, long to) {
        long best = from;
        for (long unit = 10; unit <= to && (from + unit - 1) / unit * unit <= to; unit *= 10) {
            best = (from + unit - 1) / unit * unit;
        }
        return best;
    }

    private static List<Bounds> combined(Stream<Edge> leasts, Stream<Edge> mosts) {
        List<Edge> upper = Stream.concat(mosts, Stream.of(Edge.NONE)).toList();
        return Stream.concat(leasts, Stream.of(Edge.NONE))
                .flatMap(least -> upper.stream()
                        .map(most -> new Bounds(least.value, most.value, least.features.and(most.features))))
                .filter(bounds -> bounds.least.isPresent() || bounds.most.isPresent())
                .toList();
    }
}
