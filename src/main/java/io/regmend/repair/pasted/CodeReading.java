package io.regmend.repair.pasted;

import io.regmend.flavor.Flavors;
import io.regmend.repair.pasted.PatternSite.Evidence;
import io.regmend.syntax.literal.CallReach;
import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.RegexCall;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A text read as code of one language, with the places where the code has a pattern. */
final class CodeReading {
    private static final Set<String> PATTERN_ARGUMENTS = Set.of("pattern", "regex", "regexp");

    /** Bounds the work on a whole file. */
    private static final int MOST_SITES = 50;

    private final HostLanguage language;
    private final TokenRun code;
    private final Assignments variables;
    private final List<PatternSite> sites;

    private CodeReading(HostLanguage language, TokenRun code) {
        this.language = language;
        this.code = code;
        variables = new Assignments(code, language);
        sites = Stream.of(
                        IntStream.range(0, code.size()).mapToObj(this::siteAt).flatMap(Optional::stream),
                        variables.all().stream().flatMap(assignment -> assigned(assignment).stream()),
                        bare().stream(),
                        IntStream.range(0, code.size()).mapToObj(this::labelled).flatMap(Optional::stream))
                .map(found -> found.limit(MOST_SITES).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The result is empty unless the text is code of this language and has a pattern in it. */
    static Optional<CodeReading> of(String text, HostLanguage language) {
        return CodeLexer.tokens(text, language)
                .map(tokens -> TokenRun.of(text, tokens))
                .filter(code -> !Lookalikes.hasRegexSigns(code) && !isForeign(code, language))
                .map(code -> new CodeReading(language, code))
                .filter(reading -> !reading.sites.isEmpty());
    }

    HostLanguage language() {
        return language;
    }

    String text() {
        return code.code();
    }

    Assignments variables() {
        return variables;
    }

    /** The site with the best evidence. Of equally good sites, the first. */
    PatternSite site() {
        return sites.stream().max(Comparator.comparing(PatternSite::evidence)).orElseThrow();
    }

    long patternCount() {
        return sites.stream().map(PatternSite::start).distinct().count();
    }

    /** The method that runs the compiled pattern. If there are several, they must agree on how much has to match. */
    Optional<String> use() {
        List<String> methods = IntStream.range(0, code.size())
                .filter(this::isUse)
                .mapToObj(at -> code.text(at + 1))
                .toList();
        return patternCount() == 1
                        && methods.stream().map(language.uses()::get).distinct().count() == 1
                ? Optional.of(methods.get(0))
                : Optional.empty();
    }

    /**
     * Whether the code has another language's keyword. {@code const p = s.split(",")} is not Java, despite the call.
     */
    private static boolean isForeign(TokenRun code, HostLanguage language) {
        return IntStream.range(0, code.size())
                .filter(at -> code.isWord(at) && code.isWord(at + 1) && code.has(at + 2, "="))
                .filter(at -> !code.gapBefore(at + 1).contains("\n"))
                .mapToObj(code::text)
                .anyMatch(word -> !language.declarers().contains(word)
                        && Flavors.hosts().stream()
                                .anyMatch(other -> other.declarers().contains(word)));
    }

    private boolean isUse(int dot) {
        return code.has(dot, ".") && code.has(dot + 2, "(") && language.uses().containsKey(code.text(dot + 1));
    }

    private Optional<PatternSite> siteAt(int at) {
        if (code.get(at).kind() == CodeToken.Kind.SLASHED && isUse(at + 1)) {
            return patternOf(code.part(at, at + 1)).map(pattern -> PatternSite.alone(Evidence.LIBRARY, pattern));
        }
        return code.inside(at + 1).filter(arguments -> code.isWord(at)).flatMap(arguments -> call(at, arguments));
    }

    private Optional<PatternSite> call(int name, TokenRun arguments) {
        boolean dotted = code.has(name - 1, ".");
        String owner = code.text(dotted ? name - 2 : name - 1);
        Optional<RegexCall> known = language.calls().stream()
                .filter(call -> call.name().equals(code.text(name)))
                .filter(call -> call.form() == RegexCall.Form.LIBRARY
                        ? call.owner().isEmpty() || call.owner().equals(owner)
                        : dotted)
                .findFirst();
        List<TokenRun> others = new ArrayList<>(arguments.split(","));
        int flagsAt = known.map(RegexCall::flagsAt).orElse(RegexCall.NO_FLAGS);
        Optional<TokenRun> flags = take(others, Set.of("flags"), flagsAt);
        Optional<Concatenation> found = take(others, PATTERN_ARGUMENTS, 0).flatMap(this::patternOf);
        if (known.isEmpty()) {
            // In pattern.matcher("…") and the like, the argument is a text, not a pattern.
            return found.filter(pattern -> !isUse(name - 1)
                            && (pattern.isTelling()
                                    || (dotted
                                            && pattern.slashed().isPresent()
                                            && Lookalikes.isNameOfMatching(code.text(name)))))
                    .map(pattern -> new PatternSite(
                            Evidence.UNKNOWN_CALL,
                            pattern,
                            code.text(name),
                            CallReach.COMPILES_ONLY,
                            flags,
                            List.of()));
        }
        RegexCall call = known.get();
        return found.filter(pattern -> call.form() != RegexCall.Form.METHOD_FOR_SLASHES
                        || pattern.slashed().isPresent())
                .map(pattern -> new PatternSite(
                        call.form() == RegexCall.Form.LIBRARY
                                        || pattern.slashed().isPresent()
                                ? Evidence.LIBRARY
                                : Evidence.METHOD,
                        pattern,
                        dotted && !call.owner().isEmpty() ? owner + "." + call.name() : call.name(),
                        call.reach(),
                        flags,
                        others));
    }

    /** Removes and returns the argument with one of the names, or else the unnamed argument at a position. */
    private static Optional<TokenRun> take(List<TokenRun> arguments, Set<String> names, int place) {
        for (int at = 0; at < arguments.size(); at++) {
            if (isNamed(arguments.get(at)) && names.contains(arguments.get(at).text(0))) {
                TokenRun named = arguments.remove(at);
                return Optional.of(named.part(2, named.size()));
            }
        }
        return place >= 0
                        && place < arguments.size()
                        && arguments.get(place).size() > 0
                        && !isNamed(arguments.get(place))
                ? Optional.of(arguments.remove(place))
                : Optional.empty();
    }

    private static boolean isNamed(TokenRun argument) {
        return argument.isWord(0) && argument.has(1, "=") && !argument.has(2, "=");
    }

    private Optional<PatternSite> assigned(Assignments.Assignment assignment) {
        return patternOf(assignment.value())
                .filter(pattern -> assignment.declared()
                        || pattern.isTelling()
                        || (assignment.spaced()
                                && (Lookalikes.isNameOfPattern(assignment.name())
                                        || Lookalikes.hasSignOfCode(pattern))))
                .map(pattern -> PatternSite.alone(Evidence.SPELLING, pattern));
    }

    /** Finds a literal that stands by itself, after {@code return}, or as one line of a list or an object. */
    private Optional<PatternSite> bare() {
        int start = code.has(0, "return") ? 1 : code.isWord(0) && code.has(1, ":") ? 2 : 0;
        boolean listed = code.has(code.size() - 1, ",");
        int end = Math.max(start, code.size() - (listed || code.has(code.size() - 1, ";") ? 1 : 0));
        TokenRun value = code.part(start, end);
        return patternOf(value)
                .filter(pattern ->
                        pattern.isTelling() || (start == 0 && !listed && !Lookalikes.isAboutDelimiters(value, pattern)))
                .map(pattern ->
                        PatternSite.alone(pattern.isTelling() ? Evidence.SPELLING : Evidence.DELIMITERS, pattern));
    }

    /** Finds a named literal among others, as in <code>{test: /a$/, use: x}</code> or {@code f(x, match=r"a")}. */
    private Optional<PatternSite> labelled(int at) {
        boolean named = code.isWord(at - 2) && (code.has(at - 1, ":") || code.has(at - 1, "="));
        return named && code.get(at).telling() && Set.of(",", ")", "}").contains(code.text(at + 1))
                ? patternOf(code.part(at, at + 1)).map(pattern -> PatternSite.alone(Evidence.SPELLING, pattern))
                : Optional.empty();
    }

    private Optional<Concatenation> patternOf(TokenRun expression) {
        return Concatenation.of(expression, language, variables);
    }
}
