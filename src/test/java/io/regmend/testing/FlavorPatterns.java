package io.regmend.testing;

import io.regmend.flavor.go.GoFlavor;
import io.regmend.flavor.pcre.PcreFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random patterns with the syntax that a flavor has, and texts that bring out what it means. */
public final class FlavorPatterns {
    private static final List<String> PLAIN = words("a a b b . [ab] [^a]");
    private static final List<String> RICH =
            words("^ $ \\b \\B \\w \\W \\s \\d \\n A [A-b] [^A] é k ſ 😀 [😀] [^\\W] \\x61 \\01");
    private static final List<String> QUANTIFIERS = words("* * + + ? ? {2} {0,2} {1,2} {2,} {0} {1}");
    private static final List<String> PIECES = words("""
            a b 1 0 8 - , ( ( ) ) ) [ [ ] ] [^ { } {1} {,2} {2,1} {1, * + ? | ^ $ . \\ \\ \\1 \\2 \\0 \\12 \\400 \\8 \
            \\b \\B \\d \\W \\A \\Z \\z \\c \\cA \\k \\k<n> \\x \\x41 \\u \\u0041 \\u{41} \\U00000041 \\p{L} \\p \\- \\/ \
            (? (?: (?= (?! (?<= (?<! (?> (?<n> (?P<n> (?P=n) (?(1) (?(n) (?# (?i) (?x) (?a) (?u) (?i: (?-i: # \n 😀""");
    private static final List<String> PERL_PIECES = words("""
\\Q \\E \\K \\g \\g1 \\g{-1} \\g<1> \\k{n} \\N \\h \\R \\o{7} \\x{41} \\pL \\p{^L} \\e [:alpha:] [:x:] [[:digit:]] \
(?| (?1) (?R) (?-1) (?+1) (?&n) (?P>n) (?'n' (?(R) (?(DEFINE) (?(?=a) (?(<n>) (?U) (?J) (?n) (?^) {2} {1001}""");

    private final Random random;
    private final Flavor flavor;
    private final List<String> atoms = new ArrayList<>(PLAIN);
    private final boolean rich;
    private int groups;

    /** Rich patterns have anchors, classes and flags; the others spend their size on groups and references. */
    public FlavorPatterns(Random random, Flavor flavor, boolean rich) {
        this.random = random;
        this.flavor = flavor;
        this.rich = rich;
        if (rich) {
            atoms.addAll(RICH);
            atoms.addAll(words(
                    switch (flavor.family()) {
                        case "python" -> "\\A \\Z";
                        case "javascript" -> "[] [^] \\p{Lu} \\P{Ll}";
                        case "go" -> "\\A \\z \\pL \\P{Ll} [[:alpha:]] [[:^lower:]] \\Qa.\\E (?i) (?U)";
                        case "pcre" ->
                            "\\A \\z \\Z \\K \\h \\V \\N \\R \\pL \\P{Ll} [[:alpha:]] [[:^lower:]] \\Qa.\\E (?i) (?U)";
                        default -> "\\A \\z \\Z \\h \\pL [a-z&&[^b]]";
                    }));
        }
    }

    public Dialect dialect() {
        Dialect plain = Dialects.JAVA.withFlavor(flavor);
        return rich
                ? plain.withFlags(flavor.flags().stream()
                        .filter(flag -> flag != Flag.UNICODE_SETS && random.nextInt(3) == 0)
                        .collect(Collectors.toSet()))
                : plain;
    }

    /** A pattern whose brackets pair up, though it may be invalid for another reason. */
    public String source() {
        groups = 0;
        return choice(1 + random.nextInt(rich ? 2 : 3));
    }

    /** One without lookarounds, atomic parts, conditionals and backreferences. */
    public String regularSource() {
        return Stream.generate(this::source)
                .filter(source -> !source.matches("(?s).*(\\\\K|\\(\\?[=!<>(\\d]|\\\\[1-9]|[*+?}]\\+).*"))
                .findFirst()
                .orElseThrow();
    }

    /** Pieces of the syntax of all flavors in any order, which is mostly invalid. */
    public String jumble() {
        return Stream.generate(() -> pick(isPerls() && random.nextInt(3) == 0 ? PERL_PIECES : PIECES))
                .limit(1 + random.nextInt(6))
                .collect(Collectors.joining());
    }

    public List<String> texts(int count) {
        return Stream.generate(() -> Texts.random(
                        random,
                        random.nextInt(6),
                        rich && random.nextBoolean() ? "abAB \n\r\u2028\u0085_1éÉ\u0301ſ\u212A😀" : "ab"))
                .limit(count)
                .toList();
    }

    private String choice(int depth) {
        return sequence(depth) + (random.nextInt(4) == 0 ? "|" + choice(depth) : "");
    }

    private String sequence(int depth) {
        StringBuilder sequence = new StringBuilder();
        for (int parts = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(3); parts > 0; parts--) {
            String atom = atom(depth);
            boolean bare = words("^ $ \\b \\B \\A \\Z \\z \\K (?i) (?U)").contains(atom) || atom.startsWith("(?<");
            sequence.append(atom).append(!bare && random.nextInt(5) < 2 ? quantifier() : "");
        }
        return sequence.toString();
    }

    private String quantifier() {
        return pick(QUANTIFIERS) + pick(List.of("", "", "", "?", "?", hasAtomicParts() ? "+" : ""));
    }

    private String atom(int depth) {
        if (depth > 0 && random.nextInt(5) < 2) {
            return group(depth - 1);
        }
        if (flavor == PcreFlavor.PCRE && groups > 0 && random.nextInt(10) == 0) {
            return "(?" + (1 + random.nextInt(groups)) + ")";
        }
        return groups > 0 && flavor != GoFlavor.GO && random.nextInt(6) == 0
                ? "\\" + (1 + random.nextInt(groups))
                : pick(atoms);
    }

    private String group(int depth) {
        if (hasAtomicParts() && groups > 0 && random.nextInt(6) == 0) {
            return "(?(" + (1 + random.nextInt(groups)) + ")" + sequence(depth)
                    + (random.nextBoolean() ? "|" + sequence(depth) : "") + ")";
        }
        String opener = hasAtomicParts() && random.nextInt(8) == 0
                ? pick(words((rich ? "(?> (?i: (?-i: (?ms:" : "(?>") + (isPerls() ? " (?|" : "")))
                : pick(words(flavor == GoFlavor.GO ? "( (?:" : "( ( ( ( (?: (?: (?: (?= (?! (?<= (?<!"));
        groups += opener.equals("(") ? 1 : 0;
        return opener + choice(depth) + ")";
    }

    private boolean hasAtomicParts() {
        return flavor == PythonFlavor.PYTHON || flavor == PcreFlavor.PCRE;
    }

    private boolean isPerls() {
        return flavor == GoFlavor.GO || flavor == PcreFlavor.PCRE;
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static List<String> words(String spaced) {
        return List.of(spaced.split(" ", -1));
    }
}
