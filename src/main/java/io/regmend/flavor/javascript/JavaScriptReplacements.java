package io.regmend.flavor.javascript;

import io.regmend.flavor.shared.PlainCursor;
import io.regmend.flavor.shared.ReplacementReader;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.List;
import java.util.Optional;

/** Reads a replacement as {@code String.replace} does. It rejects nothing: a {@code $} that means nothing stays a {@code $}. */
final class JavaScriptReplacements extends ReplacementReader {

    JavaScriptReplacements(String source, List<String> groupNames, HostLanguage language) {
        super(source, groupNames, language);
    }

    @Override
    protected Replacement.Part part(int start, int symbol) {
        if (symbol != '$' || in.skip('$')) {
            return fixed(symbol);
        } else if (in.skip('&')) {
            return new Replacement.Captured(0);
        } else if (in.skip('`')) {
            return Replacement.Beside.BEFORE;
        } else if (in.skip('\'')) {
            return Replacement.Beside.AFTER;
        }
        Optional<Replacement.Part> group = hasNames() && in.skip('<')
                ? in.upTo('>').map(name -> named(name).orElse(new Replacement.Fixed("")))
                : byNumber(start, 2).or(() -> byNumber(start, 1));
        if (group.isEmpty()) {
            in.moveTo(start + 1);
        }
        return group.orElse(fixed('$'));
    }

    private Optional<Replacement.Part> byNumber(int start, int digits) {
        in.moveTo(start + 1);
        long group = in.number(PlainCursor.DECIMAL, digits, digits);
        return group >= 1 && group <= groupCount() ? Optional.of(numbered(start, group)) : Optional.empty();
    }
}
