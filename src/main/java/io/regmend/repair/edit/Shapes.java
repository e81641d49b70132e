package io.regmend.repair.edit;

import io.regmend.repair.Features;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Quantifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Generalises pieces of text into patterns. For "v12", the patterns include {@code v12}, {@code v\d+} and {@code .+}.
 */
public final class Shapes {
    private static final int MOST_ALTERNATIVES = 6;
    /** A run of letters and digits with more tokens is a jumble, not a name. {@code x86a} has three tokens. */
    private static final int MOST_TOKENS_IN_A_NAME = 3;

    /** The longest letter code, as in {@code de} and {@code EUR}. */
    private static final int MOST_LETTERS_IN_A_CODE = 3;

    private static final String OPENERS = "\"'([";
    private static final String CLOSERS = "\"')]";

    /** How much of a text is generalised. Each reading is more general than the one before. */
    private enum Reading {
        LITERAL,
        /** A number stands for all numbers of its length. */
        COUNTED,
        NUMBERS,
        /** Only the first word stays literal, as the "page" in {@code page=intro} does. */
        KEYED,
        KINDS
    }

    private final Parts parts;
    private final Style style;

    public Shapes(Parts parts) {
        this.parts = parts;
        this.style = new Style(parts);
    }

    /** The shapes for some texts, none of which may be empty. */
    public List<Shape> of(List<String> texts) {
        if (parts.setting().isFormal()) {
            int symbols = texts.stream().mapToInt(String::length).sum();
            return List.of(new Shape(
                    texts.stream().map(style::literal).toList(), Features.NONE.with("shape.formalSymbols", symbols)));
        }
        Map<List<String>, Shape> shapes = new LinkedHashMap<>();
        Stream.concat(Stream.of(Reading.values()).map(reading -> read(texts, reading)), free(texts))
                .filter(shape -> shape.alternatives().size() <= MOST_ALTERNATIVES)
                .forEach(shape -> shapes.putIfAbsent(shape.alternatives(), shape));
        return List.copyOf(shapes.values());
    }

    /** The texts spelled out. */
    public Shape literal(List<String> texts) {
        return parts.setting().isFormal() ? of(texts).get(0) : read(texts, Reading.LITERAL);
    }

    private Shape read(List<String> texts, Reading reading) {
        Map<String, Features> distinct = new LinkedHashMap<>();
        for (String text : texts) {
            Writing writing = new Writing(reading, texts);
            writing.write(TextToken.in(text));
            distinct.putIfAbsent(writing.pattern.toString(), writing.features);
        }
        Features all = distinct.values().stream()
                .reduce(Features.NONE, Features::and)
                .with("shape.alternatives", distinct.size() - 1)
                .with("shape.mixed", distinct.size() > 1 && mixesWordsAndNumbers(texts))
                .with(
                        reading == Reading.COUNTED ? "shape.agree.counted" : "shape.agree",
                        Math.log(texts.size() / (double) distinct.size()));
        boolean symbols = distinct.size() > 1
                && reading == Reading.LITERAL
                && texts.stream().allMatch(text -> text.length() == 1);
        return new Shape(
                symbols ? List.of(style.anyOf(SymbolSet.of(String.join("", texts)))) : List.copyOf(distinct.keySet()),
                all);
    }

    /** Whether one sign is followed by a number in one text and by a word in another, as in "-01" and "-primary". */
    private static boolean mixesWordsAndNumbers(List<String> texts) {
        String lead = shared(texts, TextToken::lead, UnaryOperator.identity());
        return !lead.isBlank()
                && texts.stream()
                                .filter(text -> text.length() > lead.length())
                                .map(text -> TextToken.kindOf(text.codePointAt(lead.length())))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Shapes that keep only the sign that all texts begin or end with. The rest becomes a run of one class. */
    private Stream<Shape> free(List<String> texts) {
        String lead = shared(texts, TextToken::lead, lot -> lot.substring(0, Math.min(1, lot.length())));
        String trail = shared(texts, TextToken::trail, lot -> lot.substring(Math.max(0, lot.length() - 1)));
        if (texts.stream().anyMatch(text -> text.length() <= lead.length() + trail.length())) {
            return Stream.empty();
        }
        List<String> insides = texts.stream()
                .map(text -> text.substring(lead.length(), text.length() - trail.length()))
                .toList();
        SymbolSet inner = SymbolSet.of(String.join("", insides));
        Map<String, String> runs = new LinkedHashMap<>();
        Stream.of(lead, trail)
                .filter(sign -> !sign.isEmpty() && !inner.contains(sign.codePointAt(0)))
                .map(sign -> sign.isBlank() ? "\\S" : "[^" + style.members(SymbolSet.of(sign)) + "]")
                .forEach(run -> runs.put(run, style.has(run) ? "shape.free.own" : "shape.free.negated"));
        runs.put(style.anyOf(Kinds.of(inner)), "shape.free.class");
        parts.runs().stream()
                .filter(run -> run.symbols().containsAll(inner))
                .limit(2)
                .forEach(run -> runs.put(run.text(), "shape.free.own"));
        runs.put(".", "shape.free.any");
        int length = insides.get(0).length();
        Stream<Shape> letter = Stream.of(new Shape(
                        List.of(style.literal(lead)
                                + style.repeat(style.anyOf(Kinds.of(inner)), Quantifier.greedy(length, length))
                                + style.literal(trail)),
                        Features.NONE
                                .with(length == 1 ? "shape.oneLetter" : "shape.letterCode")
                                .with("shape.agree", Math.log(texts.size()))))
                .filter(shape -> Ascii.LETTER.containsAll(inner)
                        && (length == 1 || (texts.size() > 1 && length <= MOST_LETTERS_IN_A_CODE))
                        && insides.stream().allMatch(text -> text.length() == length));
        return Stream.concat(
                letter,
                runs.entrySet().stream()
                        .map(run -> new Shape(
                                List.of(style.literal(lead) + run.getKey() + "+" + style.literal(trail)),
                                Features.NONE
                                        .with(run.getValue())
                                        .with("shape.free.tokens", Math.log(TextToken.count(texts.get(0))))
                                        .with("shape.agree", Math.log(texts.size())))));
    }

    private static String shared(List<String> texts, UnaryOperator<String> signs, UnaryOperator<String> outermost) {
        List<String> distinct =
                texts.stream().map(signs).map(outermost).distinct().toList();
        return distinct.size() == 1 && distinct.get(0).chars().allMatch(Kinds.ASCII::contains) ? distinct.get(0) : "";
    }

    /** Writes the pattern for one text in one reading. */
    private final class Writing {
        final StringBuilder pattern = new StringBuilder();
        Features features = Features.NONE;

        private final Reading reading;
        private final SymbolSet letters;
        private boolean hasKey;

        Writing(Reading reading, List<String> texts) {
            this.reading = reading;
            this.letters = SymbolSet.of(String.join("", texts)).intersection(Ascii.LETTER);
        }

        void write(List<TextToken> tokens) {
            int at = 0;
            while (at < tokens.size()) {
                at = write(tokens, at);
            }
        }

        /** Writes the token at an index, perhaps with some more. Returns the index of the next token. */
        private int write(List<TextToken> tokens, int at) {
            TextToken token = tokens.get(at);
            boolean general = reading == Reading.KINDS || (reading == Reading.KEYED && hasKey);
            int closer = general ? closerOf(tokens, at) : -1;
            int end = at;
            while (end < tokens.size() && !tokens.get(end).separates()) {
                end++;
            }
            boolean glued = end - at > 1 || (at > 0 && !tokens.get(at - 1).separates());
            if (closer > 0) {
                String close = tokens.get(closer).text();
                add(
                        style.literal(token.text()) + "[^" + style.members(SymbolSet.of(close)) + "]*"
                                + style.literal(close),
                        "shape.quoted");
                return closer + 1;
            } else if (token.separates()) {
                add(style.literal(token.text()), "shape.sign");
            } else if ((general && glued) || (reading != Reading.LITERAL && end - at > MOST_TOKENS_IN_A_NAME)) {
                add("\\w+", "shape.code.general");
                return end;
            } else if (token.kind() == TextToken.Kind.NUMBER) {
                boolean dialled = at > 0
                        && tokens.get(at - 1).text().equals("+")
                        && token.text().length() <= "358".length();
                number(
                        token.text(),
                        dialled
                                ? "shape.dialCode"
                                : at > 0 && !tokens.get(at - 1).separates() ? "shape.codeNumber" : "shape.number");
            } else if (general) {
                add(
                        Ascii.LETTER.containsAll(SymbolSet.of(token.text())) && !style.has("\\w")
                                ? style.anyOf(Kinds.of(letters)) + "+"
                                : "\\w+",
                        hasKey ? "shape.value.general" : "shape.word.general");
            } else {
                boolean value = at > 0 && "=:([\"'".contains(tokens.get(at - 1).text());
                add(
                        style.literal(token.text()),
                        value ? "shape.value.literal" : hasKey ? "shape.word.more" : "shape.word.literal");
                hasKey = true;
            }
            return at + 1;
        }

        private void number(String digits, String feature) {
            if (reading == Reading.LITERAL) {
                add(digits, feature + ".literal");
            } else if (reading == Reading.COUNTED) {
                String counted = style.repeat(style.digit(), Quantifier.greedy(digits.length(), digits.length()));
                boolean echo = digits.length() > 1 && style.has(counted);
                add(
                        counted,
                        echo
                                ? "shape.number.echo"
                                : digits.length() > 1 && style.countsEveryNumber()
                                        ? "shape.number.likeTheRest"
                                        : digits.length() == 1 ? "shape.number.oneDigit" : "shape.number.counted");
            } else {
                add(style.digits(), feature + ".general");
            }
        }

        private void add(String part, String feature) {
            pattern.append(part);
            features = features.with(feature);
        }

        private static int closerOf(List<TextToken> tokens, int at) {
            int kind = OPENERS.indexOf(tokens.get(at).text());
            return kind < 0
                    ? -1
                    : IntStream.range(at + 2, tokens.size())
                            .filter(i -> tokens.get(i).text().equals(CLOSERS.substring(kind, kind + 1)))
                            .findFirst()
                            .orElse(-1);
        }
    }
}
