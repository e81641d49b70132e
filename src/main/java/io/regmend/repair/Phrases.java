package io.regmend.repair;

import io.regmend.symbols.SymbolSet;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pieces that the descriptions of fixes are made of. */
public final class Phrases {
    private static final Messages WORDS = Messages.of("repair");
    private static final int LONGEST_CODE = 28;
    private static final int LONGEST_LIST = 5;

    /** A description of an edit. Equal phrases mean the same edit, though perhaps in another place. */
    private record Phrase(String key, List<Object> arguments) implements Supplier<Sentence> {
        @Override
        public Sentence get() {
            return WORDS.sentence(
                    key,
                    arguments.stream()
                            .map(a -> a instanceof String text ? code(text) : a)
                            .toArray());
        }
    }

    private Phrases() {}

    /** A message from the bundle, which is built only when needed. String arguments are shown as code. */
    public static Supplier<Sentence> say(String key, Object... arguments) {
        return new Phrase(key, List.of(arguments));
    }

    public static Sentence code(String text) {
        return Sentence.code(Visible.head(text, 0, text.length(), LONGEST_CODE));
    }

    /** Shows one symbol. An invisible one gets its name too. */
    public static Sentence symbol(int symbol) {
        Sentence shape = Sentence.code(Visible.symbol(symbol));
        String name = Visible.isInvisible(symbol) ? Character.getName(symbol) : null;
        return name == null
                ? shape
                : WORDS.sentence("named", shape, name.replaceFirst(" \\(.*", "").toLowerCase(Locale.ROOT));
    }

    /** A few symbols one by one, or a run of them as a range. */
    public static Sentence symbols(SymbolSet symbols) {
        return some(symbols.ranges().stream()
                .flatMap(range -> range.last() - range.first() > 1
                        ? Stream.of(Sentence.code(Visible.symbol(range.first()) + "-" + Visible.symbol(range.last())))
                        : IntStream.rangeClosed(range.first(), range.last()).mapToObj(Phrases::symbol))
                .toList());
    }

    /** "a, b and c", or the first few of a long list. */
    public static Sentence some(List<Sentence> items) {
        if (items.size() <= LONGEST_LIST) {
            return WORDS.list("and", items);
        }
        int shown = LONGEST_LIST - 1;
        return WORDS.sentence("andMore", Sentence.join(", ", items.subList(0, shown)), items.size() - shown);
    }

    /** Joins descriptions into one sentence, such as "Allow an optional e; make g optional". */
    public static Sentence inTurn(List<Sentence> descriptions) {
        List<Sentence> parts = new ArrayList<>();
        for (Sentence description : descriptions.subList(0, Math.min(descriptions.size(), LONGEST_LIST - 1))) {
            parts.add(parts.isEmpty() ? description : lowered(description));
        }
        Sentence joined = Sentence.join("; ", parts);
        return parts.size() < descriptions.size()
                ? WORDS.sentence("andMoreEdits", joined, descriptions.size() - parts.size())
                : joined;
    }

    public static Sentence lowered(Sentence sentence) {
        List<Sentence.Run> runs = new ArrayList<>(sentence.runs());
        Sentence.Run first = runs.get(0);
        if (first.style() == Sentence.Style.PLAIN) {
            String words = first.text().substring(0, 1).toLowerCase(Locale.ROOT)
                    + first.text().substring(1);
            runs.set(0, new Sentence.Run(words, first.style(), first.label()));
        }
        return new Sentence(runs);
    }

    /** A hint at an edit that does not give it away. If the kind has no hint of its own, its family's is used. */
    public static Sentence sortOf(String kind, String family) {
        return WORDS.sentence("kind." + (WORDS.has("kind." + kind) ? kind : family));
    }

    /** "a, b or c". */
    public static Sentence oneOf(List<Sentence> items) {
        return WORDS.list("or", items);
    }
}
