package io.regmend.flavor.go;

import io.regmend.flavor.shared.ReplacementReader;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.List;
import java.util.Optional;

/** Reads a replacement as {@code ReplaceAllString} does. It rejects nothing: a group that does not exist is empty. */
final class GoReplacements extends ReplacementReader {
    private static final int MOST_DIGITS = 9;

    GoReplacements(String source, List<String> groupNames, HostLanguage language) {
        super(source, groupNames, language);
    }

    /** Go takes the longest possible name, so {@code $1x} means the group "1x", not group 1. */
    @Override
    protected Replacement.Part part(int start, int symbol) {
        if (symbol != '$' || in.skip('$')) {
            return fixed(symbol);
        }
        boolean braced = in.skip('{');
        int from = in.offset();
        while (in.peek() == '_' || Character.isLetterOrDigit(in.peek())) {
            in.next();
        }
        String name = in.spanFrom(from).of(in.source());
        if (name.isEmpty() || (braced && !in.skip('}'))) {
            in.moveTo(start + 1);
            return fixed('$');
        }
        boolean number = name.length() <= MOST_DIGITS
                && Ascii.DIGIT.containsAll(SymbolSet.of(name))
                && (name.length() == 1 || !name.startsWith("0"));
        Optional<Replacement.Part> group = number
                ? Optional.of(Integer.parseInt(name))
                        .filter(given -> given <= groupCount())
                        .map(Replacement.Captured::new)
                : named(name);
        return group.orElse(new Replacement.Fixed(""));
    }
}
