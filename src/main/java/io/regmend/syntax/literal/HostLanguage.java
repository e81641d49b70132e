package io.regmend.syntax.literal;

import io.regmend.syntax.Flavor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The programming language round a flavor's patterns. To add one, write it and list it here. */
public interface HostLanguage {
    static List<HostLanguage> all() {
        return List.of(new JavaHost(), new PythonHost(), new JavaScriptHost());
    }

    /** Nothing for the textbook flavor. */
    static Optional<HostLanguage> of(Flavor flavor) {
        return all().stream().filter(language -> language.flavor() == flavor).findFirst();
    }

    Flavor flavor();

    /** Where a comment that starts at an offset ends, or that offset if none starts there. */
    int afterComment(String code, int at);

    /**
     * Decodes the literal that starts at an offset, if one does and is closed.
     *
     * @param afterValue whether a value comes just before, so that a slash would divide
     */
    Optional<CodeToken> literal(String code, int at, boolean afterValue);

    /** Whether two strings side by side are one. */
    default boolean joinsNeighbours() {
        return false;
    }

    /** The literal as a raw string, which keeps its backslashes, if a prefix is all that it takes. */
    default Optional<String> asRaw(String literal) {
        return Optional.empty();
    }

    /** The words that can stand just before the name of a new variable. */
    Set<String> declarers();

    List<RegexCall> calls();

    /** The methods that run a compiled pattern, by name. */
    Map<String, CallReach> uses();

    /** What may stand before the name of a flag, as {@code re} in {@code re.I}. Empty where flags are letters. */
    Set<String> flagOwners();

    List<CodeFlag> flags();
}
