package io.regmend.classroom.hint;

import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;

/**
 * One thing that a tutor says.
 *
 * @param places the parts of the student's pattern that the hint is about
 * @param mended the whole pattern after the change, if the hint suggests one
 */
public record Hint(Sentence sentence, List<Span> places, Optional<String> mended) {
    static final Messages WORDS = Messages.of("hints");
    private static final int QUOTED_SYMBOLS = 40;

    static Hint at(List<Span> places, String key, Object... arguments) {
        return new Hint(WORDS.sentence(key, arguments), places, Optional.empty());
    }

    static Sentence quoted(String text) {
        return Visible.quoted(text, QUOTED_SYMBOLS);
    }

    static Sentence listed(List<String> texts) {
        return WORDS.list("and", texts.stream().map(Hint::quoted).toList());
    }
}
