package io.regmend.repair;

import io.regmend.derive.Matcher;
import io.regmend.derive.Moves;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;

/** Or is the text wrong? The nearest text that the pattern matches as it stands. */
public record TextFix(String text, String nearest) {
    private static final int CONTEXT = 16;

    /** For the first of some texts that does not match. Nothing unless a near text does that is no example yet. */
    public static Optional<TextFix> first(Problem problem, List<String> texts, Budget budget) {
        Draft draft = new Draft(problem);
        if (!draft.isUsable()) {
            return Optional.empty();
        }
        Matcher matcher = draft.matcher(budget);
        try {
            return texts.stream()
                    .filter(text -> !matcher.matches(text))
                    .findFirst()
                    .flatMap(text -> of(matcher, text, budget))
                    .filter(fix -> !problem.accept().contains(fix.nearest)
                            && !problem.reject().contains(fix.nearest));
        } catch (LimitException tooMuch) {
            return Optional.empty();
        }
    }

    private static Optional<TextFix> of(Matcher matcher, String text, Budget budget) {
        Alignment.Window window = Alignment.Window.of(text, matcher.mode());
        return Alignment.of(new Moves(matcher.expression()), text, window, Alignment.Pricing.FEW_SYMBOLS, budget)
                .map(Alignment::route)
                .filter(route -> isNear(route, text))
                .map(Route::mended)
                .filter(nearest -> matcher.matches(nearest))
                .map(nearest -> new TextFix(text, nearest));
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

    /** A text of which more than half has to change is another text. */
    private static boolean isNear(Route route, String text) {
        return route.moves().stream().filter(move -> !move.sound()).count() <= Math.max(1, text.length() / 2);
    }
}
