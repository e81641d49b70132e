package io.regmend.exchange.drawing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;

/** Builds a file line by line. Each {@code %s} takes an argument, and a double is rounded to one decimal. */
final class SourceLines {
    private final StringBuilder text = new StringBuilder();

    static String format(String template, Object... arguments) {
        return String.format(
                Locale.ROOT,
                template,
                Arrays.stream(arguments).map(SourceLines::spell).toArray());
    }

    void line(String template, Object... arguments) {
        text.append(format(template, arguments)).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static Object spell(Object argument) {
        return argument instanceof Double number
                ? BigDecimal.valueOf(Math.round(number * 10), 1)
                        .stripTrailingZeros()
                        .toPlainString()
                : argument;
    }
}
