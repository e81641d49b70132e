package io.regmend.ui.fixes;

import io.regmend.workspace.Document;
import java.util.List;

/**
 * What a {@link Search} found.
 *
 * @param document the one document that the cards may be applied to
 * @param more whether asking for more cards could give any
 * @param notice why there are no cards; empty if there are
 */
record Offer(Document document, List<FixCard> cards, boolean more, String notice) {
    static Offer nothing(Document document, String notice) {
        return new Offer(document, List.of(), false, notice);
    }
}
