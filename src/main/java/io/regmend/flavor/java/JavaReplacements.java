package io.regmend.flavor.java;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.flavor.shared.ReplacementReader;
import io.regmend.symbols.Ascii;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.List;

/** Reads a replacement as {@code Matcher.replaceAll} does: {@code $1}, <code>${name}</code>, and a backslash before any symbol. */
final class JavaReplacements extends ReplacementReader {

    JavaReplacements(String source, List<String> groupNames, HostLanguage language) {
        super(source, groupNames, language);
    }

    @Override
    protected Replacement.Part part(int start, int symbol) {
        if (symbol == '\\') {
            if (in.peek() == Cursor.END) {
                throw error(start, "trailing");
            }
            return fixed(in.next());
        }
        if (symbol != '$') {
            return fixed(symbol);
        }
        return in.skip('{') ? byName(start) : byNumber(start);
    }

    private Replacement.Part byName(int start) {
        StringBuilder name = new StringBuilder();
        while (Ascii.LETTER.contains(in.peek()) || Ascii.DIGIT.contains(in.peek())) {
            name.appendCodePoint(in.next());
        }
        if (!in.skip('}')) {
            throw error(start, "java.unclosed");
        }
        return named(name.toString()).orElseThrow(() -> error(start, "noName"));
    }

    /** Reads a group's number. {@code $12} means group 12 only if the pattern has twelve groups. */
    private Replacement.Part byNumber(int start) {
        long group = in.number(PlainCursor.DECIMAL, 1, 1);
        if (group < 0) {
            throw error(start, "java.dollar");
        }
        while (in.seesDigit(PlainCursor.DECIMAL)
                && group * PlainCursor.DECIMAL + Ascii.digit(in.peek(), PlainCursor.DECIMAL) <= groupCount()) {
            group = group * PlainCursor.DECIMAL + in.number(PlainCursor.DECIMAL, 1, 1);
        }
        return numbered(start, group);
    }
}
