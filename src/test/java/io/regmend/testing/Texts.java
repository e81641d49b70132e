package io.regmend.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Texts over an alphabet, which is given as one string. */
public final class Texts {
    private Texts() {}

    /** Every text of at most so many symbols, shortest first. */
    public static List<String> upTo(int longest, String alphabet) {
        List<String> texts = new ArrayList<>(List.of(""));
        for (int i = 0; texts.get(i).codePoints().count() < longest; i++) {
            String stem = texts.get(i);
            alphabet.codePoints().forEach(symbol -> texts.add(stem + Character.toString(symbol)));
        }
        return texts;
    }

    public static String random(Random random, int length, String alphabet) {
        int[] symbols = alphabet.codePoints().toArray();
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, symbols.length).forEach(index -> text.appendCodePoint(symbols[index]));
        return text.toString();
    }
}
