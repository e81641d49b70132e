package io.regmend.flavor.shared;

import java.util.Locale;
import java.util.Optional;

/** What the flavors that follow Perl write alike: a symbol by its number, any letter, and the very end. */
public interface PerlNotation extends BracketNotation {
    @Override
    default String numbered(int symbol) {
        return String.format(Locale.ROOT, "\\x{%X}", symbol);
    }

    @Override
    default Optional<String> anyLetter() {
        return Optional.of("\\p{L}");
    }

    @Override
    default String textEnd() {
        return "\\z";
    }
}
