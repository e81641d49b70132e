package io.regmend.diagnose;

import io.regmend.limits.LimitException;
import io.regmend.match.Failure;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Looks for a cause of a failure outside the pattern: a missing flag, the mode, or a symbol in the text that only looks
 * like the needed one. A flag is named only if it alone makes the text match.
 */
record SettingCause(Matcher matcher, String text, Failure failure) {
    private static final Messages WORDS = Messages.of("diagnose");
    private static final int QUOTED_SYMBOLS = 24;

    /** Longer texts are not searched, because a search can take far longer than a match of the whole text. */
    private static final int LONGEST_SENTENCE = 500;

    /** If one of these flags is missing, the pattern does not mean what it seems to. Where it fails is then no help. */
    private static final List<Flag> MISREAD = List.of(Flag.MULTILINE, Flag.DOT_ALL, Flag.UNICODE);

    /** Pairs of symbols: a lookalike, then the ASCII symbol that it is mistaken for. */
    private static final String LOOKALIKES =
            "‘'’'“\"”\"„\"–-—-−-‐-‑-×xаaеeоoрpсcхxуyіiАAВBЕEКKМMНHОOРPСCТTХXοoΑAΒBΕEΟO";

    /** Whether a missing flag explains the failure completely. */
    boolean rulesOut(Predicate<Matcher> succeeds) {
        return misread(succeeds).isPresent();
    }

    /**
     * Adds the cause to a diagnosis, or replaces the reason with it. The sentence starts in lower case.
     * {@code succeeds} tells whether a matcher with another setting gives the wanted result.
     */
    Diagnosis explain(Diagnosis plain, Predicate<Matcher> succeeds) {
        Optional<Flag> misread = misread(succeeds);
        if (misread.isPresent()) {
            List<Label> labels = concerned(misread.get());
            Sentence what = labels.isEmpty()
                    ? Sentence.EMPTY
                    : WORDS.list(
                            "and",
                            labels.stream()
                                    .limit(2)
                                    .map(new LabelWords(matcher.expression())::marked)
                                    .toList());
            return new Diagnosis(
                    plain.verdict(),
                    WORDS.sentence("setting." + misread.get(), what),
                    plain.place(),
                    labels.isEmpty() ? plain.labels() : labels);
        }
        Sentence reason = spelling(succeeds)
                .or(this::lookalike)
                .or(this::part)
                .map(cause -> WORDS.sentence("setting.because", plain.sentence(), cause))
                .orElse(plain.sentence());
        return new Diagnosis(plain.verdict(), reason, plain.place(), plain.labels());
    }

    private Optional<Flag> misread(Predicate<Matcher> succeeds) {
        boolean lines = text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
        return MISREAD.stream()
                .filter(flag ->
                        flag == Flag.UNICODE || (lines && !concerned(flag).isEmpty()))
                .filter(flag -> helps(flag, succeeds))
                .findFirst();
    }

    /** The labels whose meaning a flag changes. */
    private List<Label> concerned(Flag flag) {
        return matcher.expression().labels().stream()
                .filter(label -> flag == Flag.MULTILINE
                        ? label.node() instanceof Node.Anchor
                                && List.of("^", "$")
                                        .contains(matcher.expression().spelling(label))
                        : flag == Flag.DOT_ALL
                                && label.node() instanceof Node.SymbolClass some
                                && some.form() == Node.SymbolClass.Form.ANY)
                .toList();
    }

    private Optional<Sentence> spelling(Predicate<Matcher> succeeds) {
        int symbol = failingSymbol();
        if (symbol < 0 || !Character.isLetterOrDigit(symbol)) {
            return Optional.empty();
        }
        boolean ascii = symbol <= '~';
        return Stream.of(Flag.IGNORE_CASE, Flag.UNICODE_CASE, Flag.UNICODE_CLASSES, Flag.UNICODE_PROPERTIES)
                .filter(flag -> flag == Flag.IGNORE_CASE
                        ? isNeeded(Character.toUpperCase(symbol)) || isNeeded(Character.toLowerCase(symbol))
                        : !ascii)
                .filter(flag -> helps(flag, succeeds))
                .map(flag -> WORDS.sentence("setting." + flag))
                .findFirst();
    }

    private Optional<Sentence> lookalike() {
        int symbol = failingSymbol();
        if (symbol <= '~') {
            return Optional.empty();
        }
        int listed = LOOKALIKES.indexOf(symbol);
        String plain = listed >= 0
                ? LOOKALIKES.substring(listed + 1, listed + 2)
                : Normalizer.normalize(Character.toString(symbol), Normalizer.Form.NFKC);
        boolean wanted = plain.length() == 1 && isNeeded(plain.charAt(0));
        String name = String.valueOf(Character.getName(symbol)).toLowerCase(Locale.ROOT);
        if (wanted) {
            return Optional.of(WORDS.sentence(
                    Visible.isInvisible(symbol) ? "setting.lookalike.named" : "setting.lookalike",
                    name,
                    Sentence.code(Visible.symbol(plain.charAt(0)))));
        }
        return Optional.of(WORDS.sentence("setting.unseen"))
                .filter(any -> Character.getType(symbol) == Character.FORMAT);
    }

    /** Suggests a search. Nearly any text contains some match, so the match must stand on its own beside other words. */
    private Optional<Sentence> part() {
        if (matcher.mode() == Mode.SEARCH
                || text.length() > LONGEST_SENTENCE
                || text.indexOf(' ') < 0
                || matcher.expression().syntax().dialect().flavor().has(Flavor.Trait.FORMAL)) {
            return Optional.empty();
        }
        return matcher.inMode(Mode.SEARCH)
                .find(text)
                .map(Match::span)
                .filter(span -> !span.isEmpty() && (followsWords(span) || isMeantStart(span)))
                .filter(span -> span.end() == text.length() || !Character.isLetterOrDigit(text.charAt(span.end())))
                .map(span -> WORDS.sentence(
                        "setting.search", Sentence.code(Visible.head(text, span.start(), span.end(), QUOTED_SYMBOLS))));
    }

    private boolean followsWords(Span span) {
        return span.start() > 0
                && Character.isWhitespace(text.charAt(span.start() - 1))
                && !text.substring(0, span.start()).isBlank();
    }

    /** Whether the pattern begins with {@code ^}, which only a search needs, and more words follow its match. */
    private boolean isMeantStart(Span span) {
        return matcher.expression().source().startsWith("^") && text.startsWith(" ", span.end());
    }

    private boolean helps(Flag flag, Predicate<Matcher> succeeds) {
        Dialect dialect = matcher.expression().syntax().dialect();
        if (!dialect.flavor().flags().contains(flag) || dialect.flags().contains(flag)) {
            return false;
        }
        Set<Flag> more = new HashSet<>(dialect.flags());
        more.add(flag);
        try {
            return succeeds.test(
                    matcher.with(Expression.parse(matcher.expression().source(), dialect.withFlags(more))));
        } catch (PatternException | LimitException unusable) {
            return false;
        }
    }

    private boolean isNeeded(int symbol) {
        return failure.faults().stream()
                .anyMatch(fault -> fault.term() instanceof Term.Symbol needed
                        && needed.symbols().contains(symbol));
    }

    private int failingSymbol() {
        return failure.at() < text.length() ? text.codePointAt(failure.at()) : -1;
    }
}
