package io.regmend.classroom;

import io.regmend.automata.CompleteDfa;
import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.ReadableSymbols;
import io.regmend.automata.language.Sampler;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The texts on which an answer is tried where it cannot be compared exactly. */
public final class TrialTexts {
    private static final int SAMPLES = 400;
    private static final int SHORT_TEXTS = 2_000;
    private static final int LONGEST_WALK = 30;
    private static final int LOOKAROUNDS = 10;
    private static final int HIGHEST_BOUND = 200;

    private TrialTexts() {}

    /** The trial texts that the answer gets wrong, shortest first. */
    public static Stream<Judgement.Wrong> misjudged(Exercise exercise, String answer, Setting setting, Budget budget) {
        Predicate<String> shouldMatch = exercise.test(setting, budget);
        Matcher given = setting.matcher(answer, budget);
        return of(exercise, given.expression(), setting).stream()
                .sorted(Comparator.comparingInt(String::length))
                .filter(text -> shouldMatch.test(text) != given.matches(text))
                .map(text -> new Judgement.Wrong(text, shouldMatch.test(text)));
    }

    /**
     * Collects short texts, the examples, and random texts that follow each of the two patterns. The random texts also
     * come with a small slip, doubled, and with another text in place of their second half.
     */
    private static Set<String> of(Exercise exercise, Expression answer, Setting setting) {
        Random random = new Random(0);
        List<Expression> patterns = Stream.concat(
                        exercise.pattern().map(target -> Expression.parse(target, setting.dialect())).stream(),
                        Stream.of(answer))
                .toList();
        List<SymbolSet> sets = new ArrayList<>(patterns.stream()
                .flatMap(each -> each.terms(Term.Symbol.class))
                .map(Term.Symbol::symbols)
                .toList());
        List<String> seeds = new ArrayList<>(exercise.accept());
        seeds.addAll(exercise.reject());
        if (exercise.target() instanceof Target.Sealed sealed) {
            sets.addAll(sealed.dfa().classes());
            Stream.generate(() -> walk(sealed.dfa(), random)).limit(SAMPLES).forEach(seeds::add);
        }
        Set<String> texts = new LinkedHashSet<>(
                shortTexts(ReadableSymbols.representatives(sets, Alphabet.of(patterns.get(0), answer))));
        texts.addAll(seeds);
        patterns.forEach(pattern -> texts.addAll(looked(pattern, random)));
        // A bound such as {1,8} in one pattern shows only on a longer text, which the other pattern must supply.
        int highest = patterns.stream()
                .flatMap(each -> each.terms(Term.Repeat.class))
                .map(Term.Repeat::quantifier)
                .mapToInt(counts -> Math.min(HIGHEST_BOUND, counts.isUnbounded() ? counts.min() : counts.max()))
                .max()
                .orElse(0);
        for (Expression pattern : patterns) {
            Sampler far = new Sampler(pattern, random, 2 * highest + 2);
            Stream.generate(() -> far.next().text()).limit(SAMPLES / 4).forEach(texts::add);
            Sampler sampler = new Sampler(pattern, random);
            for (int i = 0; i < SAMPLES; i++) {
                String text = sampler.next().text();
                seeds.add(text);
                String other = seeds.get(random.nextInt(
                        i % 2 == 0
                                ? seeds.size()
                                : Math.min(seeds.size(), exercise.accept().size() + 1)));
                String half = text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, text.length()) / 2));
                texts.addAll(List.of(
                        text,
                        sampler.slipped(text),
                        sampler.slipped(other),
                        sampler.slipped(sampler.slipped(other)),
                        half + other,
                        text + text));
            }
        }
        return texts;
    }

    /** Texts that each lookaround looks for, alone and inside other texts. Random texts may never contain them. */
    private static List<String> looked(Expression pattern, Random random) {
        List<String> texts = new ArrayList<>();
        Sampler whole = new Sampler(pattern, random);
        pattern.syntax().nodes().stream()
                .filter(node -> node instanceof Node.Group group && group.kind().isLookaround())
                .limit(LOOKAROUNDS)
                .forEach(node -> {
                    try {
                        Sampler inner = new Sampler(
                                Expression.parse(
                                        pattern.syntax()
                                                .text(((Node.Group) node).body().span()),
                                        pattern.syntax().dialect()),
                                random);
                        for (int i = 0; i < SAMPLES / LOOKAROUNDS; i++) {
                            String sought = inner.next().text();
                            String other = whole.next().text();
                            texts.addAll(List.of(sought, sought + other, other + sought, other + sought + other));
                        }
                    } catch (PatternException needsItsSurroundings) {
                        // This lookaround has a backreference and cannot be parsed alone. The other texts must do.
                    }
                });
        return texts;
    }

    /** Makes a text from some random steps through the DFA, followed by the shortest way to an accepting state. */
    private static String walk(CompleteDfa dfa, Random random) {
        StringBuilder text = new StringBuilder();
        int state = 0;
        for (int left = random.nextInt(LONGEST_WALK);
                left > 0 && !dfa.edges(state).isEmpty();
                left--) {
            List<Map.Entry<Integer, SymbolSet>> edges =
                    List.copyOf(dfa.edges(state).entrySet());
            Map.Entry<Integer, SymbolSet> edge = edges.get(random.nextInt(edges.size()));
            text.appendCodePoint(ReadableSymbols.memberOf(edge.getValue()));
            state = edge.getKey();
        }
        return text + String.join("", dfa.from(state).shortest(1));
    }

    private static List<String> shortTexts(List<Integer> symbols) {
        List<String> texts = new ArrayList<>(List.of(""));
        for (int stem = 0; stem < texts.size() && texts.size() < SHORT_TEXTS; stem++) {
            for (int symbol : symbols) {
                texts.add(texts.get(stem) + Character.toString(symbol));
            }
        }
        return texts.subList(0, Math.min(SHORT_TEXTS, texts.size()));
    }
}
