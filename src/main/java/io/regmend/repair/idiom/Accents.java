package io.regmend.repair.idiom;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Lets a class of English letters take other letters too. For "café", {@code [a-z]+} becomes {@code \p{Ll}+}. A flavor
 * without such classes gets a range of letters instead.
 */
public final class Accents implements Widening {
    private static final SymbolSet LATIN = SymbolSet.range('À', 'ſ').minus(SymbolSet.of("×÷"));
    private static final SymbolSet LATIN_1 = LATIN.intersection(SymbolSet.range('À', 'ÿ'));
    private static final SymbolSet CAPITALS = SymbolSet.range('À', 'Þ');

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        ClassEditor.of(hole.stretch())
                .filter(editor ->
                        !editor.isNegative() && Kinds.countIn(editor.symbols().intersection(Ascii.LETTER)) > 0)
                .ifPresent(editor -> {
                    SymbolSet lacking = hole.symbols().minus(editor.symbols());
                    if (!lacking.isEmpty()
                            && !lacking.overlaps(Kinds.ASCII)
                            && lacking.symbols().allMatch(symbol -> TextToken.kindOf(symbol) == TextToken.Kind.WORD)) {
                        propose(editor, lacking, hole.parts(), offer);
                    }
                });
    }

    private static void propose(ClassEditor editor, SymbolSet lacking, Parts parts, Consumer<Proposal> offer) {
        boolean listed = !Kinds.ASCII.containsAll(editor.loneMembers());
        if (listed) {
            offer.accept(Proposal.of("letters.listed", editor.add(lacking), Phrases.symbols(lacking), editor.text())
                    .at(editor.place()));
        }
        boolean capitals =
                editor.symbols().containsAll(Ascii.UPPER) || lacking.symbols().anyMatch(Character::isUpperCase);
        boolean small =
                editor.symbols().containsAll(Ascii.LOWER) || !lacking.symbols().allMatch(Character::isUpperCase);
        if (parts.notation()
                .anyLetter()
                .filter(letter -> letter.startsWith("\\p"))
                .isPresent()) {
            boolean cased = lacking.symbols()
                    .allMatch(symbol -> Character.isUpperCase(symbol) || Character.isLowerCase(symbol));
            String letters = !cased || (capitals && small) ? "\\p{L}" : small ? "\\p{Ll}" : "\\p{Lu}";
            String members = letters + (lacking.symbols().anyMatch(TextToken::isMark) ? "\\p{M}" : "");
            offer.accept(Proposal.of("letters.all", replacingLetters(editor, members), editor.text())
                    .at(editor.place()));
        } else {
            SymbolSet latin1 = LATIN_1.minus(capitals ? SymbolSet.NONE : CAPITALS)
                    .minus(small ? SymbolSet.NONE : CAPITALS.complement());
            SymbolSet script =
                    latin1.containsAll(lacking) ? latin1 : LATIN.containsAll(lacking) ? LATIN : blocksOf(lacking);
            offer.accept(
                    Proposal.of("letters.script", editor.add(parts.notation().members(script)), editor.text())
                            .at(editor.place()));
        }
    }

    private static List<TextEdit> replacingLetters(ClassEditor editor, String members) {
        if (Ascii.LETTER.containsAll(editor.symbols())) {
            return editor.become(members.contains("M") ? "[" + members + "]" : members);
        }
        return Stream.concat(
                        editor.add(members).stream(),
                        editor.members().stream()
                                .filter(member ->
                                        editor.text().startsWith("[") && Ascii.LETTER.containsAll(member.symbols()))
                                .map(member -> TextEdit.delete(member.span())))
                .toList();
    }

    /** The Unicode blocks that the symbols are in, for a flavor that has no names for them. */
    private static SymbolSet blocksOf(SymbolSet symbols) {
        SymbolSet blocks = SymbolSet.NONE;
        for (SymbolSet rest = symbols; !rest.isEmpty(); rest = rest.minus(blocks)) {
            blocks = blocks.union(SymbolSet.range(edgeOfBlock(rest.first(), -1), edgeOfBlock(rest.first(), 1)));
        }
        return blocks.minus(SymbolSet.range(0, 'À' - 1).minus(symbols));
    }

    private static int edgeOfBlock(int symbol, int direction) {
        Character.UnicodeBlock block = Character.UnicodeBlock.of(symbol);
        int edge = symbol;
        while (Objects.equals(block, Character.UnicodeBlock.of(edge + direction))) {
            edge += direction;
        }
        return edge;
    }
}
