package io.regmend.syntax;

import io.regmend.symbols.SymbolSet;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Spells new pieces of a pattern in its flavor. "a or b" is {@code a|b} in Java, and can be {@code a+b} in a textbook.
 * Where a flavor has several spellings, the notation follows the one that the pattern's author used.
 */
public interface Notation {
    /** What not every flavor can write. */
    enum Construct {
        /** Classes in square brackets. */
        CLASSES,
        /** Quantifiers other than the star. */
        COUNTS,
        /** Anchors. */
        ASSERTIONS,
        LOOKAROUND,
        /** Escapes that end in a number, such as {@code \1}. A digit written after one would become part of it. */
        NUMBERED_ESCAPES
    }

    String literal(int symbol);

    default String literal(String text) {
        return text.codePoints().mapToObj(this::literal).collect(Collectors.joining());
    }

    /** The operator between alternatives. */
    String or();

    /** The empty word as an alternative, which may be no text at all. */
    String empty();

    /** Opens brackets that group without capturing, so that the capturing groups keep their numbers. */
    String open();

    default String group(String inner) {
        return open() + inner + ")";
    }

    /** Opens a capturing group that has a name. */
    default String named(String name) {
        return "(?<" + name + ">";
    }

    /** A backreference by name. */
    default String reference(String name) {
        return "\\k<" + name + ">";
    }

    /** An operand under a quantifier. The operand must be one symbol, class or group. */
    String repeat(String operand, Quantifier quantifier);

    /** One operand that matches any symbol of the set. */
    String anyOf(SymbolSet symbols);

    /**
     * The set as it stands between the brackets of a class, as {@code a-c}. A flavor with no classes writes a choice.
     */
    String members(SymbolSet symbols);

    /** As {@link #members}, but writes rare symbols by their numbers. This is for ranges that the user did not type. */
    default String numberedMembers(SymbolSet symbols) {
        return members(symbols);
    }

    /** The class of the letters of all scripts, if the flavor has one. */
    default Optional<String> anyLetter() {
        return Optional.empty();
    }

    /** The anchor that holds at the very end of the text, and not before a last line break. */
    default String textEnd() {
        return "";
    }

    /** Whether a quantifier may directly follow an anchor or a lookaround, as in {@code ^*}. */
    default boolean repeatsBareAssertions() {
        return false;
    }

    /** Whether a quantifier may directly follow a lookaround, as in {@code (?=a)*}. */
    default boolean repeatsBareLookarounds() {
        return repeatsBareAssertions();
    }

    boolean has(Construct construct);

    /** Removes the empty quotes, {@code \Q\E}, that edits have left in a pattern. */
    default String withoutEmptyQuotes(String pattern) {
        return pattern;
    }
}
