package io.regmend.flavor.python;

import static io.regmend.syntax.literal.CallReach.ANYWHERE;
import static io.regmend.syntax.literal.CallReach.COMPILES_ONLY;
import static io.regmend.syntax.literal.CallReach.START;
import static io.regmend.syntax.literal.CallReach.WHOLE_TEXT;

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

/** Python, with its module {@code re}. */
final class PythonHost implements HostLanguage {
    @Override
    public Flavor flavor() {
        return PythonFlavor.PYTHON;
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Replacement replacement(String source, List<String> groupNames) {
        return new PythonReplacements(source, groupNames, this).read();
    }

    @Override
    public CodeWriter writer() {
        return new PythonCode(this);
    }

    /** A backslash that continues the line is skipped like a comment. */
    @Override
    public int afterComment(String code, int at) {
        boolean continued = code.startsWith("\\\n", at) || code.startsWith("\\\r\n", at);
        return continued || code.startsWith("#", at) ? PieceScanner.lineEnd(code, at) : at;
    }

    @Override
    public Optional<CodeToken> literal(String code, int at, boolean afterValue) {
        return PythonStrings.read(code, at);
    }

    @Override
    public boolean joinsNeighbours() {
        return true;
    }

    @Override
    public Optional<String> asRaw(String literal) {
        String prefix = PythonStrings.prefix(literal, 0);
        return Optional.of(prefix.contains("r") ? literal : "r" + literal.substring(prefix.equals("u") ? 1 : 0));
    }

    @Override
    public Set<String> declarers() {
        return Set.of();
    }

    @Override
    public List<RegexCall> calls() {
        return List.of(
                RegexCall.library("re", "compile", COMPILES_ONLY, 1),
                RegexCall.library("re", "fullmatch", WHOLE_TEXT, 2),
                RegexCall.library("re", "match", START, 2),
                RegexCall.library("re", "search", ANYWHERE, 2),
                RegexCall.library("re", "findall", ANYWHERE, 2),
                RegexCall.library("re", "finditer", ANYWHERE, 2),
                RegexCall.library("re", "split", ANYWHERE, 3),
                RegexCall.library("re", "sub", ANYWHERE, 4),
                RegexCall.library("re", "subn", ANYWHERE, 4));
    }

    /** Leaves out {@code split}, because every string has a method of that name too. */
    @Override
    public Map<String, CallReach> uses() {
        return Map.of(
                "fullmatch", WHOLE_TEXT,
                "match", START,
                "search", ANYWHERE,
                "findall", ANYWHERE,
                "finditer", ANYWHERE,
                "sub", ANYWHERE,
                "subn", ANYWHERE);
    }

    @Override
    public Set<String> flagOwners() {
        return Set.of("re", "RegexFlag");
    }

    @Override
    public List<CodeFlag> flags() {
        return List.of(
                new CodeFlag(List.of("NOFLAG"), 0, Optional.empty(), Optional.empty()),
                CodeFlag.set(Flag.IGNORE_CASE, 2, "IGNORECASE", "I"),
                CodeFlag.unset("flag.locale", 4, "LOCALE", "L"),
                CodeFlag.set(Flag.MULTILINE, 8, "MULTILINE", "M"),
                CodeFlag.set(Flag.DOT_ALL, 16, "DOTALL", "S"),
                CodeFlag.unset("flag.default", 32, "UNICODE", "U"),
                CodeFlag.set(Flag.COMMENTS, 64, "VERBOSE", "X"),
                CodeFlag.unset("flag.debug", 128, "DEBUG"),
                CodeFlag.set(Flag.ASCII, 256, "ASCII", "A"));
    }
}
