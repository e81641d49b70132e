package io.regmend.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.exchange.Fields;
import io.regmend.exchange.JsonFile;
import io.regmend.exchange.TextFile;
import io.regmend.limits.LimitException;
import java.util.Locale;

/** A {@link Document} as the JSON of a {@code .regmend} file. */
public final class DocumentFormat {
    public static final String SUFFIX = ".regmend";
    private static final JsonFile FILE = new JsonFile("regmend-document", 3);

    private DocumentFormat() {}

    /** Whether a file's name is that of a document. */
    public static boolean names(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(SUFFIX);
    }

    public static byte[] write(Document document) {
        return JsonFile.bytes(put(blank(FILE, document), document));
    }

    /**
     * The document in a file.
     *
     * @throws UnreadableException for a file that is damaged, of another kind, or from a later version
     */
    public static Document read(TextFile file) {
        return read(FILE.read(file));
    }

    /**
     * Starts a file with the lowest version that can hold the document, so that older releases can open it. Version 2
     * added the text and the replacement. Version 3 added the marks and the automaton.
     */
    static ObjectNode blank(JsonFile file, Document document) {
        return new JsonFile(
                        file.format(),
                        document.claims().count() > 0 || document.automaton().isPresent()
                                ? 3
                                : hasText(document) ? 2 : 1)
                .blank();
    }

    static ObjectNode put(ObjectNode object, Document document) {
        Fields.put(object.put("pattern", document.pattern()), document.setting(), document.accept(), document.reject());
        if (document.claims().count() > 0) {
            ClaimsFormat.put(object.putArray("marks"), document);
        }
        document.automaton().ifPresent(opened -> opened.put(object.putObject("automaton")));
        return hasText(document)
                ? object.put("replacement", document.replacement()).put("text", document.text())
                : object;
    }

    static Document read(Fields fields) {
        Document document = Document.of(fields.problem("pattern")).withReplacement(fields.text("replacement", ""));
        document = fields.has("automaton") ? document.with(OpenedAutomaton.read(fields.object("automaton"))) : document;
        try {
            document = document.withText(fields.text("text", ""));
        } catch (LimitException tooLong) {
            throw fields.refusal("text", tooLong.getMessage());
        }
        try {
            return document.withClaims(ClaimsFormat.read(fields.objects("marks"), document));
        } catch (LimitException tooMany) {
            throw fields.refusal("marks", tooMany.getMessage());
        }
    }

    private static boolean hasText(Document document) {
        return !document.text().isEmpty() || !document.replacement().isEmpty();
    }
}
