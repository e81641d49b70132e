package io.regmend.syntax;

import io.regmend.symbols.SymbolSet;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A regex language, such as Python's. The rest of Regmend knows a flavor only through this interface. Each flavor has a
 * folder under {@code flavor}.
 */
public interface Flavor {
    /** What holds for some flavors and not for others, besides their {@link Notation} and {@link Semantics}. */
    enum Trait {
        /** It belongs to a theory course. Its texts are words over a small alphabet, with no idioms and no groups. */
        FORMAL,
        /** Its real engine backtracks, and so can be made to stall. */
        BACKTRACKS,
        /** Its real engine remembers where many simple loops have failed, and does not try them there again. */
        REMEMBERS_FAILED_LOOPS,
        /** Its real engine uses a stack frame for each round of a group, so a long text can overflow the stack. */
        RECURSES_ON_ROUNDS,
        /** Flags can be switched only at the very start of the pattern, or for a group as in {@code (?i:a)}. */
        SCOPED_FLAGS
    }

    /** The name on the command line and in files. */
    String id();

    /** An id that all versions of one engine share. */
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

    /** The engine version that a node needs, if older versions that are still in use lack its syntax. */
    default Optional<Novelty> novelty(Node node, SyntaxTree tree) {
        return Optional.empty();
    }

    /** The name in the window. */
    default String title() {
        return Messages.of("syntax").text("flavor." + id());
    }

    /** The name in the window, without a version. */
    default String familyTitle() {
        return Messages.of("syntax").text("family." + family());
    }

    default boolean has(Trait trait) {
        return traits().contains(trait);
    }

    /** The flag that a letter stands for. The same letter can mean different flags in different flavors. */
    default Optional<Flag> flag(int letter) {
        return flags().stream().filter(flag -> flag.letter() == letter).findFirst();
    }
}
