package io.regmend.ui.compare;

import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.syntax.PatternException;
import io.regmend.ui.model.Side;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The result of a comparison, as one or two lines. */
public record ComparisonWords(List<Line> lines) {
    static final ComparisonWords NONE = new ComparisonWords(List.of());

    private static final Messages WORDS = Messages.of("compare");
    private static final int QUOTED_SYMBOLS = 60;

    /** A sentence, and the text that it is about if that can become an example. */
    public record Line(Sentence sentence, Optional<Witness> witness) {}

    /** A text that only one of the two patterns matches, and the side that the other pattern would put it on. */
    public record Witness(String text, Side side) {}

    static ComparisonWords of(Document document, String other, Budget budget) {
        try {
            Comparison comparison =
                    Comparison.of(document.pattern(), other, document.dialect(), document.mode(), budget);
            if (comparison.equal()) {
                return new ComparisonWords(
                        List.of(new Line(WORDS.sentence("same." + document.mode()), Optional.empty())));
            }
            return new ComparisonWords(Stream.concat(
                            comparison.onlyFirst().map(text -> line("onlyFirst", text, Side.REJECT)).stream(),
                            comparison.onlySecond().map(text -> line("onlySecond", text, Side.ACCEPT)).stream())
                    .toList());
        } catch (PatternException e) {
            Sentence place = Sentence.code(Visible.tail(other, 0, e.span().start(), QUOTED_SYMBOLS / 3))
                    .then(Sentence.fault(
                            Visible.head(other, e.span().start(), e.span().end(), QUOTED_SYMBOLS / 3)));
            return undecided(WORDS.sentence("error", place, e.sentence()));
        } catch (InexactException e) {
            return undecided(
                    e.pattern().equals(document.pattern())
                            ? e.sentence()
                            : Sentence.plain(WORDS.text("inOther", e.sentence())));
        }
    }

    static ComparisonWords undecided(Sentence reason) {
        return new ComparisonWords(List.of(new Line(reason, Optional.empty())));
    }

    private static Line line(String key, String text, Side side) {
        Sentence quoted = text.isEmpty()
                ? WORDS.sentence("emptyText")
                : Sentence.code(Visible.head(text, 0, text.length(), QUOTED_SYMBOLS));
        return new Line(WORDS.sentence(key, quoted), Optional.of(new Witness(text, side)));
    }
}
