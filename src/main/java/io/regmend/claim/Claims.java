package io.regmend.claim;

import io.regmend.limits.Limit;
import io.regmend.syntax.TextEdit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * All the marks of a document.
 *
 * @param inExamples the marks by the text of their example, so that they stay with it when it moves to the other
 *     list
 */
public record Claims(List<Claim> inText, Map<String, List<Claim>> inExamples) {
    public static final Claims NONE = new Claims(List.of(), Map.of());

    public Claims {
        Limit.MARKS.check(inText.size()
                + inExamples.values().stream().mapToLong(List::size).sum());
        inText = List.copyOf(inText);
        inExamples = inExamples.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> List.copyOf(entry.getValue())));
    }

    public List<Claim> in(String example) {
        return inExamples.getOrDefault(example, List.of());
    }

    public Claims withInText(List<Claim> claims) {
        return new Claims(claims, inExamples);
    }

    public Claims withIn(String example, List<Claim> claims) {
        Map<String, List<Claim>> changed = new HashMap<>(inExamples);
        changed.put(example, claims);
        return new Claims(inText, changed);
    }

    public int count() {
        return inText.size() + inExamples.values().stream().mapToInt(List::size).sum();
    }

    /** Copies the marks of an example to its edited text. */
    public Claims reworded(String before, String now) {
        return in(before).isEmpty() ? this : withIn(now, moved(in(before), TextEdit.between(before, now)));
    }

    /** Drops the marks of examples that no longer exist. */
    public Claims keeping(Predicate<String> isExample) {
        Map<String, List<Claim>> kept = new HashMap<>(inExamples);
        return kept.keySet().removeIf(isExample.negate()) ? new Claims(inText, kept) : this;
    }

    /** Where some claims are after their text has changed. */
    public static List<Claim> moved(List<Claim> claims, TextEdit edit) {
        return claims.stream()
                .flatMap(claim -> claim.after(edit).stream())
                .distinct()
                .toList();
    }
}
