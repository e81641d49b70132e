package io.regmend.syntax.literal;

import io.regmend.syntax.Flag;
import java.util.List;
import java.util.Optional;

/**
 * A flag as a program writes it.
 *
 * @param names the flag's names, with the usual one first
 * @param bit its value in a language whose flags are numbers; otherwise 0
 * @param flag the flag that Regmend sets for it, if any
 * @param whyNot if Regmend does not set it, the message key of the reason
 */
public record CodeFlag(List<String> names, int bit, Optional<Flag> flag, Optional<String> whyNot) {
    public static CodeFlag set(Flag flag, int bit, String... names) {
        return new CodeFlag(List.of(names), bit, Optional.of(flag), Optional.empty());
    }

    public static CodeFlag unset(String whyNot, int bit, String... names) {
        return new CodeFlag(List.of(names), bit, Optional.empty(), Optional.of(whyNot));
    }
}
