package io.regmend.repair;

import io.regmend.automata.Alphabet;
import io.regmend.automata.Comparison;
import io.regmend.automata.Sampler;
import io.regmend.derive.Language;
import io.regmend.derive.Matcher;
import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import io.regmend.syntax.SymbolSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Texts for telling patterns apart. Most are an example with a symbol or two changed, so they look natural; an exact
 * comparison is asked only when those all agree.
 */
final class Probes {
    /** A comparison stops here, and proves nothing. */
    private static final int MOST_COMPARED_STATES = 400;

    private static final int MOST_MODELS = 3;
    private static final int LONGEST_MODEL = 120;
    private static final int SAMPLES = 12;
    private static final String USUAL_SYMBOLS = "x7Q-_. ";
    private static final SymbolSet READABLE = SymbolSet.range(' ', '~').union(SymbolSet.of("é\t\n"));

    private final Draft original;
    private final Examples examples;
    private final Optional<SymbolSet> alphabet;
    private final Budget budget;
    private final Set<String> texts = new LinkedHashSet<>();
    private final IdentityHashMap<Matcher, BitSet> verdicts = new IdentityHashMap<>();
    private final List<String> near = new ArrayList<>();

    /** {@code alphabet} is that of an exercise. */
    Probes(Draft original, Examples examples, Optional<SymbolSet> alphabet, Budget budget) {
        this.original = original;
        this.examples = examples;
        this.alphabet = alphabet;
        this.budget = budget;
    }

    /** The most natural first. */
    Set<String> texts() {
        if (texts.isEmpty()) {
            models().forEach(this::vary);
            near.addAll(texts);
        }
        return texts;
    }

    /** Whether it has only symbols that anyone can read, or that the examples have. */
    boolean looksNatural(String text) {
        return text.codePoints()
                .allMatch(symbol -> READABLE.contains(symbol)
                        || examples.working().stream()
                                .anyMatch(example -> example.text().indexOf(symbol) >= 0));
    }

    /** A text that only one of two matches, if one is found. */
    Optional<String> difference(Matcher one, Matcher other) {
        BitSet differing = (BitSet) verdicts(one).clone();
        differing.xor(verdicts(other));
        if (!differing.isEmpty()) {
            return Optional.of(near.get(differing.nextSetBit(0)));
        }
        Optional<String> found = texts.stream()
                .skip(near.size())
                .filter(text -> one.matches(text) != other.matches(text))
                .findFirst()
                .or(() -> sampled(one, other))
                .or(() -> sampled(other, one))
                .or(() -> compare(one, other).flatMap(exact -> exact.onlyFirst().or(exact::onlySecond)));
        found.ifPresent(texts::add);
        return found;
    }

    /** A random text of one pattern that the other does not match. */
    Optional<String> sampled(Matcher inside, Matcher outside) {
        Sampler sampler = new Sampler(inside.expression(), new Random(0));
        return Stream.generate(() -> sampler.next().text())
                .limit(alphabet.isPresent() ? 0 : SAMPLES)
                .filter(text -> !outside.matches(text) && inside.matches(text))
                .min(Comparator.comparingInt(String::length));
    }

    /** Nothing where one has no exact automaton. */
    Optional<Comparison> compare(Matcher one, Matcher other) {
        if (Stream.of(one, other)
                .anyMatch(side -> Language.obstacle(side.expression()).isPresent())) {
            return Optional.empty();
        }
        return Optional.of(Comparison.of(
                new Language(one.expression(), one.mode(), budget),
                new Language(other.expression(), other.mode(), budget),
                alphabet.orElseGet(() -> Alphabet.of(one.expression(), other.expression())),
                MOST_COMPARED_STATES));
    }

    private BitSet verdicts(Matcher matcher) {
        texts();
        return verdicts.computeIfAbsent(matcher, same -> {
            BitSet matching = new BitSet();
            IntStream.range(0, near.size())
                    .filter(i -> matcher.matches(near.get(i)))
                    .forEach(matching::set);
            return matching;
        });
    }

    /** An example, and the places in it that matter most. */
    private record Model(String text, Span hot) {}

    /** The examples that fail come first, since that is where the fixes differ. */
    private List<Model> models() {
        List<Model> failing = new ArrayList<>();
        List<Model> passing = new ArrayList<>();
        Optional<Matcher> matcher =
                Optional.of(original).filter(Draft::isUsable).map(draft -> draft.matcher(budget));
        for (Examples.Example example : examples.working()) {
            String text = example.text();
            if (text.length() <= LONGEST_MODEL) {
                OptionalInt at = matcher.map(some -> some.failurePosition(text)).orElse(OptionalInt.empty());
                if (example.shouldMatch() == at.isPresent()) {
                    failing.add(new Model(text, at.isPresent() ? Span.at(at.getAsInt()) : suspect(text)));
                } else if (example.shouldMatch()) {
                    passing.add(new Model(text, Span.at(-1)));
                }
            }
        }
        return Stream.concat(
                        failing.stream().limit(MOST_MODELS - 1),
                        passing.stream().limit(1))
                .toList();
    }

    /** Where a text that should not match has a symbol of a kind that stands there in no text that should. */
    private Span suspect(String text) {
        List<String> accept = examples.working().stream()
                .filter(Examples.Example::shouldMatch)
                .map(Examples.Example::text)
                .toList();
        return original.isUsable()
                ? Leak.of(original.matcher(budget), text, accept, budget)
                        .map(Leak::place)
                        .orElse(Span.at(-1))
                : Span.at(-1);
    }

    private void vary(Model model) {
        String text = model.text;
        List<String> symbols = alphabet.or(this::named)
                .map(SymbolSet::symbols)
                .orElseGet(USUAL_SYMBOLS::codePoints)
                .limit(USUAL_SYMBOLS.length())
                .mapToObj(Character::toString)
                .toList();
        List<String> later = new ArrayList<>();
        for (int at = 0;
                at <= text.length();
                at += at < text.length() ? Character.charCount(text.codePointAt(at)) : 1) {
            String head = text.substring(0, at);
            String symbol = at < text.length() ? Character.toString(text.codePointAt(at)) : "";
            String tail = text.substring(at + symbol.length());
            boolean hot = at >= model.hot.start() - 1 && at <= model.hot.start() + 1;
            Collection<String> into = hot ? texts : later;
            into.addAll(List.of(head + tail, head + symbol + symbol + tail));
            if (hot) {
                into.add(head + symbol.repeat(3) + tail);
                symbols.forEach(other -> into.addAll(List.of(head + other + tail, head + other + symbol + tail)));
            }
        }
        texts.addAll(later);
        examples.working().forEach(example -> texts.remove(example.text()));
    }

    /** The alphabet, where it is not every code point. */
    private Optional<SymbolSet> named() {
        return Optional.of(original)
                .filter(Draft::isUsable)
                .map(draft -> Alphabet.of(draft.expression()))
                .filter(symbols -> !symbols.equals(SymbolSet.ALL));
    }
}
