package io.regmend.syntax.literal;

import io.regmend.syntax.Flag;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes a pattern as code. It is not translated, so in another flavor's language it may match other texts. */
public interface CodeWriter {
    /**
     * A pattern, and how it is to be used.
     *
     * @param accept the texts that should match, and {@code reject} those that should not
     */
    record Use(String pattern, Set<Flag> flags, CallReach reach, List<String> accept, List<String> reject) {
        public boolean searches() {
            return reach == CallReach.ANYWHERE;
        }
    }

    /** A string, or where the language has one, a literal with its flags. */
    String literal(Use use);

    /** Sets {@code matches} to whether {@code text} does. */
    String snippet(Use use);

    /** A JUnit 5 test with an assertion for each example, in a language that can have one. */
    default Optional<Function<Use, String>> junitTest() {
        return Optional.empty();
    }
}
