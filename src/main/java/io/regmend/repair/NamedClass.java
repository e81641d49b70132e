package io.regmend.repair;

import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.SymbolSet;
import io.regmend.words.Sentence;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** The classes that people think in, smallest first: a digit stands for all digits, a capital for all capitals. */
@SuppressWarnings("ImmutableEnumChecker") // A SymbolSet is immutable.
enum NamedClass {
    DIGIT(JavaClasses.DIGIT, "\\d", "0-9"),
    LOWER(JavaClasses.LOWER, "[a-z]", "a-z"),
    UPPER(JavaClasses.UPPER, "[A-Z]", "A-Z"),
    SPACE(JavaClasses.SPACE, "\\s", "\\s"),
    LETTER(JavaClasses.LETTER, "[A-Za-z]", "A-Za-z"),
    WORD(JavaClasses.WORD, "\\w", "\\w");

    private final SymbolSet symbols;
    private final String operand;
    private final String members;

    NamedClass(SymbolSet symbols, String operand, String members) {
        this.symbols = symbols;
        this.operand = operand;
        this.members = members;
    }

    /** The smallest that holds all the symbols. */
    static Optional<NamedClass> holding(SymbolSet symbols) {
        return Arrays.stream(values())
                .filter(named -> named.symbols.containsAll(symbols))
                .findFirst();
    }

    /** The kind that a letter or digit is a sample of. */
    static Optional<NamedClass> of(int symbol) {
        return Stream.of(DIGIT, LOWER, UPPER)
                .filter(named -> named.symbols.contains(symbol))
                .findFirst();
    }

    /** The symbols, with all of its kind for each letter and digit. */
    static SymbolSet kindsIn(SymbolSet symbols) {
        return Stream.of(DIGIT, LOWER, UPPER)
                .map(NamedClass::symbols)
                .filter(symbols::overlaps)
                .reduce(symbols, SymbolSet::union);
    }

    SymbolSet symbols() {
        return symbols;
    }

    /** On its own, as the pattern's author spells it. */
    String operand(String pattern) {
        return this == DIGIT && pattern.contains("0-9") && !pattern.contains("\\d") ? "[0-9]" : operand;
    }

    /** Between the brackets of a class, as that class's author spells it. */
    String members(String bracketed) {
        return this == DIGIT && bracketed.contains("\\") && !bracketed.contains("-") ? operand : members;
    }

    /** "digits", and so on. */
    Sentence plural() {
        return Phrases.say("class." + name() + ".many").get();
    }

    /** "digit", and so on. */
    Sentence singular() {
        return Phrases.say("class." + name() + ".one").get();
    }
}
