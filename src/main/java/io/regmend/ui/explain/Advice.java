package io.regmend.ui.explain;

import io.regmend.explain.pitfall.Finding;
import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.Optional;

/**
 * A warning, with the document that it would have in place of the one that it is about.
 *
 * @param action the words on its button
 */
public record Advice(Span place, Sentence message, String action, Optional<Document> fixed) {
    private static final int QUOTED_CHARACTERS = 30;

    static Advice of(Finding finding, Document document) {
        return new Advice(
                finding.span(),
                finding.message(),
                Messages.of("ui").text("pitfall.fix"),
                finding.fix().map(document::withPattern));
    }

    /** It leads to what the program really gets, or to what was meant where the code does not compile. */
    static Advice unwrapping(PastedCode code, Document document) {
        Messages words = Messages.of("literal");
        String pattern = code.pattern().orElse(code.meant());
        return new Advice(
                new Span(0, document.pattern().length()),
                words.sentence(
                        code.pattern().isPresent() ? "short" : "short.refused",
                        code.dialect().flavor().title(),
                        Visible.quoted(pattern, QUOTED_CHARACTERS)),
                words.text("action.unwrap"),
                Optional.of(UnwrapViewModel.unwrapped(document, code, pattern)));
    }
}
