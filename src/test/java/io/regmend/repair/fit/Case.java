package io.regmend.repair.fit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.Language;
import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Example;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A problem, and what tells a right fix from a wrong one: texts that the search is not shown, or else the pattern that
 * was meant.
 */
public record Case(String id, Problem problem, String truth, List<Example> hidden, List<ClaimedText> hiddenClaims) {

    private static final int MOST_STATES = 3_000;

    /** One JSON object on each line, with the fields of a batch request, {@code truth}, {@code check_accept} and {@code check_reject}, or for marks {@code check}. */
    public static List<Case> in(Path file) throws IOException {
        try (MappingIterator<JsonNode> lines =
                new ObjectMapper().readerFor(JsonNode.class).readValues(file.toFile())) {
            return lines.readAll().stream().map(Case::of).toList();
        }
    }

    public boolean isRight(Fix fix) {
        Matcher matcher = matcherOf(fix);
        if (!hiddenClaims.isEmpty()) {
            return hiddenClaims.stream().allMatch(text -> meets(matcher, text));
        }
        return hidden.isEmpty() ? isMeant(fix) : hidden.stream().allMatch(example -> example.passes(matcher));
    }

    /** Whether a fix matches just what the pattern that was meant matches. */
    public boolean isMeant(Fix fix) {
        Matcher matcher = matcherOf(fix);
        Matcher meant = problem.setting().matcher(truth, Budget.unlimited());
        if (Stream.of(matcher, meant)
                .anyMatch(side -> Language.obstacle(side.expression()).isPresent())) {
            return fix.pattern().equals(truth);
        }
        return Comparison.of(
                        languageOf(matcher),
                        languageOf(meant),
                        Alphabet.of(matcher.expression(), meant.expression()),
                        MOST_STATES)
                .equal();
    }

    /** Whether every hidden text that the old pattern got right stays right. */
    public boolean isHarmless(Fix fix) {
        try {
            Matcher before = problem.setting().matcher(problem.pattern(), Budget.unlimited());
            Matcher after = matcherOf(fix);
            return hidden.stream().allMatch(example -> !example.passes(before) || example.passes(after))
                    && hiddenClaims.stream().allMatch(text -> !meets(before, text) || meets(after, text));
        } catch (PatternException nothingWorked) {
            return true;
        }
    }

    private static Matcher matcherOf(Fix fix) {
        return fix.setting().matcher(fix.pattern(), Budget.unlimited());
    }

    private static Language languageOf(Matcher matcher) {
        return new Language(matcher.expression(), matcher.mode(), Budget.unlimited());
    }

    private static Case of(JsonNode line) {
        Dialect dialect = new Dialect(
                        Flavors.withId(line.path("flavor").asText("java")).orElseThrow(),
                        Set.of(),
                        line.path("alphabet").asText(""))
                .withFlags(line.path("flags").asText(""));
        Mode mode = line.path("mode").asText("").equals(Mode.SEARCH.id()) ? Mode.SEARCH : Mode.WHOLE_TEXT;
        return new Case(
                line.path("id").asText(),
                new Problem(
                        line.get("pattern").asText(),
                        dialect,
                        mode,
                        texts(line, "accept"),
                        texts(line, "reject"),
                        claimed(line, "expect")),
                line.path("truth").asText(),
                new Problem("", dialect, mode, texts(line, "check_accept"), texts(line, "check_reject")).examples(),
                claimed(line, "check"));
    }

    private static List<String> texts(JsonNode line, String field) {
        return line.path(field).valueStream().map(JsonNode::asText).toList();
    }

    private static boolean meets(Matcher matcher, ClaimedText text) {
        return text.unmetBy(text.search(matcher)).isEmpty();
    }

    private static List<ClaimedText> claimed(JsonNode line, String field) {
        return line.path(field)
                .valueStream()
                .map(entry -> {
                    Function<JsonNode, Span> span = ends -> ends.isNull()
                            ? Claim.NOWHERE
                            : new Span(ends.get(0).asInt(), ends.get(1).asInt());
                    Stream<Claim> claims = Stream.concat(
                            entry.path("matches").valueStream().map(span).map(Claim::match),
                            entry.path("groups")
                                    .propertyStream()
                                    .map(group -> Claim.group(
                                            Integer.parseInt(group.getKey()), span.apply(group.getValue()))));
                    return new ClaimedText(
                            entry.get("input").asText(),
                            Mode.SEARCH,
                            claims.toList(),
                            entry.has("matches")
                                    ? EnumSet.allOf(ClaimedText.Strictness.class)
                                    : Set.of(ClaimedText.Strictness.FIRST_MATCH));
                })
                .toList();
    }
}
