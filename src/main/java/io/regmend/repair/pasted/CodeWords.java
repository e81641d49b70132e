package io.regmend.repair.pasted;

import io.regmend.syntax.Flavor;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.stream.Stream;

/** The sentences about pasted code. A string argument is shown as code, with its invisible symbols made visible. */
final class CodeWords {
    private static final Messages WORDS = Messages.of("literal");
    private static final int LONGEST_CODE = 80;
    private static final int LONGEST_LIST = 5;

    private CodeWords() {}

    static Sentence say(String key, Object... arguments) {
        return WORDS.sentence(key, Stream.of(arguments).map(CodeWords::spell).toArray());
    }

    /** Lists texts without repeats, as in "a, b and c". Of a long list, only the first few are named. */
    static Sentence some(Stream<String> texts) {
        List<Sentence> items = texts.distinct()
                .map(text -> Visible.quoted(text, LONGEST_CODE / 2))
                .toList();
        return items.size() <= LONGEST_LIST
                ? WORDS.list("and", items)
                : WORDS.sentence(
                        "andMore",
                        Sentence.join(", ", items.subList(0, LONGEST_LIST - 1)),
                        items.size() - LONGEST_LIST + 1);
    }

    private static Object spell(Object argument) {
        if (argument instanceof String text) {
            return Visible.quoted(text, LONGEST_CODE);
        }
        return argument instanceof HostLanguage language
                ? language.title()
                : argument instanceof Flavor flavor ? flavor.familyTitle() : argument;
    }
}
