package io.regmend.ui.fixes;

import io.regmend.repair.TextFix;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Search} found.
 *
 * @param document the one document that the cards may be applied to
 * @param more whether asking for more cards could give any
 * @param notice why there are no cards; empty if there are
 * @param question a text on which the leading fixes disagree
 */
record Offer(
        Document document,
        List<FixCard> cards,
        boolean more,
        String notice,
        Optional<String> question,
        Optional<TextFix> textFix) {
    static Offer nothing(Document document, String notice) {
        return new Offer(document, List.of(), false, notice, Optional.empty(), Optional.empty());
    }
}
