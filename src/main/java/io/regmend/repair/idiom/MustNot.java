package io.regmend.repair.idiom;

import io.regmend.match.Mode;
import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.repair.locate.Usage;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Forbids a word or sign that only the bad texts have. To reject "admin", the pattern gets {@code (?!admin$)}. To
 * reject "a..b", it gets {@code (?!.*\.\.)}.
 */
public final class MustNot implements Narrowing {
    private static final int MOST_WORDS = 12;

    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        Parts parts = excess.parts();
        excess.suspects().filter(MustNot::takesWords).forEach(run -> {
            List<String> unwanted = excess.unwanted(run).stream()
                    .filter(text -> !text.isEmpty())
                    .toList();
            String end = run.isLast() && parts.setting().mode() == Mode.WHOLE_TEXT
                    ? "$"
                    : "(?!" + ClassEditor.of(run).orElseThrow().text() + ")";
            String close = run.after()
                    .filter(next -> next.literal().isPresent() || next.text().equals("$"))
                    .map(Stretch::text)
                    .orElse(end);
            alone(unwanted).forEach(words -> offer.accept(forbid("not.be", run, "(?!", words, close + ")")));
            edges(excess, run, unwanted, offer);
        });
        Stretch core = parts.core();
        if (core.isEmpty()) {
            return;
        }
        List<String> good =
                excess.good().at(core).stream().map(Usage.Taken::example).toList();
        List<Usage.Taken> bad = excess.bad().at(core);
        boolean anchored = parts.setting().mode() == Mode.WHOLE_TEXT || core.from() > 0;
        List<String> marks = bad.stream()
                .flatMap(taken -> marksOf(taken.example()))
                .filter(mark -> good.stream().noneMatch(text -> text.contains(mark)))
                .distinct()
                .limit(MOST_WORDS)
                .toList();
        for (String mark : marks) {
            offer.accept(forbid(
                            TextToken.lead(mark).isEmpty() ? "not.contain" : "not.contain.signs",
                            core,
                            anchored ? "(?!.*" : "^(?!.*",
                            List.of(mark),
                            anchored ? ")" : ").*")
                    .with("not.shared", Math.log((double) bad.stream()
                            .filter(taken -> taken.example().contains(mark))
                            .count()))
                    .with("not.rivals", Math.log(marks.size())));
        }
    }

    /** Forbids the way that a bad piece begins or ends, provided that no good piece begins or ends that way. */
    private static void edges(Excess excess, Stretch run, List<String> unwanted, Consumer<Proposal> offer) {
        List<String> good = excess.good().texts(run);
        List<List<TextToken>> bad = unwanted.stream()
                .map(TextToken::in)
                .filter(tokens -> tokens.size() > 1)
                .toList();
        alone(bad.stream()
                        .map(MustNot::prefixOf)
                        .filter(word -> good.stream().noneMatch(text -> text.startsWith(word)))
                        .distinct()
                        .toList())
                .forEach(words -> offer.accept(forbid("not.begin", run, "(?!", words, ")")
                        .with("not.shared", sharing(unwanted, words, String::startsWith))));
        Style style = new Style(excess.parts());
        bad.stream()
                .map(MustNot::suffixOf)
                .filter(word -> good.stream().noneMatch(text -> text.endsWith(word)))
                .distinct()
                .limit(MOST_WORDS)
                .forEach(word -> offer.accept(
                        Proposal.of("not.end", run.surround("", "(?<!" + style.literal(word) + ")"), Phrases.code(word))
                                .with(featuresOf(List.of(word)))
                                .with("not.shared", sharing(unwanted, List.of(word), String::endsWith))));
    }

    private static double sharing(List<String> texts, List<String> words, BiPredicate<String, String> has) {
        return Math.log(texts.stream()
                        .filter(text -> words.stream().anyMatch(word -> has.test(text, word)))
                        .count()
                / (double) words.size());
    }

    private static String prefixOf(List<TextToken> tokens) {
        return tokens.get(0).text()
                + (!tokens.get(0).separates() && tokens.get(1).separates()
                        ? tokens.get(1).text()
                        : "");
    }

    private static String suffixOf(List<TextToken> tokens) {
        TextToken last = tokens.get(tokens.size() - 1);
        TextToken before = tokens.get(tokens.size() - 2);
        return (!last.separates() && before.separates() ? before.text() : "") + last.text();
    }

    /** What could be forbidden in a text: its words, and its doubled signs such as "..". */
    private static Stream<String> marksOf(String text) {
        Stream<String> doubled = IntStream.range(1, text.length())
                .filter(at -> text.charAt(at) == text.charAt(at - 1) && Kinds.SIGNS.contains(text.charAt(at)))
                .mapToObj(at -> text.substring(at - 1, at + 1));
        return Stream.concat(
                doubled,
                TextToken.in(text).stream()
                        .filter(token -> token.kind() == TextToken.Kind.WORD
                                && token.text().length() > 2)
                        .map(TextToken::text)
                        .filter(word -> standsAlone(word, text)));
    }

    /** The lists of words to try: first all the words together, then each word alone. */
    private static Stream<List<String>> alone(List<String> words) {
        return words.isEmpty() || words.size() > MOST_WORDS
                ? Stream.empty()
                : Stream.concat(Stream.of(words), words.stream().map(List::of)).distinct();
    }

    private static Proposal forbid(String kind, Stretch stretch, String open, List<String> words, String close) {
        Style style = new Style(stretch.parts());
        String choice = words.stream().map(style::literal).collect(Collectors.joining("|"));
        String guard = open + (words.size() > 1 && !close.equals(")") ? style.group(choice) : choice) + close;
        return Proposal.of(
                        kind,
                        stretch.surround(guard, ""),
                        Phrases.some(words.stream().map(Phrases::code).toList()))
                .with(featuresOf(words));
    }

    /**
     * Describes the forbidden words for the ranking. A word such as "admin" may really be meant. A number or a jumble
     * is only one example of its kind, so a fix that spells it out just memorises the example.
     */
    private static Features featuresOf(List<String> words) {
        List<TextToken> tokens =
                words.stream().flatMap(word -> TextToken.in(word).stream()).toList();
        return Features.NONE
                .with("not.count", Math.log(words.size()))
                .with("not.tokens", Math.log(tokens.size() / (double) words.size()))
                .with(
                        "not.numbers",
                        tokens.stream()
                                .filter(token -> token.kind() == TextToken.Kind.NUMBER
                                        && !token.text().replace("0", "").isEmpty())
                                .count())
                .with("not.onlySigns", tokens.stream().allMatch(TextToken::separates));
    }

    private static boolean takesWords(Stretch stretch) {
        return ClassEditor.of(stretch)
                .filter(editor -> editor.isRun() && editor.symbols().overlaps(Kinds.ALPHANUMERIC))
                .isPresent();
    }

    /** Whether the word has a separator or the edge of the text on both sides. The "abc" in "12abc3" does not. */
    private static boolean standsAlone(String word, String text) {
        int at = text.indexOf(word);
        return IntStream.of(at - 1, at + word.length())
                .allMatch(next -> next < 0 || next == text.length() || TextToken.separates(text.charAt(next)));
    }
}
