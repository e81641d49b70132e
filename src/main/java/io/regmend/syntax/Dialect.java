package io.regmend.syntax;

import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that it takes to read a pattern.
 *
 * @param alphabet its symbols as one string; empty when none is named
 * @param course the symbols of an exercise, where the textbook flavor is to read course notation such as {@code a^2}
 */
public record Dialect(Flavor flavor, Set<Flag> flags, String alphabet, Optional<String> course) {
    private static final String COURSE_SIGNS = "^⁺⁰¹²³⁴⁵⁶⁷⁸⁹U[]";

    public static final Dialect JAVA = new Dialect(Flavor.JAVA, Set.of(), "");
    public static final Dialect TEXTBOOK = new Dialect(Flavor.TEXTBOOK, Set.of(), "");
    public static final Dialect JAVASCRIPT = new Dialect(Flavor.JAVASCRIPT, Set.of(), "");
    public static final Dialect PYTHON = new Dialect(Flavor.PYTHON, Set.of(), "");

    public Dialect {
        flags = Set.copyOf(flags);
    }

    public Dialect(Flavor flavor, Set<Flag> flags, String alphabet) {
        this(flavor, flags, alphabet, Optional.empty());
    }

    /** Keeps the flags that the other flavor has too. */
    public Dialect withFlavor(Flavor other) {
        return new Dialect(
                other, flags.stream().filter(other.flags()::contains).collect(Collectors.toSet()), alphabet, course);
    }

    public Dialect withFlags(Set<Flag> others) {
        return new Dialect(flavor, others, alphabet, course);
    }

    /**
     * Sets the flags from their letters.
     *
     * @throws IllegalArgumentException with a message fit to show, for a letter that the flavor lacks
     */
    public Dialect withFlags(String letters) {
        return withFlags(letters.codePoints().mapToObj(this::flag).collect(Collectors.toSet()));
    }

    public Dialect withAlphabet(String symbols) {
        return new Dialect(flavor, flags, symbols, course);
    }

    public Dialect withCourse(String symbols) {
        return new Dialect(flavor, flags, alphabet, Optional.of(symbols));
    }

    public Dialect withoutCourse() {
        return new Dialect(flavor, flags, alphabet);
    }

    /** The signs of course notation that are in force: those that are not symbols of the exercise. */
    public SymbolSet courseSigns() {
        return course.filter(symbols -> flavor == Flavor.TEXTBOOK)
                .map(symbols -> symbols.contains("[") || symbols.contains("]") ? symbols + "[]" : symbols)
                .map(symbols -> SymbolSet.of(COURSE_SIGNS).minus(SymbolSet.of(symbols)))
                .orElse(SymbolSet.NONE);
    }

    /** Java makes a count on a count atomic. In course notation it is no such thing. */
    public Semantics semantics() {
        return courseSigns().isEmpty() ? Semantics.of(flavor, flags) : Semantics.COURSE;
    }

    public String flagLetters() {
        return letters(flags);
    }

    private Flag flag(int letter) {
        return flavor.flag(letter).orElseThrow(() -> {
            String key = flavor.flags().isEmpty() ? "flag.none" : "flag.unknown";
            return new IllegalArgumentException(
                    Messages.of("syntax").text(key, Visible.symbol(letter), flavor.id(), letters(flavor.flags())));
        });
    }

    private static String letters(Collection<Flag> flags) {
        return flags.stream().sorted().map(f -> String.valueOf(f.letter())).collect(Collectors.joining());
    }
}
