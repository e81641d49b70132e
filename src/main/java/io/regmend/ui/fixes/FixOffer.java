package io.regmend.ui.fixes;

import io.regmend.repair.Example;
import io.regmend.repair.Fix;
import io.regmend.repair.Places;
import io.regmend.repair.locate.TextFix;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a {@link FixSearch} found.
 *
 * @param document the one document that the cards may be applied to
 * @param cards fixes of the whole pattern or, if there are {@code places}, one for each place
 * @param guesses fixes of the whole pattern that are too unlikely to be shown unless the user asks
 * @param more whether asking for more cards could give any
 * @param notice why there are no cards, or what they leave out; empty if there is nothing to say
 * @param question a text on which the leading fixes disagree
 */
record FixOffer(
        Document document,
        List<FixCard> cards,
        Optional<Places> places,
        List<FixCard> guesses,
        boolean more,
        String notice,
        Optional<String> question,
        Optional<TextFix> textFix) {

    private static final int LONGEST_QUESTION = 40;

    static FixOffer nothing(Document document, String notice) {
        return new FixOffer(
                document, List.of(), Optional.empty(), List.of(), false, notice, Optional.empty(), Optional.empty());
    }

    static FixOffer of(Document document, List<FixCard> cards, boolean more) {
        return new FixOffer(document, cards, Optional.empty(), List.of(), more, "", Optional.empty(), Optional.empty());
    }

    static FixOffer of(Document document, Places places, List<FixCard> cards) {
        return new FixOffer(
                document, cards, Optional.of(places), List.of(), false, "", Optional.empty(), Optional.empty());
    }

    FixOffer noting(String words) {
        return new FixOffer(document, cards, places, guesses, more, words, question, textFix);
    }

    List<Example> apart() {
        return places.map(Places::apart).orElse(List.of());
    }

    /** One fix that combines the first fix of every place. Empty unless there are several places. */
    Optional<Fix> together() {
        return places.filter(some -> some.list().size() > 1).flatMap(Places::together);
    }

    Stream<FixCard> everyCard() {
        return Stream.concat(
                cards.stream().flatMap(card -> Stream.concat(Stream.of(card), card.others().stream())),
                guesses.stream());
    }

    Sentence questionInWords() {
        return question.map(text -> Messages.of("ui")
                        .sentence("fixes.question", Visible.quotedAt(text, novelty(text), LONGEST_QUESTION)))
                .orElse(Sentence.EMPTY);
    }

    /** The offset at which a text starts to differ from the example that it is most like. */
    private int novelty(String text) {
        return Stream.concat(document.accept().stream(), document.reject().stream())
                .mapToInt(example -> TextEdit.between(example, text).span().start())
                .max()
                .orElse(0);
    }
}
