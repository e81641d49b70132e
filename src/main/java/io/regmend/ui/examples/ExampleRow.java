package io.regmend.ui.examples;

import io.regmend.syntax.Span;
import io.regmend.ui.model.Outcome;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.OptionalInt;

/** An example as its list shows it: cut to fit, with invisible characters drawn and the failing symbol marked. */
public record ExampleRow(Sentence text, Outcome outcome) {
    private static final Messages WORDS = Messages.of("ui");

    /** The columns kept for the failing symbol and what follows it. */
    private static final int AFTER_FAILURE = 5;

    /**
     * A text with the matches of a search marked, cut so that the first is in view. A gap parts two that touch, and a
     * sign stands for an empty one.
     */
    static ExampleRow searched(String text, Outcome outcome, List<Span> matches, int columns) {
        int room = Math.max(2 * AFTER_FAILURE, columns) - 1;
        Sentence.Style style = outcome == Outcome.FAILS ? Sentence.Style.FAULT : Sentence.Style.CHANGE;
        int at = matches.get(0).start();
        Sentence line = Sentence.code(Visible.tail(text, 0, at, Math.max(room / 3, room - (text.length() - at))));
        for (int i = 0; i < matches.size(); i++) {
            Span match = matches.get(i);
            int left = room - line.text().length();
            if (i > 0 && match.start() - at >= left) {
                break;
            }
            Sentence gap = i > 0 && at == match.start()
                    ? Sentence.plain(" ")
                    : Sentence.code(Visible.head(text, at, match.start(), left));
            String found = match.isEmpty()
                    ? WORDS.text("examples.emptyMatch")
                    : Visible.head(text, match.start(), match.end(), left - (match.start() - at));
            line = line.then(gap).then(Sentence.of(found, style, 0));
            at = match.end();
        }
        int left = room - line.text().length();
        return new ExampleRow(
                left < 0 ? line : line.then(Sentence.code(Visible.head(text, at, text.length(), left))), outcome);
    }

    /** A text that is too long for its {@code columns} is cut so that the failure stays in view. */
    static ExampleRow of(String text, Outcome outcome, OptionalInt failure, int columns) {
        int room = Math.max(2 * AFTER_FAILURE, columns) - 1;
        if (text.isEmpty()) {
            return new ExampleRow(WORDS.sentence("examples.empty"), outcome);
        }
        if (failure.isEmpty()) {
            return new ExampleRow(Sentence.code(Visible.head(text, 0, text.length(), room)), outcome);
        }
        int at = failure.getAsInt();
        boolean endsEarly = at == text.length();
        int next = endsEarly ? at : text.offsetByCodePoints(at, 1);
        String before = Visible.tail(text, 0, at, room - Math.min(AFTER_FAILURE, text.length() - next + 1));
        String fault = endsEarly ? WORDS.text("examples.endsEarly") : Visible.symbol(text.codePointAt(at));
        String after = Visible.head(text, next, text.length(), room - before.length() - 1);
        return new ExampleRow(Sentence.code(before).then(Sentence.fault(fault)).then(Sentence.code(after)), outcome);
    }
}
