package io.regmend.repair.search;

import io.regmend.match.Failure;
import io.regmend.repair.Example;
import io.regmend.repair.locate.TextToken;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Selects the examples that the search works on. From a long list it takes a few of each sort. The rest are used only
 * to verify a fix.
 */
final class Selection {

    private static final int MOST = 60;
    private static final int MOST_FAILING = 16;
    private static final int MOST_PASSING = 12;
    private static final int MOST_SORTED = 500;

    private Selection() {}

    static List<Example> of(List<Example> all, List<Example> failing, Draft original) {
        if (all.size() <= MOST) {
            return all;
        }
        Set<Example> bad = new HashSet<>(failing);
        Stream<Example> passing = Stream.of(true, false)
                .flatMap(side -> spread(
                        all.stream()
                                .filter(example -> example.shouldMatch() == side && !bad.contains(example))
                                .toList(),
                        MOST_PASSING)
                        .stream());
        return Stream.concat(varied(failing, original).stream(), passing).toList();
    }

    /** A varied sample of failing examples. They are grouped by how they fail, and taken from each group in turn. */
    static List<Example> varied(List<Example> failing, Draft draft) {
        Map<String, Map<String, Example>> sorts = new LinkedHashMap<>();
        for (Example example : spread(failing, MOST_SORTED)) {
            String text = example.text();
            int at = draft.error().isPresent()
                    ? 0
                    : draft.matcher().tellingFailure(text).map(Failure::at).orElse(0);
            List<TextToken> rest = TextToken.in(text.substring(at, Math.min(text.length(), at + MOST)));
            String token = rest.isEmpty() ? "" : rest.get(0).text();
            String sort = TextToken.trail(text.substring(Math.max(0, at - 2), at))
                    + (rest.isEmpty() || rest.get(0).separates()
                            ? token
                            : rest.get(0).kind());
            Map<String, Example> alike =
                    sorts.computeIfAbsent(example.shouldMatch() + sort, same -> new LinkedHashMap<>());
            alike.putIfAbsent(
                    token + (TextToken.lead(token).isEmpty() && example.shouldMatch() ? "" : alike.size()), example);
        }
        return IntStream.range(0, MOST_FAILING)
                .boxed()
                .flatMap(turn -> sorts.values().stream()
                        .flatMap(alike -> alike.values().stream().skip(turn).limit(1)))
                .limit(MOST_FAILING)
                .toList();
    }

    /** At most {@code most} items, evenly spaced from the first to the last. */
    static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / Math.max(1, most - 1))))
                        .toList();
    }
}
