package io.regmend.syntax;

import io.regmend.symbols.SymbolSet;
import java.util.Optional;
import java.util.stream.Collectors;

/** How new pieces of a pattern are spelled: in its flavor, and where there is a choice, as its author does. */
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
        /** Escapes that end in a number, which a digit after them would join. */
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

    /** Opens brackets that only group, so that the numbers of capturing groups stay. */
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

    /** The set as it stands between the brackets of a class, or where there are none, of a choice. */
    String members(SymbolSet symbols);

    /** The same with rare symbols by their numbers, for ranges that nobody typed. */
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

    /** Whether a quantifier may follow an anchor or a lookaround that has no brackets round it. */
    default boolean repeatsBareAssertions() {
        return false;
    }

    /** The same for a lookaround alone. */
    default boolean repeatsBareLookarounds() {
        return repeatsBareAssertions();
    }

    boolean has(Construct construct);

    /** A pattern without the quotes that edits have left with nothing in them. */
    default String withoutEmptyQuotes(String pattern) {
        return pattern;
    }
}
