package io.regmend.repair.search;

import io.regmend.match.Mode;
import io.regmend.repair.Example;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Proposal;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes a fix by listing the failing examples: for "ac", {@code ab} becomes {@code ab|ac}. Such a fix teaches nothing,
 * but it means that there is nearly always some fix.
 */
final class LastResort {

    /** Nobody would read a pattern that spells out more, such as forty lines of a log. */
    private static final int MOST_SPELLED = 2_000;

    private LastResort() {}

    /**
     * The draft with the failing examples spelled out. Empty if they are too long, or if a text must be shut out and the
     * flavor has no lookahead.
     */
    static Optional<Draft> on(Draft draft, List<Example> failing) {
        Notation notation = draft.matcher().expression().syntax().notation();
        boolean search = draft.setting().mode() == Mode.SEARCH;
        boolean guards = notation.has(Notation.Construct.LOOKAROUND);
        // Under the m flag, ^ and $ hold at every line, so lookarounds stand in for them.
        boolean lines = draft.setting().dialect().flags().contains(Flag.MULTILINE);
        String start = !search || !guards ? "" : lines ? "(?<![\\s\\S])" : "^";
        String end = lines && notation.textEnd().equals("$") ? "(?![\\s\\S])" : notation.textEnd();
        List<String> missing = spelled(failing, true, notation);
        List<String> unwanted = spelled(failing, false, notation);
        if ((!unwanted.isEmpty() && !guards)
                || failing.stream()
                                .mapToLong(example -> example.text().length())
                                .sum()
                        > MOST_SPELLED) {
            return Optional.empty();
        }
        String opening = unwanted.isEmpty()
                ? ""
                : start + "(?!" + notation.group(String.join("|", unwanted)) + end + ")" + (search ? "[\\s\\S]*?" : "")
                        + notation.open();
        String closing = (draft.pattern().isBlank() ? notation.empty() : "")
                + (unwanted.isEmpty() ? "" : ")")
                + missing.stream()
                        .map(text -> notation.or() + start + text + (search ? end : ""))
                        .collect(Collectors.joining());
        int first = afterFlags(draft.matcher().expression().syntax().root());
        // If the pattern ends in a comment, a line break has to come first. Try both ways.
        return Stream.of(closing, "\n" + closing)
                .map(last -> Stream.of(
                                TextEdit.insert(first, opening),
                                TextEdit.insert(draft.pattern().length(), last))
                        .filter(edit -> !edit.replacement().isEmpty())
                        .toList())
                .flatMap(edits -> draft
                        .with(Proposal.of("lastResort", edits)
                                .saying(Phrases.say(failing.size() == 1 ? "lastResort.one" : "lastResort.many")))
                        .stream())
                .filter(spelled -> failing.stream().allMatch(spelled::passes))
                .findFirst();
    }

    /** The offset after a leading {@code (?i)}. Nothing may be inserted before it, because Python needs it first. */
    private static int afterFlags(Node node) {
        if (node instanceof Node.FlagSwitch) {
            return node.span().end();
        }
        boolean row = node instanceof Node.Sequence || node instanceof Node.Choice;
        return row && !node.children().isEmpty() ? afterFlags(node.children().get(0)) : 0;
    }

    private static List<String> spelled(List<Example> failing, boolean side, Notation notation) {
        return failing.stream()
                .filter(example -> example.shouldMatch() == side)
                .map(example -> example.text().isEmpty() ? notation.empty() : notation.literal(example.text()))
                .toList();
    }
}
