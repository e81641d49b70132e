package io.regmend.repair.edit.slip;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import io.regmend.translate.HomeFlavors;
import io.regmend.translate.Translation;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mends a syntax error at its place. It closes an open bracket, escapes or removes a stray sign, or turns a backwards
 * range round.
 */
public final class SyntaxSlip implements Respelling {
    /** A bracket that is missing is tried at this many places, the farthest first. */
    private static final int MOST_PLACES = 80;

    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        symptoms.error().filter(error -> !error.span().isEmpty()).ifPresent(error -> {
            String pattern = symptoms.pattern();
            Span span = error.span();
            String text = span.of(pattern);
            boolean textbook = !symptoms.isFromAProgram();
            Dialect dialect = symptoms.setting().dialect();

            boolean foreign = text.startsWith("(?") || text.startsWith("\\") || "+".equals(text);
            List<Flavor> homes = foreign && !textbook ? HomeFlavors.of(pattern, dialect) : List.of();
            Optional<TextEdit> translated = homes.stream()
                    .flatMap(home -> translated(pattern, dialect, home).stream())
                    .findFirst();
            translated.ifPresent(edit -> offer.accept(Proposal.of("syntax.respell", edit, text, edit.replacement())
                    .saying(Phrases.say("syntax.foreign", text))
                    .regrouping()));
            if (!homes.isEmpty() && text.startsWith("(?")) {
                // It is a construct of another flavor, so its signs were not meant as text.
                return;
            }
            balance(pattern, span, textbook ? "(" : "(?:", offer);
            respell(pattern, span, textbook)
                    .forEach(other -> offer.accept(
                            Proposal.of("syntax.respell", other, other.span().of(pattern), other.replacement())));
            offer.accept(Proposal.of(
                    "syntax.escape", TextEdit.insert(span.start(), "\\"), Character.toString(text.codePointAt(0))));
            Span sign = text.startsWith("\\") ? new Span(span.start(), span.start() + 1) : span;
            offer.accept(Proposal.of("syntax.remove", TextEdit.delete(sign), sign.of(pattern)));
        });
    }

    /** Translates the pattern from a flavor that accepts it, provided that the flags can stay the same. */
    private static Optional<TextEdit> translated(String pattern, Dialect dialect, Flavor home) {
        try {
            Translation translation = Translation.of(
                    Expression.parse(pattern, dialect.withFlavor(home)),
                    dialect.flavor(),
                    Translation.Style.READABLE,
                    Budget.unlimited());
            return Optional.of(TextEdit.between(pattern, translation.pattern()))
                    .filter(any -> translation.dialect().flags().equals(dialect.flags()));
        } catch (PatternException | LimitException cannot) {
            return Optional.empty();
        }
    }

    private static void balance(String pattern, Span span, String open, Consumer<Proposal> offer) {
        char sign = pattern.charAt(span.start());
        int kind = "([{".indexOf(sign);
        if (kind < 0 && sign != ')') {
            return;
        }
        String missing = kind < 0 ? open : String.valueOf(")]}".charAt(kind));
        int step = kind < 0 ? -1 : 1;
        int at = kind < 0 ? span.start() - 1 : span.start() + 2;
        int far = kind < 0 ? 0 : pattern.length();
        IntStream places = IntStream.iterate(
                        at, place -> place >= 0 && place <= pattern.length(), place -> place + step)
                .limit(MOST_PLACES);
        IntStream.concat(IntStream.of(far), places).forEach(place -> {
            // A class or a count most likely ends before a quantifier, and a group at the end.
            boolean likely = kind > 0 ? place == far || "+*?{".indexOf(pattern.charAt(place)) >= 0 : place == far;
            offer.accept(Proposal.of("syntax.close", TextEdit.insert(place, missing), missing)
                    .with("syntax.oddPlace", !likely));
        });
    }

    /** Other spellings for the text at the error, in case it follows the habits of another flavor or of a shell. */
    private static List<TextEdit> respell(String pattern, Span span, boolean textbook) {
        String text = span.of(pattern);
        int at = span.start();
        if (textbook) {
            return "+|∪".contains(text)
                    ? List.of(new TextEdit(span, text + "ε"), new TextEdit(span, "ε" + text))
                    : List.of();
        }
        int behind = pattern.lastIndexOf("(?<=", at);
        int close = pattern.indexOf(')', at);
        if (behind >= 0
                && pattern.indexOf(')', behind) == close
                && close > 0
                && pattern.substring(behind, close).contains("|")) {
            // If a lookbehind must have a fixed length, each alternative needs a lookbehind of its own.
            String each = Stream.of(
                            pattern.substring(behind + "(?<=".length(), close).split("\\|", -1))
                    .map(one -> one.equals("^") ? one : "(?<=" + one + ")")
                    .collect(Collectors.joining("|"));
            return List.of(new TextEdit(new Span(behind, close + 1), "(?:" + each + ")"));
        }
        if (pattern.startsWith("(?P<", at) || pattern.startsWith("(?<", at)) {
            int name = pattern.indexOf('<', at);
            return List.of(new TextEdit(new Span(at, name + 1), pattern.startsWith("(?P", at) ? "(?<" : "(?P<"));
        }
        if (pattern.startsWith("{,", at)) {
            return List.of(new TextEdit(new Span(at, at + 2), "{0,"));
        }
        int middle = text.startsWith("{") ? text.indexOf(',') : text.indexOf('-', 1);
        if (middle > 0 && middle < text.length() - 1) {
            int margin = text.startsWith("{") ? 1 : 0;
            String turned = text.substring(middle + 1, text.length() - margin)
                    + text.charAt(middle)
                    + text.substring(margin, middle);
            return margin > 0
                    ? List.of(new TextEdit(span, "{" + turned + "}"))
                    : List.of(
                            new TextEdit(span, turned),
                            new TextEdit(span, text.substring(0, middle) + "\\" + text.substring(middle)));
        }
        return "*+".contains(text) ? List.of(new TextEdit(span, "." + text)) : List.of();
    }
}
