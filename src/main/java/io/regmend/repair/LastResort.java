package io.regmend.repair;

import io.regmend.derive.Mode;
import io.regmend.syntax.Notation;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the failing examples out. It teaches nothing, but it means that there is always some fix. */
final class LastResort {
    private LastResort() {}

    static Optional<Fix> of(Draft original, Examples examples) {
        Mode mode = original.setting().mode();
        List<Examples.Example> failing = examples.failing(original);
        Notation notation = original.expression().syntax().notation();
        boolean java = notation.hasClassesAndCounts();
        String missing = spelled(failing, true, notation, java && mode == Mode.SEARCH);
        String unwanted = spelled(failing, false, notation, false);
        boolean adds = failing.stream().anyMatch(Examples.Example::shouldMatch);
        boolean excludes = !failing.stream().allMatch(Examples.Example::shouldMatch);
        if (excludes && (!java || mode == Mode.SEARCH)) {
            return Optional.empty();
        }
        String pattern = original.pattern();
        String old = pattern.isBlank() && !java ? notation.empty() : "";
        Supplier<Sentence> words = Phrases.say(failing.size() == 1 ? "lastResort.one" : "lastResort.many");
        String opening = excludes ? "(?!" + notation.group(unwanted) + "\\z)" + notation.open() : "";
        String closing = old + (excludes ? ")" : "") + (adds ? notation.or() + missing : "");
        // The line break is for a pattern that ends in a comment.
        return Stream.of(closing, "\n" + closing)
                .map(end -> original.with(new Change(
                        List.of(TextEdit.insert(0, opening), TextEdit.insert(pattern.length(), end)), 0, words)))
                .filter(draft -> draft.isUsable() && examples.allPass(draft))
                .findFirst()
                .map(draft -> draft.toFix(words.get()));
    }

    private static String spelled(List<Examples.Example> failing, boolean side, Notation notation, boolean anchored) {
        return failing.stream()
                .filter(example -> example.shouldMatch() == side)
                .map(example -> example.text().isEmpty() ? notation.empty() : notation.literal(example.text()))
                .map(text -> anchored ? "\\A" + text + "\\z" : text)
                .collect(Collectors.joining(notation.or()));
    }
}
