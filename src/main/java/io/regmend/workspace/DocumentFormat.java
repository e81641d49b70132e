package io.regmend.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.exchange.Fields;
import io.regmend.exchange.JsonFile;
import io.regmend.exchange.TextFile;
import java.util.Locale;

/** A {@link Document} as the JSON of a {@code .regmend} file. */
public final class DocumentFormat {
    public static final String SUFFIX = ".regmend";
    private static final JsonFile FILE = new JsonFile("regmend-document", 1);

    private DocumentFormat() {}

    /** Whether a file's name is that of a document. */
    public static boolean names(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(SUFFIX);
    }

    public static byte[] write(Document document) {
        return JsonFile.bytes(put(FILE.blank(), document));
    }

    /**
     * The document in a file.
     *
     * @throws UnreadableException for a file that is damaged, of another kind, or from a later version
     */
    public static Document read(TextFile file) {
        return read(FILE.read(file));
    }

    static ObjectNode put(ObjectNode object, Document document) {
        return Fields.put(
                object.put("pattern", document.pattern()), document.setting(), document.accept(), document.reject());
    }

    static Document read(Fields fields) {
        return Document.of(fields.problem("pattern"));
    }
}
