package io.regmend.repair.idiom;

import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Piece;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.SymbolSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Allows the usual uses of quotes and brackets. A quote inside a string may be escaped or doubled. A string may use the
 * other kind of quote. A part may stand in quotes or brackets.
 */
public final class Quotes implements Widening {
    private static final List<String> PAIRS = List.of("\"\"", "''", "()", "[]", "<>", "{}");

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        if (hole.isOther()) {
            ClassEditor.of(hole.stretch())
                    .filter(ClassEditor::isNegative)
                    .ifPresent(editor -> escapes(hole, editor, offer));
            otherQuotes(hole, offer);
            wrapped(hole, offer);
        }
    }

    private static void escapes(Hole hole, ClassEditor editor, Consumer<Proposal> offer) {
        SymbolSet lacking = hole.symbols().minus(editor.symbols());
        Style style = new Style(hole.parts());
        if (lacking.contains('\\')) {
            offer.accept(Proposal.of("quotes.backslash", editor.become(style.group(editor.text() + "|\\\\.")))
                    .at(hole.stretch()));
        }
        if (lacking.size() != 1 || !editor.isRun()) {
            return;
        }
        String quote = Character.toString(lacking.first());
        if (hole.first().text().contains("\\" + quote)) {
            editor.textWithout(SymbolSet.of('\\'))
                    .ifPresent(plain -> offer.accept(
                            Proposal.of("quotes.escaped", editor.become(style.group(plain + "|\\\\.")), quote)
                                    .at(hole.stretch())));
        }
        if (hole.first().text().contains(quote + quote) && "\"'".contains(quote)) {
            offer.accept(Proposal.of(
                            "quotes.doubled", editor.become(style.group(editor.text() + "|" + quote + quote)), quote)
                    .at(hole.stretch()));
        }
    }

    private static void otherQuotes(Hole hole, Consumer<Proposal> offer) {
        Piece piece = hole.first();
        Stretch opening =
                hole.stretch().between(hole.stretch().from(), hole.stretch().from() + 1);
        opening.literal().filter(quote -> "\"'".contains(quote)).ifPresent(quote -> {
            String other = quote.equals("'") ? "\"" : "'";
            IntStream.range(opening.to(), opening.row().size())
                    .filter(at -> piece.text().startsWith(other)
                            && opening.between(at, at + 1).text().equals(opening.text()))
                    .limit(1)
                    .mapToObj(at -> opening.between(opening.from(), at + 1))
                    .forEach(string -> offer.accept(
                            Proposal.of("quotes.other", string.or(string.copy().replace(quote, other)), other)
                                    .at(string)));
        });
    }

    private static void wrapped(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        Style style = new Style(hole.parts());
        for (String pair : PAIRS) {
            String open = style.literal(pair.substring(0, 1));
            String close = style.literal(pair.substring(1));
            if (hole.isAlways(open + ".*" + close)) {
                String inner = stretch.copy();
                if (hole.isAlways(open + inner + close)) {
                    offer.accept(Proposal.of("quotes.wrapped", stretch.or(open + inner + close), stretch.text(), pair)
                            .at(stretch)
                            .with("quotes.forFixedText", stretch.literal().isPresent()));
                } else if (pair.charAt(0) == pair.charAt(1)) {
                    offer.accept(Proposal.of(
                                    "quotes.string",
                                    stretch.or(open + "[^" + close + "]*" + close),
                                    stretch.text(),
                                    pair)
                            .at(stretch)
                            .with("quotes.forFixedText", stretch.literal().isPresent()));
                }
            }
        }
    }
}
