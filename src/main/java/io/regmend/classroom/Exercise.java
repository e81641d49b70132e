package io.regmend.classroom;

import io.regmend.derive.Matcher;
import io.regmend.limits.Budget;
import io.regmend.repair.Setting;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A task whose answer is any pattern with the language of the target.
 *
 * @param statement with code between backquotes
 * @param accept examples that the student sees; the target is never shown
 */
public record Exercise(String statement, Setting setting, List<String> accept, List<String> reject, String target) {
    /** The first example on which the target itself is wrong. Throws if the target cannot be read. */
    public Optional<String> contradiction(Budget budget) {
        Matcher matcher = setting.matcher(target, budget);
        return Stream.concat(
                        accept.stream().filter(text -> !matcher.matches(text)),
                        reject.stream().filter(matcher::matches))
                .findFirst();
    }

    /** The same wherever the exercise turns up, and another once its task changes. */
    public String key() {
        return UUID.nameUUIDFromBytes((statement + "\0" + target).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
