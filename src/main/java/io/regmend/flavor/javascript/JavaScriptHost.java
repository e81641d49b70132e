package io.regmend.flavor.javascript;

import static io.regmend.syntax.literal.CallReach.ANYWHERE;
import static io.regmend.syntax.literal.RegexCall.Form.METHOD;
import static io.regmend.syntax.literal.RegexCall.Form.METHOD_FOR_SLASHES;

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

/** JavaScript, with {@code RegExp} and the methods of strings. */
final class JavaScriptHost implements HostLanguage {
    @Override
    public Flavor flavor() {
        return JavaScriptFlavor.JAVASCRIPT;
    }

    @Override
    public int order() {
        return 3;
    }

    @Override
    public Replacement replacement(String source, List<String> groupNames) {
        return new JavaScriptReplacements(source, groupNames, this).read();
    }

    @Override
    public CodeWriter writer() {
        return new JavaScriptCode(this);
    }

    @Override
    public int afterComment(String code, int at) {
        return PieceScanner.afterSlashComment(code, at);
    }

    @Override
    public Optional<CodeToken> literal(String code, int at, boolean afterValue) {
        return JavaScriptStrings.read(code, at, afterValue);
    }

    @Override
    public Set<String> declarers() {
        return Set.of("const", "let", "var", "static", "readonly");
    }

    @Override
    public List<RegexCall> calls() {
        return List.of(
                RegexCall.library("", "RegExp", CallReach.COMPILES_ONLY, 1),
                RegexCall.method(METHOD, "match", ANYWHERE),
                RegexCall.method(METHOD, "matchAll", ANYWHERE),
                RegexCall.method(METHOD, "search", ANYWHERE),
                RegexCall.method(METHOD_FOR_SLASHES, "replace", ANYWHERE),
                RegexCall.method(METHOD_FOR_SLASHES, "replaceAll", ANYWHERE),
                RegexCall.method(METHOD_FOR_SLASHES, "split", ANYWHERE));
    }

    @Override
    public Map<String, CallReach> uses() {
        return Map.of(
                "test", ANYWHERE,
                "exec", ANYWHERE,
                "match", ANYWHERE,
                "matchAll", ANYWHERE,
                "search", ANYWHERE,
                "replace", ANYWHERE,
                "replaceAll", ANYWHERE,
                "split", ANYWHERE);
    }

    @Override
    public Optional<String> caution(List<String> unsetFlags, Optional<String> use) {
        return Optional.of("note.stateful")
                .filter(any -> unsetFlags.contains("g") && use.orElse("test").equals("test"));
    }

    @Override
    public Set<String> flagOwners() {
        return Set.of();
    }

    @Override
    public List<CodeFlag> flags() {
        return List.of(
                CodeFlag.unset("flag.indices", 0, "d"),
                CodeFlag.unset("flag.global", 0, "g"),
                CodeFlag.set(Flag.IGNORE_CASE, 0, "i"),
                CodeFlag.set(Flag.MULTILINE, 0, "m"),
                CodeFlag.set(Flag.DOT_ALL, 0, "s"),
                CodeFlag.set(Flag.UNICODE, 0, "u"),
                CodeFlag.set(Flag.UNICODE_SETS, 0, "v"),
                CodeFlag.set(Flag.STICKY, 0, "y"));
    }
}
