package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The field {@code expect} of a request. Its spans count code points. */
final class Expectations {
    private Expectations() {}

    static List<ClaimedText> in(Request request) {
        return request
                .field("expect", list -> list.isArray() && list.valueStream().allMatch(JsonNode::isObject), "expect")
                .stream()
                .flatMap(JsonNode::valueStream)
                .map(entry -> of(entry, request.mode()))
                .toList();
    }

    private static ClaimedText of(JsonNode entry, Mode mode) {
        Request fields = new Request(entry);
        String text = fields.text("input");
        Optional<JsonNode> matches = fields.field("matches", JsonNode::isArray, "expect");
        Optional<JsonNode> groups = fields.field("groups", JsonNode::isObject, "expect");
        if (matches.isEmpty() && groups.isEmpty()) {
            throw wrong();
        }
        List<Claim> claims = new ArrayList<>();
        matches.ifPresent(all -> all.forEach(span -> claims.add(Claim.match(spanOf(span, text)))));
        groups.ifPresent(all -> all.properties()
                .forEach(group -> claims.add(Claim.group(
                        numberOf(group.getKey()),
                        group.getValue().isNull() ? Claim.NOWHERE : spanOf(group.getValue(), text)))));
        Set<ClaimedText.Strictness> scope = matches.isPresent()
                ? EnumSet.allOf(ClaimedText.Strictness.class)
                : Set.of(ClaimedText.Strictness.FIRST_MATCH);
        return new ClaimedText(text, matches.isPresent() ? Mode.SEARCH : mode, claims, scope);
    }

    private static int numberOf(String group) {
        try {
            return Optional.of(Integer.parseInt(group))
                    .filter(number -> number >= 0)
                    .orElseThrow(Expectations::wrong);
        } catch (NumberFormatException notANumber) {
            throw wrong();
        }
    }

    private static Span spanOf(JsonNode span, String text) {
        int start = span.path(0).asInt(-1);
        int end = span.path(1).asInt(-1);
        if (span.size() != 2
                || !span.valueStream().allMatch(JsonNode::isInt)
                || start < 0
                || start > end
                || end > text.codePointCount(0, text.length())) {
            throw new RequestException(Messages.of("cli").text("request.span", span.toString()));
        }
        return new Span(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
    }

    private static RequestException wrong() {
        return new RequestException(Messages.of("cli").text("request.type.expect", "expect"));
    }
}
