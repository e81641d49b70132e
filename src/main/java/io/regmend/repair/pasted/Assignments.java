package io.regmend.repair.pasted;

import io.regmend.syntax.literal.HostLanguage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The variables that the pasted code sets. A pattern is often stored in one, a line above the call that uses it. */
final class Assignments {
    /**
     * One assignment.
     *
     * @param declared whether a word of this language, such as {@code const}, stands before the name
     * @param spaced whether a space follows the equals sign, unlike in an attribute such as {@code href="…"}
     */
    record Assignment(String name, TokenRun value, boolean declared, boolean spaced) {}

    private final List<Assignment> all = new ArrayList<>();
    private final Map<String, Optional<TokenRun>> values = new HashMap<>();

    Assignments(TokenRun code, HostLanguage language) {
        int brackets = 0;
        int valueEnd = 0;
        for (int at = 0; at < code.size(); at++) {
            brackets = Math.max(0, brackets + (code.has(at, "(") ? 1 : code.has(at, ")") ? -1 : 0));
            if (brackets > 0 || !code.has(at, "=") || code.has(at + 1, "=") || code.has(at + 1, ">")) {
                continue;
            }
            boolean grows = code.has(at - 1, language.joiner());
            int name = code.has(at - 2, ":") ? at - 3 : grows || code.has(at - 1, ":") ? at - 2 : at - 1;
            if (code.isWord(name) && (grows || at < valueEnd)) {
                values.put(code.text(name), Optional.empty());
            } else if (code.isWord(name)) {
                valueEnd = end(code, at + 1);
                boolean declared =
                        code.isWord(name - 1) && !code.gapBefore(name).contains("\n");
                TokenRun value = code.part(at + 1, valueEnd);
                values.merge(code.text(name), Optional.of(value), (first, second) -> Optional.empty());
                if (!declared || language.declarers().contains(code.text(name - 1))) {
                    all.add(new Assignment(
                            code.text(name),
                            value,
                            declared,
                            !code.gapBefore(at + 1).isEmpty()));
                }
            }
        }
    }

    List<Assignment> all() {
        return all;
    }

    /** The value of a run that is just a variable. The variable must be set exactly once, before the run. */
    Optional<TokenRun> valueOf(TokenRun run) {
        return run.size() == 1 && run.isWord(0)
                ? values.getOrDefault(run.text(0), Optional.empty())
                        .filter(value -> value.size() > 0
                                && value.get(value.size() - 1).span().end()
                                        <= run.get(0).span().start())
                : Optional.empty();
    }

    /** Where a value ends: with its statement, or with its line unless the next line clearly continues it. */
    private static int end(TokenRun code, int start) {
        int at = start;
        while (at < code.size() && !";,)]}".contains(code.text(at))) {
            boolean goesOn = at == start
                    || code.has(at - 1, "+")
                    || code.has(at - 1, ".")
                    || "+.?:".contains(code.text(at))
                    || code.gapBefore(at).contains("\\");
            if (!goesOn && code.gapBefore(at).contains("\n")) {
                break;
            }
            at = code.after(at);
        }
        return at;
    }
}
