package io.regmend.derive;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Matcher;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Matchers;
import io.regmend.testing.Texts;
import io.regmend.trace.DerivativeWriter;
import io.regmend.trace.Trace;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples and propositions of Sulzmann and Lu, "Fixing Regular Expression Matching Failure". */
class PaperTest {
    private static final int LONGEST_WORD = 4;
    private static final List<String> WORDS = Texts.upTo(LONGEST_WORD, "xy");

    /** An expression with its short words, worked out by Definition 1 and by nothing in the product. */
    private record Language(String source, Set<String> words) {
        Language or(Language other) {
            return new Language(
                    "(" + source + "+" + other.source + ")",
                    Stream.concat(words.stream(), other.words.stream()).collect(Collectors.toSet()));
        }

        Language then(Language other) {
            return new Language(
                    source + other.source,
                    words.stream()
                            .flatMap(u -> other.words.stream().map(u::concat))
                            .filter(word -> word.length() <= LONGEST_WORD)
                            .collect(Collectors.toSet()));
        }

        Language star() {
            Set<String> all = new HashSet<>(Set.of(""));
            for (int round = 0; round < LONGEST_WORD; round++) {
                all.addAll(new Language("", all).then(this).words);
            }
            return new Language("(" + source + ")*", all);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (xy+x)*; ''; (x1y2+x3)*
            (xy+x)*; x;  y2(x1y2+x3)*, (x1y2+x3)*
            (xy+x)*; xy; (x1y2+x3)*
            (xy+x)*; xz; ''
            (xx)*;   x;  x2(x1x2)*
            ((xy)z)z; x; y2z3z4
            xy;      x;  y2
            y;       y;  ε1
            x+x;     x;  ε1, ε2
            ((x+z)y+x)*; xz; y3((x1+z2)y3+x4)*
            (x(x+xy))*;  x;  (x2+x3y4)(x1(x2+x3y4))*
            """)
    void partialDerivativesKeepTheirLabels(String source, String word, String derivatives) {
        Trace trace = Trace.of(Matchers.textbook(source), word);
        DerivativeWriter writer = new DerivativeWriter(trace.expression(), 100);
        assertThat(labelled(trace.step(word.length()).paths().stream().map(writer::write)))
                .isEqualTo(derivatives);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (xy+x)*; xz; (z | ~y)2(x1y2+x3)*, (z | ~x)1y2(x1y2+x3)*, (z | ~x)3(x1y2+x3)*
            y;       yx; (x | ~ε)1
            ε;       x;  (x | ~ε)1
            xy;      y;  (y | ~x)1y2
            (x+ε)y;  z;  (z | ~x)1y3, (z | ~ε)2y3, (z | ~y)3
            x+y;     y;  (y | ~x)1
            """)
    void faultyDerivativesNameTheMismatch(String source, String word, String faulty) {
        Trace trace = Trace.of(Matchers.textbook(source), word);
        DerivativeWriter writer = new DerivativeWriter(trace.expression(), 100);
        int symbol = word.codePointBefore(word.length());
        assertThat(labelled(trace.step(word.length()).faults().stream().map(fault -> writer.write(fault, symbol))))
                .isEqualTo(faulty);
    }

    @Test
    void proposition2TheDerivativesDenoteWhatFollowsTheSymbol() {
        Disagreements disagreements = new Disagreements();
        for (Language language : expressionsUpTo(5)) {
            Matcher matcher = Matchers.textbook(language.source);
            DerivativeWriter writer = new DerivativeWriter(matcher.expression(), 100);
            for (String symbol : List.of("x", "y")) {
                List<Matcher> derivatives = Trace.of(matcher, symbol).step(1).paths().stream()
                        .map(path -> Matchers.textbook(writer.source(path)))
                        .toList();
                for (String word : Texts.upTo(LONGEST_WORD - 1, "xy")) {
                    disagreements.compare(
                            derivatives.stream().anyMatch(derivative -> derivative.matches(word)),
                            language.words.contains(symbol + word),
                            () -> language.source + " on " + symbol + word);
                }
            }
        }
        disagreements.assertNone();
    }

    @Test
    void proposition3AWordMatchesExactlyWhenItIsInTheLanguage() {
        Disagreements disagreements = new Disagreements();
        for (Language language : expressionsUpTo(6)) {
            Matcher matcher = Matchers.textbook(language.source);
            disagreements.compare(
                    WORDS.stream().filter(matcher::matches).collect(Collectors.toSet()),
                    language.words,
                    language::source);
        }
        disagreements.assertNone();
    }

    private static List<Language> expressionsUpTo(int largest) {
        List<List<Language>> bySize = new ArrayList<>();
        bySize.add(List.of());
        bySize.add(List.of(
                new Language("x", Set.of("x")),
                new Language("y", Set.of("y")),
                new Language("ε", Set.of("")),
                new Language("∅", Set.of())));
        for (int size = 2; size <= largest; size++) {
            List<Language> made = new ArrayList<>();
            bySize.get(size - 1).forEach(body -> made.add(body.star()));
            for (int leftSize = 1; leftSize < size - 1; leftSize++) {
                for (Language left : bySize.get(leftSize)) {
                    bySize.get(size - 1 - leftSize)
                            .forEach(right -> made.addAll(List.of(left.or(right), left.then(right))));
                }
            }
            bySize.add(made);
        }
        return bySize.stream().flatMap(List::stream).toList();
    }

    /** Puts each label after its run, and a tilde before what is struck out. */
    private static String labelled(Stream<Sentence> sentences) {
        return sentences
                .map(sentence -> sentence.runs().stream()
                        .map(run -> (run.style() == Sentence.Style.STRUCK ? "~" : "")
                                + run.text()
                                + (run.label() > 0 ? run.label() : ""))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
    }
}
