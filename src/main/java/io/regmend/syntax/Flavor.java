package io.regmend.syntax;

import io.regmend.symbols.SymbolSet;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A regex language: all that the rest of Regmend may ask of one. Each has a folder under {@code flavor}. */
public interface Flavor {
    /** What holds for some flavors and not for others, besides their {@link Notation} and {@link Semantics}. */
    enum Trait {
        /** It belongs to a theory course. Its texts are words over a small alphabet, with no idioms and no groups. */
        FORMAL,
        /** Its real engine backtracks, and so can be made to stall. */
        BACKTRACKS,
        /** That engine remembers where many simple loops have failed. */
        REMEMBERS_FAILED_LOOPS,
        /** That engine takes a frame of the stack for each round of a group. */
        RECURSES_ON_ROUNDS,
        /** Flags can be switched only at the very start, and for a group. */
        SCOPED_FLAGS
    }

    /** The name on the command line and in files. */
    String id();

    /** The same for the versions of one engine. */
    default String family() {
        return id();
    }

    Set<Trait> traits();

    List<Flag> flags();

    Parser parser(String source, Dialect dialect);

    Semantics semantics(Dialect dialect);

    /** The signs that mean something only in answers to an exercise over these symbols. */
    default SymbolSet courseSigns(String symbols) {
        return SymbolSet.NONE;
    }

    /** Nothing unless a node is syntax that engines still in use lack. */
    default Optional<Novelty> novelty(Node node, SyntaxTree tree) {
        return Optional.empty();
    }

    /** The name in the window. */
    default String title() {
        return Messages.of("syntax").text("flavor." + id());
    }

    /** The same without a version. */
    default String familyTitle() {
        return Messages.of("syntax").text("family." + family());
    }

    default boolean has(Trait trait) {
        return traits().contains(trait);
    }

    /** A letter means different flags in different flavors. */
    default Optional<Flag> flag(int letter) {
        return flags().stream().filter(flag -> flag.letter() == letter).findFirst();
    }
}
