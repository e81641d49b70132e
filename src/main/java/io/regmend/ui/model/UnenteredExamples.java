package io.regmend.ui.model;

import io.regmend.limits.Limit;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Examples that stand in a field, and have not been entered yet. They are unsaved work like any other.
 *
 * @param added what is typed under each list; never an empty text
 */
public record UnenteredExamples(Map<Side, String> added, Optional<Rewording> rewording) {
    public static final UnenteredExamples NONE = new UnenteredExamples(Map.of(), Optional.empty());

    /** An example that is being edited in its row. */
    public record Rewording(ExampleSlot slot, String before, String now) {
        /** If the list has changed under the field, the new text is kept as one more example. */
        public Document applyTo(Document document) {
            List<String> texts = new ArrayList<>(slot.side().of(document));
            int index = slot.existsIn(document) && slot.textIn(document).equals(before)
                    ? slot.index()
                    : texts.indexOf(before);
            if (index >= 0) {
                texts.set(index, now.equals(before) ? before : document.exampleOf(now));
            } else if (!now.equals(before) && hasRoom(document)) {
                texts.add(now);
            }
            return slot.side()
                    .with(document, texts)
                    .withClaims(document.claims().reworded(before, now));
        }
    }

    public UnenteredExamples withAdded(Side side, String text) {
        Map<Side, String> next = new HashMap<>(added);
        next.put(side, text);
        next.remove(side, "");
        return new UnenteredExamples(Map.copyOf(next), rewording);
    }

    public UnenteredExamples with(Optional<Rewording> other) {
        return new UnenteredExamples(added, other);
    }

    /** The document as it would be if Enter were pressed in each field. */
    public Document applyTo(Document document) {
        Document whole = rewording.map(edit -> edit.applyTo(document)).orElse(document);
        for (Map.Entry<Side, String> field : added.entrySet()) {
            if (hasRoom(whole)) {
                Side side = field.getKey();
                whole = side.with(
                        whole,
                        Stream.concat(side.of(whole).stream(), Stream.of(document.exampleOf(field.getValue())))
                                .toList());
            }
        }
        return whole;
    }

    private static boolean hasRoom(Document document) {
        return document.accept().size() + document.reject().size() < Limit.EXAMPLES.value();
    }
}
