package io.regmend.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.flavor.Flavors;
import io.regmend.limits.LimitException;
import io.regmend.match.Mode;
import io.regmend.repair.Problem;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.words.Messages;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An object in a {@link JsonFile}. Each accessor checks the field's type. An error names the file and the field. */
public final class Fields {
    private static final Messages WORDS = Messages.of("exchange");

    /** An object that was made from a plain text file has its line number in this field, for error messages. */
    public static final String LINE = "at line";

    private final JsonNode object;
    private final String file;
    private final String path;

    Fields(JsonNode object, String file, String path) {
        this.object = object;
        this.file = file;
        this.path = path;
    }

    public boolean has(String name) {
        return object.hasNonNull(name);
    }

    public String text(String name) {
        return field(name, JsonNode::isTextual, "text").textValue();
    }

    public String text(String name, String otherwise) {
        return has(name) ? text(name) : otherwise;
    }

    public int number(String name) {
        return field(name, value -> value.isInt() && value.intValue() > 0, "number")
                .intValue();
    }

    public int offset(String name) {
        return field(name, value -> value.isInt() && value.intValue() >= 0, "offset")
                .intValue();
    }

    public OptionalInt offsetIfAny(String name) {
        return has(name) ? OptionalInt.of(offset(name)) : OptionalInt.empty();
    }

    public double coordinate(String name) {
        return field(
                        name,
                        value -> value.isNumber() && Math.abs(value.doubleValue()) <= DrawnAutomaton.FARTHEST,
                        "coordinate")
                .doubleValue();
    }

    public boolean isOn(String name) {
        return has(name) && field(name, JsonNode::isBoolean, "boolean").booleanValue();
    }

    /** A list of texts. A missing field gives an empty list. */
    public List<String> texts(String name) {
        return items(name, JsonNode::isTextual, "texts").stream()
                .map(JsonNode::textValue)
                .toList();
    }

    public Fields object(String name) {
        return new Fields(field(name, JsonNode::isObject, "object"), file, path + name + ".");
    }

    /** A list of objects. A missing field gives an empty list. */
    public List<Fields> objects(String name) {
        List<JsonNode> items = items(name, JsonNode::isObject, "objects");
        return IntStream.range(0, items.size())
                .mapToObj(i -> new Fields(items.get(i), file, path + name + "[" + (i + 1) + "]."))
                .toList();
    }

    private Setting setting() {
        Flavor flavor = oneOf("flavor", text("flavor", Flavors.DEFAULT.id()), Flavors.all(), Flavor::id);
        try {
            Dialect dialect = new Dialect(flavor, Set.of(), text("alphabet", "")).withFlags(text("flags", ""));
            return new Setting(
                    has("course") ? dialect.withCourse(text("course")) : dialect,
                    choice("mode", List.of(Mode.values()), Mode::id));
        } catch (IllegalArgumentException unknownFlag) {
            throw refusal("flags", String.valueOf(unknownFlag.getMessage()));
        }
    }

    /** Reads the pattern in the field {@code name}, with its setting and its examples. */
    public Problem problem(String name) {
        Setting setting = setting();
        try {
            return new Problem(text(name), setting.dialect(), setting.mode(), texts("accept"), texts("reject"));
        } catch (LimitException tooMany) {
            throw refusal("accept", tooMany.getMessage());
        }
    }

    /** Writes the fields that {@link #problem} reads, except the pattern. */
    public static ObjectNode put(ObjectNode object, Setting setting, List<String> accept, List<String> reject) {
        object.put("flavor", setting.dialect().flavor().id())
                .put("flags", setting.dialect().flagLetters())
                .put("mode", setting.mode().id())
                .put("alphabet", setting.dialect().alphabet());
        setting.dialect().course().ifPresent(symbols -> object.put("course", symbols));
        put(object, "accept", accept);
        put(object, "reject", reject);
        return object;
    }

    public static void put(ObjectNode object, String name, List<String> texts) {
        texts.forEach(object.putArray(name)::add);
    }

    public UnreadableException refusal(String name, String reason) {
        return new UnreadableException(
                has(LINE)
                        ? WORDS.text(
                                "json.line",
                                file,
                                name,
                                reason,
                                object.get(LINE).asText())
                        : WORDS.text("json.field", file, path + name, reason));
    }

    /** The option that a field names. A missing field gives the first option. */
    public <T> T choice(String name, List<T> options, Function<T, String> naming) {
        return oneOf(name, text(name, naming.apply(options.get(0))), options, naming);
    }

    /** The option that a value of a field names. */
    public <T> T oneOf(String name, String given, List<T> options, Function<T, String> naming) {
        return options.stream()
                .filter(option -> naming.apply(option).equalsIgnoreCase(given.strip()))
                .findFirst()
                .orElseThrow(() -> refusal(
                        name,
                        WORDS.text("json.choice", options.stream().map(naming).collect(Collectors.joining(", ")))));
    }

    private List<JsonNode> items(String name, Predicate<JsonNode> hasType, String type) {
        return has(name)
                ? field(name, list -> list.isArray() && list.valueStream().allMatch(hasType), type)
                        .valueStream()
                        .toList()
                : List.of();
    }

    private JsonNode field(String name, Predicate<JsonNode> hasType, String type) {
        if (!has(name) || !hasType.test(object.get(name))) {
            throw refusal(name, WORDS.text(has(name) ? "json.type." + type : "json.missing"));
        }
        return object.get(name);
    }
}
