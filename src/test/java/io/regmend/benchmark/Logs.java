package io.regmend.benchmark;

import java.util.List;
import java.util.Random;

/** Made-up log lines. */
final class Logs {
    /** Takes a whole line apart. */
    static final String FIELDS =
            "(?m)^(\\S+) (\\d\\d:\\d\\d) (INFO|WARN) \\[([^\\]]+)\\] (.*?) user=(\\w+) took=(\\d+)ms$";

    private Logs() {}

    /** Of just under so many characters. */
    static String of(int size) {
        Random random = new Random(1);
        List<String> words = List.of("session opened closed cart item price of the order stock cache retry".split(" "));
        StringBuilder log = new StringBuilder();
        while (log.length() < size - 200) {
            log.append("2025-03-%02d %02d:%02d %s [worker-%d]"
                    .formatted(
                            1 + random.nextInt(28),
                            random.nextInt(24),
                            random.nextInt(60),
                            random.nextInt(9) == 0 ? "WARN" : "INFO",
                            random.nextInt(8)));
            random.ints(5, 0, words.size()).forEach(word -> log.append(' ').append(words.get(word)));
            log.append(" user=u")
                    .append(random.nextInt(500))
                    .append(" took=")
                    .append(random.nextInt(900))
                    .append("ms\n");
        }
        return log.toString();
    }
}
