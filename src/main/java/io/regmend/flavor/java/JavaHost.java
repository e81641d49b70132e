package io.regmend.flavor.java;

import static io.regmend.syntax.literal.CallReach.ANYWHERE;
import static io.regmend.syntax.literal.CallReach.COMPILES_ONLY;
import static io.regmend.syntax.literal.CallReach.START;
import static io.regmend.syntax.literal.CallReach.WHOLE_TEXT;
import static io.regmend.syntax.literal.RegexCall.Form.METHOD;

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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Java, with {@code java.util.regex} and the methods of {@code String}. */
record JavaHost(Flavor flavor) implements HostLanguage {

    @Override
    public int order() {
        return 1;
    }

    @Override
    public Replacement replacement(String source, List<String> groupNames) {
        return new JavaReplacements(source, groupNames, this).read();
    }

    @Override
    public CodeWriter writer() {
        return new JavaCode(this);
    }

    @Override
    public int afterComment(String code, int at) {
        return PieceScanner.afterSlashComment(code, at);
    }

    @Override
    public Optional<CodeToken> literal(String code, int at, boolean afterValue) {
        return JavaStrings.read(code, at);
    }

    @Override
    public Set<String> declarers() {
        return Set.of("String", "var");
    }

    @Override
    public List<RegexCall> calls() {
        return List.of(
                RegexCall.library("Pattern", "compile", COMPILES_ONLY, 1),
                RegexCall.library("Pattern", "matches", WHOLE_TEXT, RegexCall.NO_FLAGS),
                RegexCall.library("@", "Pattern", WHOLE_TEXT, RegexCall.NO_FLAGS),
                RegexCall.method(METHOD, "matches", WHOLE_TEXT),
                RegexCall.method(METHOD, "replaceAll", ANYWHERE),
                RegexCall.method(METHOD, "replaceFirst", ANYWHERE),
                RegexCall.method(METHOD, "split", ANYWHERE),
                RegexCall.method(METHOD, "useDelimiter", ANYWHERE));
    }

    @Override
    public Map<String, CallReach> uses() {
        return Map.ofEntries(
                Map.entry("matches", WHOLE_TEXT),
                Map.entry("asMatchPredicate", WHOLE_TEXT),
                Map.entry("lookingAt", START),
                Map.entry("find", ANYWHERE),
                Map.entry("results", ANYWHERE),
                Map.entry("asPredicate", ANYWHERE),
                Map.entry("replaceAll", ANYWHERE),
                Map.entry("replaceFirst", ANYWHERE),
                Map.entry("split", ANYWHERE),
                Map.entry("splitAsStream", ANYWHERE));
    }

    @Override
    public Set<String> flagOwners() {
        return Set.of("Pattern", "Flag");
    }

    @Override
    public List<CodeFlag> flags() {
        return List.of(
                CodeFlag.set(Flag.UNIX_LINES, 1, "UNIX_LINES"),
                CodeFlag.set(Flag.IGNORE_CASE, 2, "CASE_INSENSITIVE"),
                CodeFlag.set(Flag.COMMENTS, 4, "COMMENTS"),
                CodeFlag.set(Flag.MULTILINE, 8, "MULTILINE"),
                CodeFlag.unset("flag.literal", 16, "LITERAL"),
                CodeFlag.set(Flag.DOT_ALL, 32, "DOTALL"),
                CodeFlag.set(Flag.UNICODE_CASE, 64, "UNICODE_CASE"),
                CodeFlag.unset("flag.canonical", 128, "CANON_EQ"),
                CodeFlag.set(Flag.UNICODE_CLASSES, 256, "UNICODE_CHARACTER_CLASS"));
    }
}
