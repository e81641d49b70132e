package io.regmend.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.exchange.Fields;
import io.regmend.exchange.JsonFile;
import io.regmend.exchange.NewerFileException;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.UnwritableException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** A list of texts that is kept between runs, such as the recent files. It is a convenience, so nothing wrong with it stops the program. */
public record StoredList(Path file, JsonFile format) {
    /** The items. A missing or damaged file gives an empty list. */
    public List<String> read() {
        try {
            return items();
        } catch (UnreadableException unreadable) {
            return List.of();
        }
    }

    /**
     * Edits the list. It is read again first, since another window may have changed it. A file from a later version is
     * not overwritten.
     */
    public synchronized List<String> change(UnaryOperator<List<String>> edit) {
        List<String> changed = edit.apply(read());
        try {
            if (!isNewer()) {
                ObjectNode content = format.blank();
                Fields.put(content, "items", changed);
                OutputFile.writeWithFolders(file, JsonFile.bytes(content));
            }
        } catch (UnwritableException readOnly) {
            // The list then lasts as long as the window.
        }
        return changed;
    }

    private boolean isNewer() {
        try {
            items();
            return false;
        } catch (UnreadableException unreadable) {
            return unreadable instanceof NewerFileException;
        }
    }

    private List<String> items() {
        return format.read(TextFile.read(file.toString())).texts("items");
    }
}
