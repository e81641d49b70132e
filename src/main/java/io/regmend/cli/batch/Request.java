package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The fields of a request. Each accessor checks the type; a field that is null counts as left out. */
final class Request {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_QUOTE = 40;

    private final JsonNode fields;

    Request(JsonNode fields) {
        if (!fields.isObject()) {
            throw new RequestException(WORDS.text("request.notObject"));
        }
        this.fields = fields;
    }

    String pattern() {
        return text("pattern");
    }

    Dialect dialect() {
        Flavor flavor = choice("flavor", Flavors.all(), Flavor::id).orElse(Flavors.DEFAULT);
        Dialect plain = new Dialect(flavor, Set.of(), optionalText("alphabet").orElse(""));
        try {
            return plain.withFlags(optionalText("flags").orElse(""));
        } catch (IllegalArgumentException unknownFlag) {
            throw new RequestException(String.valueOf(unknownFlag.getMessage()));
        }
    }

    Mode mode() {
        return choice("mode", List.of(Mode.values()), Mode::id).orElse(Mode.WHOLE_TEXT);
    }

    Matcher matcher() {
        Mode mode = mode();
        return new Matcher(expression(), mode, Budget.unlimited());
    }

    Expression expression() {
        return Expression.parse(pattern(), dialect());
    }

    String text(String name) {
        return optionalText(name).orElseThrow(() -> missing(name));
    }

    /** A list of strings, which is empty if left out. */
    List<String> texts(String name) {
        return field(name, list -> list.isArray() && list.valueStream().allMatch(JsonNode::isTextual), "texts")
                .map(list -> list.valueStream().map(JsonNode::textValue).toList())
                .orElse(List.of());
    }

    boolean isOn(String name, boolean otherwise) {
        return field(name, JsonNode::isBoolean, "boolean")
                .map(JsonNode::booleanValue)
                .orElse(otherwise);
    }

    int positive(String name, int otherwise) {
        return field(name, Request::isPositiveInt, "positive")
                .map(JsonNode::intValue)
                .orElse(otherwise);
    }

    /** The option that a field names. */
    <T> Optional<T> choice(String name, List<T> options, Function<T, String> naming) {
        return optionalText(name)
                .map(given -> options.stream()
                        .filter(option -> naming.apply(option).equalsIgnoreCase(given))
                        .findFirst()
                        .orElseThrow(() -> new RequestException(WORDS.text(
                                "request.unknown",
                                name,
                                Visible.head(given, 0, given.length(), LONGEST_QUOTE),
                                options.stream().map(naming).collect(Collectors.joining(", "))))));
    }

    static RequestException missing(String name) {
        return new RequestException(WORDS.text("request.missing", name));
    }

    Optional<String> optionalText(String name) {
        return field(name, JsonNode::isTextual, "text").map(JsonNode::textValue);
    }

    Optional<JsonNode> field(String name, Predicate<JsonNode> hasType, String type) {
        if (!fields.hasNonNull(name)) {
            return Optional.empty();
        }
        if (!hasType.test(fields.get(name))) {
            throw new RequestException(WORDS.text("request.type." + type, name));
        }
        return Optional.of(fields.get(name));
    }

    private static boolean isPositiveInt(JsonNode value) {
        return value.canConvertToInt() && value.intValue() > 0 && value.canConvertToExactIntegral();
    }
}
