package io.regmend.ui.explain;

import io.regmend.explain.Finding;
import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.Optional;

/**
 * A warning, with the document that it would have in place of the one that it is about.
 *
 * @param action the message key of the words on its button
 */
public record Advice(Span place, Sentence message, String action, Optional<Document> fixed) {
    static Advice of(Finding finding, Document document) {
        return new Advice(
                finding.span(), finding.message(), "pitfall.fix", finding.fix().map(document::withPattern));
    }
}
