package io.regmend.repair;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.search.Strategy;
import io.regmend.syntax.Dialect;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Short ways to pose a problem and to judge a fix on the real engine. */
final class Problems {
    private Problems() {}

    /** Texts are separated by spaces, and ε is the empty one. */
    static Problem of(Dialect dialect, String pattern, String accept, String reject) {
        return new Problem(pattern, dialect, Mode.WHOLE_TEXT, texts(accept), texts(reject));
    }

    static List<String> texts(String spaced) {
        return spaced == null || spaced.isBlank()
                ? List.of()
                : Arrays.stream(spaced.trim().split(" +"))
                        .map(t -> t.equals("ε") ? "" : t)
                        .toList();
    }

    static List<Fix> fixes(Strategy strategy, Problem problem, int count) {
        return strategy.find(problem, count, Budget.unlimited()).list();
    }

    static List<String> patterns(Strategy strategy, Problem problem, int count) {
        return fixes(strategy, problem, count).stream().map(Fix::pattern).toList();
    }

    static boolean passesOnJava(String pattern, Problem problem) {
        Pattern compiled = Pattern.compile(pattern);
        Predicate<String> matches =
                problem.mode() == Mode.SEARCH ? compiled.asPredicate() : compiled.asMatchPredicate();
        return problem.accept().stream().allMatch(matches)
                && problem.reject().stream().noneMatch(matches);
    }

    /** A small Java pattern over a, b and c, with capturing groups. */
    static String randomPattern(Random random, int depth) {
        List<String> atoms = List.of("a", "a", "b", "b", "c", "[ab]", "[^a]", "\\Qab\\E");
        List<String> quantifiers = List.of("*", "+", "?", "*?", "+?", "??", "{2}", "{1,2}", "{0,2}", "{2,}");
        if (depth == 0 || random.nextInt(10) == 0) {
            return atoms.get(random.nextInt(atoms.size()));
        }
        String left = randomPattern(random, depth - 1);
        String open = random.nextBoolean() ? "(" : "(?:";
        return switch (random.nextInt(7)) {
            case 0, 1, 2 -> left + randomPattern(random, depth - 1);
            case 3, 4 -> open + left + "|" + randomPattern(random, depth - 1) + ")";
            default ->
                (atoms.contains(left) ? left : open + left + ")") + quantifiers.get(random.nextInt(quantifiers.size()));
        };
    }

    static String randomText(Random random, int longest) {
        return random.ints(random.nextInt(longest + 1), 'a', 'e')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
