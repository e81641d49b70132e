package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.PlainCursor;
import io.regmend.flavor.shared.ReplacementReader;
import io.regmend.symbols.Ascii;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.List;

/** Reads a replacement as {@code pcre2_substitute} does: {@code $1}, {@code $name} and {@code $$}. A backslash is plain. */
final class PcreReplacements extends ReplacementReader {
    PcreReplacements(String source, List<String> groupNames, HostLanguage language) {
        super(source, groupNames, language, "pcre.backslash");
    }

    @Override
    protected Replacement.Part part(int start, int symbol) {
        if (symbol != '$' || in.skip('$')) {
            return fixed(symbol);
        }
        boolean braced = in.skip('{');
        long number = in.number(PlainCursor.DECIMAL);
        int from = in.offset();
        while (number < 0 && Ascii.WORD.contains(in.peek())) {
            in.next();
        }
        String name = in.spanFrom(from).of(in.source());
        if ((number < 0 && name.isEmpty()) || (braced && !in.skip('}'))) {
            throw error(start, "pcre.dollar");
        }
        return number >= 0 ? numbered(start, number) : named(name).orElseThrow(() -> error(start, "noName"));
    }
}
