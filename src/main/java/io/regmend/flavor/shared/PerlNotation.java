package io.regmend.flavor.shared;

import java.util.Locale;
import java.util.Optional;

/** The notation shared by the flavors that follow Perl: <code>\x{…}</code>, {@code \p{L}} and {@code \z}. */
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
