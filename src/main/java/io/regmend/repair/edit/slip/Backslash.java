package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Restores the lost backslash of a class, or swaps its letter case: {@code d+} and {@code \D+} become {@code \d+}. */
public final class Backslash implements Respelling {
    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        if (symptoms.missed().isEmpty()) {
            return;
        }
        List<TextEdit> lost = new ArrayList<>();
        symptoms.singles().flatMap(single -> ClassEditor.of(single).stream()).forEach(editor -> {
            String text = editor.text();
            if (List.of("d", "w", "s").contains(text)
                    && (editor.isRun() || editor.place().wholeParts().equals(editor.place()))) {
                TextEdit edit = TextEdit.insert(editor.node().span().start(), "\\");
                boolean slash = editor.place()
                        .before()
                        .filter(part -> part.text().equals("/"))
                        .isPresent();
                lost.add(edit);
                offer.accept(Proposal.of("misread.backslash", edit, "\\" + text, text));
                if (slash) {
                    Span both = new Span(edit.span().start() - 1, edit.span().start());
                    offer.accept(Proposal.of("misread.backslash", new TextEdit(both, "\\"), "\\" + text, "/" + text));
                }
            } else if (List.of("\\d", "\\w", "\\s").contains(text.toLowerCase(Locale.ROOT))) {
                String other = editor.isNegative() ? text.toLowerCase(Locale.ROOT) : text.toUpperCase(Locale.ROOT);
                offer.accept(Proposal.of("misread.opposite", editor.become(other), text, other)
                        .with("misread.opposite.toNegative", !editor.isNegative()));
            }
        });
        if (lost.size() > 1) {
            offer.accept(Proposal.of("misread.backslashes", lost));
        }
    }
}
