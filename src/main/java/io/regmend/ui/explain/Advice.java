package io.regmend.ui.explain;

import io.regmend.automata.language.CaptureChange;
import io.regmend.explain.pitfall.Finding;
import io.regmend.limits.Budget;
import io.regmend.repair.Problem;
import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;

/**
 * A warning, with the document as it would be after the warning's fix.
 *
 * @param caution how the fix changes what a group captures, or empty. The message ends with it too.
 * @param action the words on its button
 */
public record Advice(Span place, Sentence message, Sentence caution, String action, Optional<Document> fixed) {
    private static final int QUOTED_CHARACTERS = 30;

    static Advice of(Finding finding, Expression expression, Document document, Budget budget) {
        Messages words = Messages.of("ui");
        Optional<CaptureChange> change = finding.captureChange(expression, document.mode(), document.accept(), budget);
        Sentence caution = change.map(CaptureChange::caution).orElse(Sentence.EMPTY);
        return new Advice(
                finding.span(),
                Sentence.join(" ", List.of(finding.message(), caution)),
                caution,
                change.map(some -> words.text("pitfall.fix.captures", some.group()))
                        .orElse(words.text("pitfall.fix")),
                finding.fix()
                        .map(document::withPattern)
                        .filter(fixed -> !breaksMarks(document, fixed, budget))
                        .or(() -> finding.flag()
                                .map(flag ->
                                        document.withDialect(document.dialect().with(flag)))));
    }

    /** Whether the marks are met now, and would not be after a fix. */
    private static boolean breaksMarks(Document now, Document fixed, Budget budget) {
        Problem problem = now.problem();
        return now.claims().count() > 0
                && problem.areClaimsMetBy(now.setting().matcher(now.pattern(), budget))
                && !problem.areClaimsMetBy(fixed.setting().matcher(fixed.pattern(), budget));
    }

    /**
     * Advice to unwrap pasted code. It gives what the program really gets, or what was meant if it does not compile.
     */
    static Advice unwrapping(PastedCode code, Document document) {
        Messages words = Messages.of("literal");
        String pattern = code.pattern().orElse(code.meant());
        return new Advice(
                new Span(0, document.pattern().length()),
                words.sentence(
                        code.pattern().isPresent() ? "short" : "short.refused",
                        code.dialect().flavor().title(),
                        Visible.quoted(pattern, QUOTED_CHARACTERS)),
                Sentence.EMPTY,
                words.text("action.unwrap"),
                Optional.of(UnwrapViewModel.unwrapped(document, code, pattern)));
    }
}
