package io.regmend.repair.rank;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regmend.repair.Features;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The formula for ranking: the cost of a fix is the sum of its features, each times its weight.
 *
 * <p>If one fix costs 1 more than another, it is e (about 2.7) times less likely to be the intended one. A feature that
 * has no weight costs nothing.
 */
public record Weights(Map<String, Double> byFeature) {

    public static final String RESOURCE = "/fix-weights.txt";

    /** The weights that Regmend uses. */
    public static final Weights FITTED = column(2);

    /** The weights that were set by judgement, before any case was seen. Fitting starts from them. */
    public static Weights priors() {
        return column(1);
    }

    public double of(Features features) {
        double sum = 0;
        for (Map.Entry<String, Double> feature : features.amounts().entrySet()) {
            sum += of(feature.getKey()) * feature.getValue();
        }
        return sum;
    }

    public double of(String feature) {
        return byFeature.getOrDefault(feature, 0.0);
    }

    private static Weights column(int index) {
        try (InputStream in = Objects.requireNonNull(Weights.class.getResourceAsStream(RESOURCE))) {
            Map<String, Double> weights = new HashMap<>();
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> {
                        List<String> cells = Stream.of(line.split(" ", -1))
                                .filter(cell -> !cell.isEmpty())
                                .toList();
                        weights.put(cells.get(0), Double.valueOf(cells.get(index)));
                    });
            return new Weights(Map.copyOf(weights));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
