package io.regmend.syntax;

import io.regmend.symbols.SymbolSet;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings with which a pattern is read: its flavor, its flags and its alphabet.
 *
 * @param alphabet the symbols of the alphabet as one string; empty when none is named
 * @param course the symbols of an exercise, if a formal flavor is to read course notation such as {@code a^2}
 */
public record Dialect(Flavor flavor, Set<Flag> flags, String alphabet, Optional<String> course) {

    public Dialect {
        flags = Set.copyOf(flags);
    }

    public Dialect(Flavor flavor, Set<Flag> flags, String alphabet) {
        this(flavor, flags, alphabet, Optional.empty());
    }

    /** With no flags and no alphabet. */
    public static Dialect of(Flavor flavor) {
        return new Dialect(flavor, Set.of(), "");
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

    public Dialect with(Flag flag) {
        return withFlags(Stream.concat(flags.stream(), Stream.of(flag)).collect(Collectors.toSet()));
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

    /** The signs that are read as course notation. A sign that is a symbol of the exercise is not among them. */
    public SymbolSet courseSigns() {
        return course.map(flavor::courseSigns).orElse(SymbolSet.NONE);
    }

    public Semantics semantics() {
        return flavor.semantics(this);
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
