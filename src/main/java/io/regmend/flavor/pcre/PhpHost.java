package io.regmend.flavor.pcre;

import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.literal.CallReach;
import io.regmend.syntax.literal.CodeFlag;
import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.PieceScanner;
import io.regmend.syntax.literal.RegexCall;
import io.regmend.syntax.literal.Replacement;
import io.regmend.syntax.literal.StringPiece;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * PHP, with its {@code preg_} functions. A pattern stands between delimiters inside a string, with its flags after them.
 *
 * @param readsBareSlashes whether {@code /a/i} without quotes is one of its patterns
 */
record PhpHost(boolean readsBareSlashes) implements HostLanguage {
    private static final String OPENERS = "([{<";
    private static final String CLOSERS = ")]}>";

    @Override
    public Flavor flavor() {
        return PcreFlavor.PCRE;
    }

    @Override
    public String title() {
        return "PHP";
    }

    @Override
    public HostLanguage asGuest() {
        return new PhpHost(false);
    }

    @Override
    public int order() {
        return 4;
    }

    @Override
    public Replacement replacement(String source, List<String> groupNames) {
        return new PcreReplacements(source, groupNames, this).read();
    }

    @Override
    public CodeWriter writer() {
        return new PhpCode(this);
    }

    /** The opening tag, and the backslash in {@code \preg_match}, are skipped like a comment. */
    @Override
    public int afterComment(String code, int at) {
        return code.startsWith("<?php", at)
                ? at + "<?php".length()
                : code.startsWith("\\preg_", at)
                        ? at + 1
                        : code.startsWith("# ", at)
                                ? PieceScanner.lineEnd(code, at)
                                : PieceScanner.afterSlashComment(code, at);
    }

    @Override
    public Optional<CodeToken> literal(String code, int at, boolean afterValue) {
        return readsBareSlashes && at == 0 && code.startsWith("/") ? PhpStrings.bare(code) : PhpStrings.read(code, at);
    }

    @Override
    public String joiner() {
        return ".";
    }

    @Override
    public Optional<Delimited> patternIn(List<StringPiece> string) {
        String first = string.isEmpty() ? "" : string.get(0).value();
        if (first.length() != 1
                || first.equals("\\")
                || first.isBlank()
                || Character.isLetterOrDigit(first.charAt(0))) {
            return Optional.empty();
        }
        String closer = OPENERS.contains(first) ? String.valueOf(CLOSERS.charAt(OPENERS.indexOf(first))) : first;
        int depth = 1;
        boolean escaped = false;
        for (int at = 1; at < string.size(); at++) {
            String symbol = string.get(at).value();
            depth += escaped ? 0 : symbol.equals(closer) ? -1 : symbol.equals(first) ? 1 : 0;
            escaped = !escaped && symbol.equals("\\");
            if (depth == 0) {
                String flags = string.subList(at + 1, string.size()).stream()
                        .map(StringPiece::value)
                        .collect(Collectors.joining())
                        .strip();
                return Optional.of(new Delimited(string.subList(1, at), flags))
                        .filter(inner -> !inner.pieces().isEmpty() && PhpStrings.areFlags(flags));
            }
        }
        return Optional.empty();
    }

    @Override
    public Set<String> declarers() {
        return Set.of("const", "public", "protected", "private", "static");
    }

    @Override
    public List<RegexCall> calls() {
        return Stream.of("match", "match_all", "replace", "replace_callback", "split", "grep", "filter")
                .map(name -> RegexCall.library("", "preg_" + name, CallReach.ANYWHERE, RegexCall.NO_FLAGS))
                .toList();
    }

    @Override
    public Map<String, CallReach> uses() {
        return Map.of();
    }

    @Override
    public Set<String> flagOwners() {
        return Set.of();
    }

    @Override
    public List<CodeFlag> flags() {
        return List.of(
                CodeFlag.set(Flag.IGNORE_CASE, 0, "i"),
                CodeFlag.set(Flag.MULTILINE, 0, "m"),
                CodeFlag.set(Flag.DOT_ALL, 0, "s"),
                CodeFlag.set(Flag.COMMENTS, 0, "x"),
                CodeFlag.set(Flag.UNICODE_PROPERTIES, 0, "u"),
                CodeFlag.set(Flag.UNGREEDY, 0, "U"),
                CodeFlag.unset("flag.anchored", 0, "A"),
                CodeFlag.unset("flag.dollar", 0, "D"),
                CodeFlag.unset("flag.inline", 0, "J"),
                CodeFlag.unset("flag.inline", 0, "n"),
                CodeFlag.unset("flag.idle", 0, "S"),
                CodeFlag.unset("flag.idle", 0, "X"),
                CodeFlag.unset("flag.global", 0, "g"));
    }
}
