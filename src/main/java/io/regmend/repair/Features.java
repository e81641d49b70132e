package io.regmend.repair;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Named numbers that describe an edit or a fix, such as how many steps it has. They do not say how good it is. Only
 * {@code rank.Weights} decides what each one costs.
 */
public record Features(Map<String, Double> amounts) {
    public static final Features NONE = new Features(Map.of());

    public Features with(String name) {
        return with(name, 1);
    }

    public Features with(String name, boolean present) {
        return present ? with(name) : this;
    }

    public Features with(String name, long count) {
        return with(name, (double) count);
    }

    public Features with(String name, double amount) {
        if (amount == 0) {
            return this;
        }
        Map<String, Double> sum = new LinkedHashMap<>(amounts);
        sum.merge(name, amount, Double::sum);
        return new Features(sum);
    }

    public Features and(Features others) {
        if (others.amounts.isEmpty() || amounts.isEmpty()) {
            return amounts.isEmpty() ? others : this;
        }
        Map<String, Double> sum = new LinkedHashMap<>(amounts);
        others.amounts.forEach((name, amount) -> sum.merge(name, amount, Double::sum));
        return new Features(sum);
    }

    public boolean has(String name) {
        return amounts.containsKey(name);
    }

    public double amount(String name) {
        return amounts.getOrDefault(name, 0.0);
    }
}
