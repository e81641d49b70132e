package io.regmend.ui.explain;

import io.regmend.repair.pasted.PastedCode;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;

/**
 * What the strip says about some code.
 *
 * @param source the code as it was pasted
 * @param editorText what the editor holds now: the code, a pattern taken out of it, or that pattern after edits
 */
public record UnwrapNote(PastedCode code, String source, String editorText) {
    UnwrapNote with(String text) {
        return new UnwrapNote(code, source, text);
    }

    boolean isOffer() {
        return editorText.equals(source);
    }

    /** Whether a pattern is the one that the program gets, or the one that was meant. */
    boolean gives(String pattern) {
        return pattern.equals(code.meant())
                || code.pattern().filter(pattern::equals).isPresent();
    }

    /**
     * Whether this pattern may replace the editor's text. It may not if that was edited, as the edits would be lost.
     */
    boolean canTake(String pattern) {
        return !pattern.equals(editorText) && (isOffer() || gives(editorText));
    }

    boolean outlastsTheClick() {
        return code.correction().isPresent() || !code.notes().isEmpty();
    }

    /** Says which settings the code has, and what could not be taken over from it. */
    Sentence smallPrint() {
        Messages words = Messages.of("literal");
        String flavor = code.dialect().flavor().title();
        Sentence flags = code.dialect().flags().isEmpty()
                ? words.sentence("setting.noFlags")
                : words.sentence("setting.flags", code.dialect().flagLetters());
        List<Sentence> parts = new ArrayList<>(code.notes());
        parts.add(
                0,
                code.mode()
                        .map(mode ->
                                words.sentence("setting.mode", flavor, words.text("setting." + mode.name()), flags))
                        .orElseGet(() -> words.sentence("setting", flavor, flags)));
        return Sentence.join(" ", parts);
    }
}
