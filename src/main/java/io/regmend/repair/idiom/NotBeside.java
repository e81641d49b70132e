package io.regmend.repair.idiom;

import io.regmend.match.Mode;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.TextToken;
import io.regmend.repair.locate.Usage;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stops a search from matching next to a certain text. To find no number in "-5", {@code \d+} becomes
 * {@code (?<!-)\d+}.
 */
public final class NotBeside implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Style style = new Style(excess.parts());
        excess.branches()
                .filter(branch -> excess.parts().setting().mode() == Mode.SEARCH)
                .forEach(branch -> {
                    if (excess.bad().texts(branch).stream()
                                    .anyMatch(text -> excess.parts().takes("[0-9](?:.*[0-9])?", text))
                            && branch.isWholeRow()) {
                        offer.accept(Proposal.of(
                                "beside.digits",
                                branch.surround("(?<!" + style.digit() + ")", "(?!" + style.digit() + ")")));
                        offer.accept(Proposal.of(
                                "beside.number", branch.surround("(?<![\\d.])", "(?!\\.?" + style.digit() + ")")));
                    }
                    if (branch.isWholeRow()) {
                        offer.accept(Proposal.of("beside.anything", branch.surround("(?<!\\S)", "(?!\\S)")));
                    }
                    for (Usage.Taken bad : excess.bad().at(branch)) {
                        List<TextToken> before = new ArrayList<>(TextToken.in(bad.before()));
                        Collections.reverse(before);
                        contexts(before)
                                .map(tokens -> tokens.stream()
                                        .map(TextToken::text)
                                        .reduce("", (later, earlier) -> earlier + later))
                                .forEach(text -> offer.accept(described(
                                        "beside.before",
                                        branch.surround("(?<!" + style.literal(text) + ")", ""),
                                        text)));
                        contexts(TextToken.in(bad.after()))
                                .map(tokens ->
                                        tokens.stream().map(TextToken::text).collect(Collectors.joining()))
                                .forEach(text -> offer.accept(described(
                                        "beside.after", branch.surround("", "(?!" + style.literal(text) + ")"), text)));
                    }
                });
    }

    /** The neighbours to forbid: the nearest token alone, and the nearest two. A number is never among them. */
    private static Stream<List<TextToken>> contexts(List<TextToken> tokens) {
        return IntStream.rangeClosed(1, Math.min(2, tokens.size()))
                .mapToObj(count -> tokens.subList(0, count))
                .filter(some -> some.get(some.size() - 1).kind() != TextToken.Kind.NUMBER
                        && some.stream()
                                .limit(some.size() - 1L)
                                .noneMatch(token -> token.kind() == TextToken.Kind.NUMBER));
    }

    private static Proposal described(String kind, List<TextEdit> edits, String text) {
        return Proposal.of(kind, edits, text)
                .with("beside.word", text.codePoints().anyMatch(Character::isLetter))
                .with("beside.space", text.isBlank());
    }
}
