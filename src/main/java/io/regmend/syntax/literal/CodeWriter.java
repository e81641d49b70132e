package io.regmend.syntax.literal;

import io.regmend.symbols.Ascii;
import io.regmend.syntax.Flag;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a pattern as code in one language. The pattern must be in that language's flavor. */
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

    /** The pattern as a string, or as a regex literal with its flags if the language has those. */
    String literal(Use use);

    /** Code that sets the variable {@code matches} to whether {@code text} matches. */
    String snippet(Use use);

    /** Code that sets {@code result} to {@code text} with every match replaced. The replacement is in this flavor. */
    String replacing(Use use, String replacement);

    /** One part of a replacement in this language's syntax. Empty if the language cannot express it. */
    Optional<String> replacementPart(Replacement.Part part, boolean beforeDigit);

    /** A whole replacement in this language's syntax. Empty if the language cannot express some part. */
    default Optional<String> replacement(Replacement replacement) {
        StringBuilder written = new StringBuilder();
        List<Replacement.Part> parts = replacement.parts().stream()
                .filter(part -> !part.equals(new Replacement.Fixed("")))
                // Groups that share a name are in different alternatives, so all but one are empty.
                .flatMap(part -> part instanceof Replacement.FirstCaptured first
                        ? first.groups().stream().<Replacement.Part>map(Replacement.Captured::new)
                        : Stream.of(part))
                .toList();
        for (int i = 0; i < parts.size(); i++) {
            boolean beforeDigit = i + 1 < parts.size()
                    && parts.get(i + 1) instanceof Replacement.Fixed next
                    && Ascii.DIGIT.contains(next.text().charAt(0));
            Optional<String> part = replacementPart(parts.get(i), beforeDigit);
            if (part.isEmpty()) {
                return part;
            }
            written.append(part.get());
        }
        return Optional.of(written.toString());
    }

    /** A JUnit 5 test with an assertion for each example, in a language that can have one. */
    default Optional<Function<Use, String>> junitTest() {
        return Optional.empty();
    }
}
