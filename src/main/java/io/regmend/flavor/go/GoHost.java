package io.regmend.flavor.go;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Go, with its package {@code regexp}. Flags stand in the pattern. */
record GoHost() implements HostLanguage {
    @Override
    public Flavor flavor() {
        return GoFlavor.GO;
    }

    @Override
    public int order() {
        return 5;
    }

    @Override
    public Replacement replacement(String source, List<String> groupNames) {
        return new GoReplacements(source, groupNames, this).read();
    }

    @Override
    public CodeWriter writer() {
        return new GoCode();
    }

    @Override
    public int afterComment(String code, int at) {
        return PieceScanner.afterSlashComment(code, at);
    }

    @Override
    public Optional<CodeToken> literal(String code, int at, boolean afterValue) {
        return GoStrings.read(code, at);
    }

    @Override
    public Optional<String> asRaw(String literal) {
        return Optional.of("`" + literal.substring(1, literal.length() - 1) + "`")
                .filter(any -> literal.indexOf('`') < 0);
    }

    @Override
    public Set<String> declarers() {
        return Set.of("var", "const");
    }

    @Override
    public List<RegexCall> calls() {
        return Stream.of("MustCompile", "Compile", "MatchString", "Match", "MatchReader")
                .map(name -> RegexCall.library(
                        "regexp",
                        name,
                        name.endsWith("Compile") ? CallReach.COMPILES_ONLY : CallReach.ANYWHERE,
                        RegexCall.NO_FLAGS))
                .toList();
    }

    /** Every one of these methods searches anywhere in the text. */
    @Override
    public Map<String, CallReach> uses() {
        Stream<String> finders = Stream.of("Find", "FindAll")
                .flatMap(stem -> Stream.of(stem, stem + "String"))
                .flatMap(stem -> Stream.of(stem, stem + "Submatch"))
                .flatMap(stem -> Stream.of(stem, stem + "Index"));
        return Stream.concat(
                        finders,
                        Stream.of(
                                "Match",
                                "MatchString",
                                "ReplaceAll",
                                "ReplaceAllString",
                                "ReplaceAllStringFunc",
                                "ReplaceAllLiteralString",
                                "Split"))
                .collect(Collectors.toMap(name -> name, name -> CallReach.ANYWHERE));
    }

    @Override
    public Set<String> flagOwners() {
        return Set.of();
    }

    @Override
    public List<CodeFlag> flags() {
        return List.of();
    }
}
