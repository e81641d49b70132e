package io.regmend.repair.locate;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.repair.Phrases;
import io.regmend.repair.Problem;
import io.regmend.repair.Setting;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The nearest text that the unchanged pattern matches. Sometimes the typo is in the text, not in the pattern. */
public record TextFix(String text, String nearest) {
    private static final int CONTEXT = 16;

    /** Corrects the first text that does not match. Empty if no near text matches, or if that is already an example. */
    public static Optional<TextFix> first(Problem problem, List<String> texts, Budget budget) {
        try {
            Matcher matcher = problem.setting().matcher(problem.pattern(), budget);
            return texts.stream()
                    .filter(text -> !matcher.matches(text))
                    .findFirst()
                    .flatMap(text -> of(matcher, problem.setting(), text, budget))
                    .filter(fix -> !problem.accept().contains(fix.nearest)
                            && !problem.reject().contains(fix.nearest));
        } catch (PatternException | LimitException unusable) {
            return Optional.empty();
        }
    }

    private static Optional<TextFix> of(Matcher matcher, Setting setting, String text, Budget budget) {
        return new Locator(new Parts(matcher.expression(), setting, budget), budget)
                .nearest(text)
                .map(nearest -> inOtherCase(matcher, text, nearest))
                .map(nearest -> new TextFix(text, nearest))
                .filter(fix -> fix.isSlipOfTheHand() && matcher.matches(fix.nearest));
    }

    /** Prefers a correction that changes only the case of a letter, if that matches. */
    private static String inOtherCase(Matcher matcher, String text, String nearest) {
        Span wrong = TextEdit.between(text, nearest).span();
        return Stream.of(wrong.of(text).toLowerCase(Locale.ROOT), wrong.of(text).toUpperCase(Locale.ROOT))
                .map(other -> TextEdit.apply(text, List.of(new TextEdit(wrong, other))))
                .filter(matcher::matches)
                .findFirst()
                .orElse(nearest);
    }

    /** The question in words, with the changed part marked. An invisible symbol at fault is named. */
    public Sentence sentence() {
        TextEdit edit = TextEdit.between(text, nearest);
        Span old = edit.span();
        Sentence marked = Sentence.code(Visible.tail(text, 0, old.start(), CONTEXT))
                .then(Sentence.of(Phrases.code(edit.replacement()).text(), Sentence.Style.CHANGE, 0))
                .then(Sentence.code(Visible.head(text, old.end(), text.length(), CONTEXT)));
        Sentence shown = nearest.isEmpty() ? Visible.quoted("", 0) : marked;
        return old.of(text)
                .codePoints()
                .filter(symbol -> Visible.isInvisible(symbol)
                        && (symbol != ' ' || edit.replacement().isEmpty()))
                .mapToObj(symbol -> Phrases.say("text.invisible", shown, Phrases.symbol(symbol))
                        .get())
                .findFirst()
                .orElseGet(Phrases.say("text.nearest", shown));
    }

    /** Whether only letters or invisible symbols change. A digit or a sign is seldom in a text by mistake. */
    public boolean mendsSpelling() {
        TextEdit edit = TextEdit.between(text, nearest);
        return text.equalsIgnoreCase(nearest)
                || (edit.span().of(text) + edit.replacement())
                        .codePoints()
                        .allMatch(symbol -> Character.isLetter(symbol) || Visible.isInvisible(symbol));
    }

    /** Whether only one symbol, or only the letter case, differs. More than that is another text, not a typo. */
    private boolean isSlipOfTheHand() {
        TextEdit edit = TextEdit.between(text, nearest);
        return text.equalsIgnoreCase(nearest)
                || Stream.of(edit.span().of(text), edit.replacement())
                        .allMatch(part -> part.codePoints().count() <= 1);
    }
}
