package io.regmend.repair.pasted;

import io.regmend.syntax.Span;
import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.CodeToken.Kind;
import io.regmend.syntax.literal.HostLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Splits code into tokens, in linear time. Most patterns are not code, and are rejected at their first backslash. */
final class CodeLexer {
    private static final String SIGNS = "()[]{},;.=+-*/%|&!?:<>@^~";
    private static final Set<String> BEFORE_VALUES = Set.of("return", "case", "yield", "default");

    private CodeLexer() {}

    static Optional<List<CodeToken>> tokens(String code, HostLanguage language) {
        List<CodeToken> tokens = new ArrayList<>();
        int at = 0;
        while (at < code.length()) {
            int blank = isSpace(code.charAt(at)) ? at + 1 : language.afterComment(code, at);
            if (blank > at) {
                at = blank;
                continue;
            }
            int start = at;
            boolean afterValue = !tokens.isEmpty() && isValue(tokens.get(tokens.size() - 1));
            Optional<CodeToken> token = language.literal(code, at, afterValue).or(() -> other(code, start, afterValue));
            if (token.isEmpty()) {
                return Optional.empty();
            }
            tokens.add(token.get());
            at = token.get().span().end();
        }
        return Optional.of(tokens);
    }

    /** Reads a word or a sign. A stray slash is an error, and so is a comment that is never closed. */
    private static Optional<CodeToken> other(String code, int start, boolean afterValue) {
        int end = start;
        while (end < code.length() && Character.isJavaIdentifierPart(code.charAt(end))) {
            end++;
        }
        if (end > start) {
            return Optional.of(CodeToken.of(Kind.WORD, code, new Span(start, end)));
        }
        boolean stray = code.charAt(start) == '/' && (!afterValue || code.startsWith("/*", start));
        return SIGNS.indexOf(code.charAt(start)) < 0 || stray
                ? Optional.empty()
                : Optional.of(CodeToken.of(Kind.SIGN, code, new Span(start, start + 1)));
    }

    private static boolean isValue(CodeToken token) {
        return token.kind() == Kind.SIGN ? ")]}".contains(token.text()) : !BEFORE_VALUES.contains(token.text());
    }

    /** Code from a web page is often indented with no-break spaces. */
    private static boolean isSpace(char symbol) {
        return Character.isWhitespace(symbol) || Character.isSpaceChar(symbol);
    }
}
