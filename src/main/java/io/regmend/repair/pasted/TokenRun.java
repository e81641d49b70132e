package io.regmend.repair.pasted;

import io.regmend.syntax.literal.CodeToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Some tokens in a row, with their brackets paired. Testing an index outside the run finds nothing, and is no error.
 */
final class TokenRun {
    private final String code;
    private final List<CodeToken> all;

    /** For each opening bracket, the index of the bracket that closes it. For any other token, 0. */
    private final int[] closers;

    private final int from;
    private final int to;

    private TokenRun(String code, List<CodeToken> all, int[] closers, int from, int to) {
        this.code = code;
        this.all = all;
        this.closers = closers;
        this.from = from;
        this.to = to;
    }

    /** Pairs the brackets. One may stay open, as in a pasted line that begins with {@code if} and ends in a brace. */
    static TokenRun of(String code, List<CodeToken> tokens) {
        int[] closers = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); at++) {
            if ("([{".contains(tokens.get(at).text())) {
                open.push(at);
            } else if (")]}".contains(tokens.get(at).text()) && !open.isEmpty()) {
                closers[open.pop()] = at;
            }
        }
        return new TokenRun(code, tokens, closers, 0, tokens.size());
    }

    /** All of the code, of which this run may be a part. */
    String code() {
        return code;
    }

    int size() {
        return to - from;
    }

    List<CodeToken> tokens() {
        return all.subList(from, to);
    }

    CodeToken get(int at) {
        return tokens().get(at);
    }

    String text(int at) {
        return at < 0 || at >= size() ? "" : get(at).text();
    }

    /** The run as it is written. */
    String text() {
        return size() == 0 ? "" : get(0).span().through(get(size() - 1).span()).of(code);
    }

    /** The spaces and comments before a token. */
    String gapBefore(int at) {
        return at <= 0 || at >= size()
                ? ""
                : code.substring(get(at - 1).span().end(), get(at).span().start());
    }

    /** Whether these tokens come one after the other, starting at an index. */
    boolean has(int at, String... texts) {
        return IntStream.range(0, texts.length).allMatch(next -> text(at + next).equals(texts[next]));
    }

    boolean isWord(int at) {
        return at >= 0 && at < size() && get(at).kind() == CodeToken.Kind.WORD;
    }

    boolean isLiteral(int at) {
        return at >= 0 && at < size() && get(at).isLiteral();
    }

    TokenRun part(int start, int end) {
        return new TokenRun(code, all, closers, from + start, from + end);
    }

    /** The index after a token. For an opening bracket, the index after its closing bracket. */
    int after(int at) {
        int closer = closers[from + at];
        return closer > 0 && closer < to ? closer + 1 - from : at + 1;
    }

    /** The tokens inside the round brackets that open at an index. */
    Optional<TokenRun> inside(int at) {
        return has(at, "(") && after(at) > at + 1 ? Optional.of(part(at + 1, after(at) - 1)) : Optional.empty();
    }

    /** The run without any round brackets that enclose all of it. */
    TokenRun bare() {
        TokenRun run = this;
        while (run.size() > 1 && run.has(0, "(") && run.after(0) == run.size()) {
            run = run.part(1, run.size() - 1);
        }
        return run;
    }

    /** Splits the run at the separators, except inside brackets. */
    List<TokenRun> split(String... separators) {
        List<TokenRun> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < size(); at = after(at)) {
            if (List.of(separators).contains(text(at))) {
                parts.add(part(start, at));
                start = at + 1;
            }
        }
        parts.add(part(start, size()));
        return parts;
    }

    /** Whether the run's value depends on a condition, so that no part of it is certain. */
    boolean isConditional() {
        return split("?", "if", "or", "and", "&").size() > 1
                || IntStream.iterate(0, at -> at < size(), this::after).anyMatch(at -> has(at, "|", "|"));
    }
}
