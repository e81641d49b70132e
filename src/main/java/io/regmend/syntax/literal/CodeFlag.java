package io.regmend.syntax.literal;

import io.regmend.syntax.Flag;
import java.util.List;
import java.util.Optional;

/**
 * A flag as a program writes it.
 *
 * @param names the usual one first
 * @param bit its value where flags are numbers, else 0
 * @param flag what is set for it, if anything
 * @param whyNot the message key of the reason that it is not set as it stands, if it is not
 */
public record CodeFlag(List<String> names, int bit, Optional<Flag> flag, Optional<String> whyNot) {
    public static CodeFlag set(Flag flag, int bit, String... names) {
        return new CodeFlag(List.of(names), bit, Optional.of(flag), Optional.empty());
    }

    public static CodeFlag unset(String whyNot, int bit, String... names) {
        return new CodeFlag(List.of(names), bit, Optional.empty(), Optional.of(whyNot));
    }
}
