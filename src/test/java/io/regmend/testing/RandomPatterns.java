package io.regmend.testing;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Random Java patterns, and texts that have a fair chance of matching them. Every pattern may have the symbols a and b,
 * classes, groups, choice, and greedy and lazy repetition; each {@link Feature} adds to that.
 */
public final class RandomPatterns {
    /** A kind of construct, with the atoms that it adds and the symbols that bring out what they do. */
    public enum Feature {
        ANCHORS(" \n\r", "^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z", "\\G", "\\s", "\\n"),
        LOOKAROUND(""),
        /** Atomic groups and possessive quantifiers. */
        ATOMIC(""),
        BACKREFERENCES(""),
        LINE_BREAKS("\r\n\n\u2028", "\\R", "\\r", "\\n", "\\v"),
        /** Flags as options, inline and scoped. */
        FLAGS("AB\n ", "A", "[A-B]", " ", "\\p{Lower}", "^", "$"),
        UNICODE("éÉ😀\u0301", "é", "😀", "\\w", "\\p{L}", "[^é]", "[à-😀]"),
        /** Quotes and numeric escapes. */
        ESCAPES("1.\1", "\\Qa.\\E", "\\x61", "\\01", "1", "\\.", "\\u0062", "[\\w&&[^a]]");

        private final String symbols;
        private final List<String> atoms;

        Feature(String symbols, String... atoms) {
            this.symbols = symbols;
            this.atoms = List.of(atoms);
        }
    }

    private static final List<String> QUANTIFIERS =
            List.of("*", "*", "+", "+", "?", "?", "{2}", "{0,2}", "{1,2}", "{2,}", "{2,3}", "{0}", "{1}");
    private static final List<String> SWITCHES =
            List.of("i", "-i", "m", "s", "x", "d", "iu", "U", "iU-u", "u-U", "s-m");
    private static final int DEPTH = 3;

    private final Random random;
    private final Set<Feature> features;
    private final List<String> atoms = new ArrayList<>(List.of("a", "b", ".", "[ab]", "[^a]"));
    private final List<String> openers = new ArrayList<>(List.of("(", "(", "(?:", "(?:"));
    private final String alphabet;
    private int groups;

    public RandomPatterns(Random random, Feature... features) {
        this.random = random;
        this.features = EnumSet.noneOf(Feature.class);
        this.features.addAll(List.of(features));
        StringBuilder symbols = new StringBuilder("ab");
        for (Feature feature : features) {
            atoms.addAll(feature.atoms);
            symbols.append(feature.symbols);
        }
        alphabet = symbols.toString();
        if (has(Feature.LOOKAROUND)) {
            openers.addAll(List.of("(?=", "(?!", "(?<=", "(?<!"));
        }
        if (has(Feature.ATOMIC)) {
            openers.add("(?>");
        }
    }

    /** The next pattern that parses. */
    public Expression expression() {
        while (true) {
            try {
                return Expression.parse(source(), dialect());
            } catch (PatternException invalid) {
                // A lookbehind that Java finds too long, say. Draw again.
            }
        }
    }

    /** A pattern whose brackets pair up, though Java may reject it for another reason. */
    public String source() {
        groups = 0;
        return choice(1 + random.nextInt(DEPTH));
    }

    public Dialect dialect() {
        return has(Feature.FLAGS) && random.nextBoolean()
                ? Dialects.JAVA.withFlags(Texts.random(random, 2, "imsxuUd"))
                : Dialects.JAVA;
    }

    /** Half of the texts have only a and b, since those get furthest. */
    public String text(int longest) {
        return Texts.random(random, random.nextInt(longest + 1), random.nextBoolean() ? "ab" : alphabet);
    }

    private String choice(int depth) {
        StringBuilder choice = new StringBuilder(sequence(depth));
        while (random.nextInt(4) == 0) {
            choice.append('|').append(sequence(depth));
        }
        return choice.toString();
    }

    private String sequence(int depth) {
        StringBuilder sequence = new StringBuilder();
        for (int parts = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(3); parts > 0; parts--) {
            if (has(Feature.FLAGS) && random.nextInt(8) == 0) {
                sequence.append("(?").append(pick(SWITCHES)).append(')');
            }
            sequence.append(atom(depth)).append(random.nextInt(5) < 2 ? quantifier() : "");
        }
        return sequence.toString();
    }

    private String atom(int depth) {
        if (depth > 0 && random.nextInt(5) < 2) {
            return opener() + choice(depth - 1) + ")";
        }
        if (has(Feature.BACKREFERENCES) && groups > 0 && random.nextInt(3) == 0) {
            int group = 1 + random.nextInt(groups);
            return random.nextInt(20) == 0 ? "\\k<g" + group + ">" : "\\" + (group + random.nextInt(10) / 9);
        }
        return random.nextInt(3) == 0 ? pick(List.of("a", "b")) : pick(atoms);
    }

    private String opener() {
        String opener = pick(openers);
        if (opener.equals("(")) {
            groups++;
            return random.nextInt(4) == 0 ? "(?<g" + groups + ">" : opener;
        }
        return opener.equals("(?:") && has(Feature.FLAGS) && random.nextBoolean()
                ? "(?" + pick(SWITCHES) + ":"
                : opener;
    }

    private String quantifier() {
        return pick(QUANTIFIERS) + pick(List.of("", "", "?", has(Feature.ATOMIC) ? "+" : ""));
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
