package io.regmend.classroom.lesson;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.classroom.Prose;
import io.regmend.exchange.Fields;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.limits.Limit;
import io.regmend.words.Messages;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.jspecify.annotations.Nullable;

/**
 * Reads lessons in Markdown. A {@code #} heading starts a lesson, and a {@code ##} heading starts a page. Fenced blocks
 * of {@code key: value} lines hold all that is not text. The result is the same JSON tree that a {@code .regset} file
 * would have.
 */
public final class LessonFile {
    private static final Messages WORDS = Messages.of("classroom");
    private static final Set<String> SETTING = Set.of("flavor", "flags", "mode", "alphabet");
    private static final Set<String> LISTS = Set.of("accept", "reject", "mark", "choice", "without", "shows");
    private static final Set<String> NUMBERS = Set.of("version", "hints", "step", "most-symbols", "most-alternatives");
    /** The keys of each kind of block. {@code shows} gives words that the window must show; only tests use it. */
    private static final Map<String, List<String>> KEYS = Map.of(
            "set", List.of("version", "title", "hints", "flavor", "flags", "mode", "alphabet"),
            "example",
                    List.of(
                            "pattern",
                            "accept",
                            "reject",
                            "text",
                            "mark",
                            "pane",
                            "select",
                            "step",
                            "flavor",
                            "flags",
                            "mode",
                            "alphabet",
                            "shows"),
            "predict", List.of("choice", "right", "why", "pane", "select", "step", "shows"),
            "exercise",
                    List.of(
                            "target",
                            "key",
                            "accept",
                            "reject",
                            "start",
                            "draw",
                            "most-symbols",
                            "most-alternatives",
                            "without",
                            "flavor",
                            "flags",
                            "mode",
                            "alphabet"));

    private static final List<String> TELLING = List.of("target:", "right:", "pattern:");

    private final TextFile file;
    private final List<String> lines;
    private final ObjectNode root = SetFormat.FILE.blank().put(Fields.LINE, 1);
    private final ArrayNode lessons = root.putArray("lessons");
    private @Nullable ObjectNode page;

    private LessonFile(TextFile file) {
        this.file = file;
        lines = file.text().lines().toList();
    }

    /** Reads the file. For a mistake in it, throws an {@link UnreadableException} that names the line. */
    public static ObjectNode tree(TextFile file) {
        LessonFile reader = new LessonFile(file);
        Node document = Prose.parser()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .build()
                .parse(file.text());
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            reader.take(block);
        }
        if (reader.lessons.isEmpty()) {
            throw new UnreadableException(WORDS.text("markdown.empty", file.name()));
        }
        return reader.root.has("title")
                ? reader.root
                : reader.root.set(
                        "title",
                        reader.lessons.size() == 1
                                ? reader.lessons.get(0).get("title")
                                : reader.root.textNode(reader.stem()));
    }

    private void take(Node block) {
        int first = block.getSourceSpans().get(0).getLineIndex();
        int last = block.getSourceSpans().get(block.getSourceSpans().size() - 1).getLineIndex();
        String source = String.join("\n", lines.subList(first, last + 1));
        String kind = block instanceof FencedCodeBlock fenced
                ? fenced.getInfo().strip().toLowerCase(Locale.ROOT)
                : "";
        if (block instanceof Heading heading && heading.getLevel() == 1) {
            lessons.addObject().put("title", new Prose(source, true).words()).putArray("pages");
            page = null;
        } else if (block instanceof Heading heading && heading.getLevel() == 2) {
            page = null;
            page().put("title", new Prose(source, true).words());
        } else if (block instanceof FencedCodeBlock fenced && KEYS.containsKey(kind)) {
            fill(kind.equals("set") ? root : place(kind, first), kind, fenced.getLiteral(), first + 1);
        } else if (block instanceof FencedCodeBlock fenced
                && fenced.getLiteral()
                        .lines()
                        .anyMatch(
                                line -> TELLING.stream().anyMatch(line.strip().toLowerCase(Locale.ROOT)::startsWith))) {
            // This looks like a mislabelled block. Shown as text, it would give the students the answer.
            throw mistake(first + 1, WORDS.text("markdown.fence"));
        } else {
            // Text after an exercise is the statement of the next.
            page = page != null && page.has("exercise") ? null : page;
            String text = (page().path("text").asText() + "\n\n" + source).strip();
            if (text.length() > Limit.PAGE.value()) {
                throw mistake(first + 1, String.valueOf(Limit.PAGE.exceeded().getMessage()));
            }
            page().put("text", text);
        }
    }

    /** Adds the JSON object for a block to the current page. It starts out with the setting of the file. */
    private ObjectNode place(String kind, int line) {
        if (page != null
                && (page.has("exercise")
                        || page.has(kind)
                        || (kind.equals("exercise") && (page.has("example") || page.has("predict"))))) {
            throw mistake(line + 1, WORDS.text("markdown.crowded"));
        }
        ObjectNode object = page().putObject(kind);
        SETTING.stream().filter(root::has).forEach(key -> object.set(key, root.get(key)));
        return object;
    }

    private ObjectNode page() {
        if (lessons.isEmpty()) {
            lessons.addObject().put("title", stem()).putArray("pages");
        }
        if (page == null) {
            page = lessons.get(lessons.size() - 1)
                    .withArrayProperty("pages")
                    .addObject()
                    .put("markdown", true);
        }
        return page;
    }

    private void fill(ObjectNode object, String kind, String content, int fence) {
        object.put(Fields.LINE, fence);
        Set<String> seen = new HashSet<>();
        int number = fence;
        for (String line : content.lines().toList()) {
            number++;
            int colon = line.indexOf(':');
            String key = line.substring(0, Math.max(0, colon)).strip().toLowerCase(Locale.ROOT);
            if (line.isBlank()) {
                continue;
            }
            if (!KEYS.getOrDefault(kind, List.of()).contains(key)) {
                throw mistake(
                        number, WORDS.text("markdown.key", String.join(", ", KEYS.getOrDefault(kind, List.of()))));
            } else if (!seen.add(key) && !LISTS.contains(key) && !key.equals("text")) {
                throw mistake(number, WORDS.text("markdown.twice", key));
            }
            String value = line.substring(colon + 1).strip();
            put(
                    object,
                    key,
                    value.equals("ε") && List.of("accept", "reject", "select").contains(key) ? "" : value,
                    kind.equals("predict"));
        }
    }

    /** Backquotes round a value keep its outer spaces, and are removed. In a question they mark code, so they stay. */
    private static void put(ObjectNode object, String key, String given, boolean inQuestion) {
        boolean quoted = given.length() > 1
                && given.startsWith("`")
                && given.endsWith("`")
                && (!inQuestion || key.equals("select"));
        String value = quoted ? given.substring(1, given.length() - 1) : given;
        if (key.equals("right")) {
            object.put(key, object.withArrayProperty("choice").add(value).size());
        } else if (key.equals("without")) {
            Stream.of(value.split(",", -1)).forEach(object.withArrayProperty(key)::add);
        } else if (LISTS.contains(key)) {
            object.withArrayProperty(key).add(value);
        } else if (NUMBERS.contains(key) && value.matches("[0-9]{1,9}")) {
            object.put(key, Integer.parseInt(value));
        } else {
            object.put(
                    key, key.equals("text") && object.has(key) ? object.get(key).asText() + "\n" + value : value);
        }
    }

    private String stem() {
        return JflapReader.stemOf(file.name());
    }

    private UnreadableException mistake(int line, String reason) {
        return new UnreadableException(WORDS.text("markdown.line", file.name(), String.valueOf(line), reason));
    }
}
