package io.regmend.repair.rank;

import io.regmend.repair.locate.TextToken;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An example with one token changed, as a person might vary it. */
record Variant(String text, Kind kind) {

    private static final List<String> WORDS =
            List.of("a", "to", "sun", "lake", "river", "garden", "morning", "mountain");
    private static final List<String> SIGNS = List.of("-", "_", ".", " ");

    enum Kind {
        /** A number is replaced by another of the same length. */
        OTHER_NUMBER,
        /** A word is replaced by another, in the same letter case. */
        OTHER_WORD,
        /** A word or a number is longer or shorter, or a field comes twice. */
        OTHER_SIZE,
        /** A token is missing, or is replaced by something else that people write there. */
        CHANGED,
        /** The text has something that nobody would type there. */
        BROKEN,
        /** Only a part of the text is left, or only its signs. */
        FOREIGN;

        boolean isOfTheSameKind() {
            return this == OTHER_NUMBER || this == OTHER_WORD || this == OTHER_SIZE;
        }

        boolean isNatural() {
            return isOfTheSameKind() || this == CHANGED;
        }
    }

    /** The variants at the tokens that lie at most {@code reach} tokens from an offset, the nearest first. */
    static List<Variant> of(String text, int offset, int reach) {
        List<TextToken> tokens = TextToken.in(text);
        int[] starts = new int[tokens.size() + 1];
        int middle = 0;
        for (int i = 0; i < tokens.size(); i++) {
            starts[i + 1] = starts[i] + tokens.get(i).text().length();
            middle = starts[i] <= offset ? i : middle;
        }
        int centre = middle;
        List<Variant> variants = new ArrayList<>();
        IntStream.range(Math.max(0, centre - reach), Math.min(tokens.size(), centre + reach + 1))
                .boxed()
                .sorted(Comparator.comparingInt(i -> Math.abs(i - centre)))
                .forEach(i -> {
                    String head = text.substring(0, starts[i]);
                    TextToken token = tokens.get(i);
                    othersFor(token)
                            .forEach(other -> variants.add(
                                    new Variant(head + other.text + text.substring(starts[i + 1]), other.kind)));
                    if (token.separates() && i + 1 < tokens.size()) {
                        String tail = text.substring(starts[i + 2]);
                        variants.add(new Variant(
                                head + text.substring(starts[i], starts[i + 2]).repeat(2) + tail, Kind.OTHER_SIZE));
                        variants.add(new Variant(head + tail, Kind.CHANGED));
                    }
                });
        Stream.of(text + "!", "!" + text, text + " ", text + "x")
                .forEach(other -> variants.add(new Variant(other, Kind.BROKEN)));
        IntStream.of(1, 2, 3)
                .map(quarter -> starts[tokens.size() * quarter / 4])
                .filter(cut -> cut > 0)
                .forEach(cut -> {
                    variants.add(new Variant(text.substring(0, cut), Kind.FOREIGN));
                    variants.add(new Variant(text.substring(cut), Kind.FOREIGN));
                });
        variants.add(new Variant(
                tokens.stream()
                        .map(token -> token.separates() ? token.text() : "word")
                        .collect(Collectors.joining()),
                Kind.FOREIGN));
        return variants;
    }

    /** What could stand in the place of one token. */
    private static List<Variant> othersFor(TextToken token) {
        String text = token.text();
        List<Variant> others = new ArrayList<>();
        BiConsumer<Kind, List<String>> add = (kind, texts) -> texts.stream()
                .filter(other -> !other.equals(text))
                .forEach(other -> others.add(new Variant(other, kind)));
        switch (token.kind()) {
            case NUMBER -> {
                add.accept(Kind.OTHER_NUMBER, List.of(shifted(text, 3), shifted(text, 6)));
                add.accept(
                        Kind.OTHER_SIZE,
                        List.of(text + "4", text.substring(0, Math.max(1, text.length() - 1)), "7", text + "425"));
                add.accept(Kind.CHANGED, List.of("", "0" + text));
                add.accept(Kind.BROKEN, List.of("abc", text + "x"));
            }
            case WORD -> {
                add.accept(
                        Kind.OTHER_WORD,
                        List.of(casedLike(text, WORDS.get(Math.min(text.length(), WORDS.size()) - 1))));
                add.accept(
                        Kind.OTHER_SIZE,
                        List.of(casedLike(text, "neighbourhood"), casedLike(text, "z"), casedLike(text, "go")));
                add.accept(
                        Kind.CHANGED,
                        List.of(
                                "",
                                "42",
                                text + "2",
                                text + "-" + casedLike(text, "two"),
                                text.toUpperCase(Locale.ROOT),
                                text.toLowerCase(Locale.ROOT)));
            }
            default -> {
                add.accept(Kind.CHANGED, List.of(""));
                add.accept(Kind.CHANGED, SIGNS);
                add.accept(Kind.BROKEN, List.of("x", text + text));
            }
        }
        return others;
    }

    private static String shifted(String digits, int by) {
        return digits.chars()
                .mapToObj(digit -> Integer.toString(1 + (digit - '0' + by) % 9))
                .collect(Collectors.joining());
    }

    private static String casedLike(String model, String word) {
        if (!Character.isUpperCase(model.codePointAt(0))) {
            return word;
        }
        String upper = word.toUpperCase(Locale.ROOT);
        return model.equals(model.toUpperCase(Locale.ROOT)) ? upper : upper.charAt(0) + word.substring(1);
    }
}
