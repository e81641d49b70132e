package io.regmend.syntax.literal;

import io.regmend.syntax.Flavor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The programming language in which a flavor's patterns are used. */
public interface HostLanguage {

    /** The language of a flavor. Empty for a flavor that no program uses. */
    static Optional<HostLanguage> of(Flavor flavor) {
        return flavor instanceof HostedFlavor hosted ? Optional.of(hosted.host()) : Optional.empty();
    }

    /** A pattern, and the letters of the flags that stood after it. */
    record Delimited(List<StringPiece> pieces, String flags) {}

    Flavor flavor();

    default String title() {
        return flavor().familyTitle();
    }

    /** This language as used while the document has another flavor. PHP then leaves {@code /a/i} to JavaScript. */
    default HostLanguage asGuest() {
        return this;
    }

    /** The sign that joins two strings. */
    default String joiner() {
        return "+";
    }

    /** The pattern in a string. Empty if the language needs delimiters round it, and there are none. */
    default Optional<Delimited> patternIn(List<StringPiece> string) {
        return Optional.of(new Delimited(string, ""));
    }

    /** The message key of a warning about some flags, given the method that runs the pattern if the code shows it. */
    default Optional<String> caution(List<String> unsetFlags, Optional<String> use) {
        return Optional.empty();
    }

    /** Of languages that read some code equally well, the one with the lowest number is taken. */
    int order();

    /**
     * Reads a replacement as the language's library does.
     *
     * @param groupNames the names of the pattern's groups, from group 1 on; empty for a group that has none
     * @throws ReplacementException where the library would reject it
     */
    Replacement replacement(String source, List<String> groupNames);

    /** Writes patterns in this language. */
    CodeWriter writer();

    /** Where a comment that starts at an offset ends, or that offset if none starts there. */
    int afterComment(String code, int at);

    /**
     * Decodes the literal that starts at an offset, if one does and is closed.
     *
     * @param afterValue whether a value comes just before, so that a slash would divide
     */
    Optional<CodeToken> literal(String code, int at, boolean afterValue);

    /** Whether two strings side by side are joined into one, as in Python. */
    default boolean joinsNeighbours() {
        return false;
    }

    /** The literal as a raw string, which keeps its backslashes. Empty if there is no simple way to write that. */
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
