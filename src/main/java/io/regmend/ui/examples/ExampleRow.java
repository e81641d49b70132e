package io.regmend.ui.examples;

import io.regmend.ui.model.Outcome;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.OptionalInt;

/** An example as its list shows it: cut to fit, with invisible characters drawn and the failing symbol marked. */
public record ExampleRow(Sentence text, Outcome outcome) {
    private static final Messages WORDS = Messages.of("ui");

    /** The columns kept for the failing symbol and what follows it. */
    private static final int AFTER_FAILURE = 5;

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
