package io.regmend.repair.edit.wider;

import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adds a sign or a kind of symbol to a class. For "a1", {@code [a-z-]+} becomes {@code [a-z0-9-]+}. */
public final class WidenClass implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        ClassEditor.of(hole.stretch())
                .filter(editor -> editor.isRun()
                        || hole.texts().stream()
                                .allMatch(text -> text.codePoints().count() <= 1))
                .filter(editor -> !editor.symbols().containsAll(hole.symbols()))
                .ifPresent(editor -> {
                    SymbolSet lacking = hole.symbols().minus(editor.symbols());
                    if (editor.isNegative()) {
                        offer.accept(negative(editor, lacking).with(fitOf(hole, editor, lacking)));
                    } else if (!editor.isRun()) {
                        single(hole, editor, lacking, offer);
                    } else if (!editor.isLiteral() || hole.stretch().has(NodeRole.SEPARATOR)) {
                        run(
                                hole,
                                editor,
                                lacking,
                                proposal -> offer.accept(proposal.with(fitOf(hole, editor, lacking))));
                    }
                });
    }

    private static Proposal negative(ClassEditor editor, SymbolSet lacking) {
        List<TextEdit> edits = editor.text().startsWith("[")
                ? editor.add(lacking)
                : editor.become(editor.text().equals(".") ? "[\\s\\S]" : ".");
        return Proposal.of("class.unexclude", edits, Kinds.inWords(lacking), editor.text())
                .at(editor.place());
    }

    private static void run(Hole hole, ClassEditor editor, SymbolSet lacking, Consumer<Proposal> offer) {
        SymbolSet kinds = Kinds.of(lacking);
        boolean caseOnly = Kinds.otherCase(editor.symbols()).containsAll(lacking);
        if (caseOnly) {
            offer.accept(
                    add("case.class", editor, Kinds.otherCase(editor.symbols()).minus(editor.symbols())));
        } else {
            offer.accept(add("class.add", editor, kinds)
                    .with("class.kinds", Kinds.countIn(kinds))
                    .with("class.signs", kinds.minus(Kinds.ALPHANUMERIC).size())
                    .with("class.partKind", kinds.overlaps(editor.symbols())));
        }
        if (lacking.overlaps(Kinds.ALPHANUMERIC) && Kinds.of(lacking).overlaps(editor.symbols())) {
            offer.accept(add("class.members", editor, lacking).with("class.members.count", Math.log(lacking.size())));
        }
        if (Kinds.mayBeHex(hole.symbols()) && !editor.symbols().overlaps(Ascii.LETTER)) {
            offer.accept(add("class.hex", editor, Kinds.asHex(lacking).minus(editor.symbols()))
                    .with(
                            "class.hex.announced",
                            Stream.of("0x", "#")
                                    .anyMatch(hole.first()
                                            .example()
                                            .substring(0, hole.first().span().start())::endsWith))
                    .with("class.hex.length", Math.log(hole.first().text().length())));
        }
        hole.stretch()
                .after()
                .or(() -> hole.stretch().outer().flatMap(Stretch::after))
                .filter(next -> next.isAll(NodeRole.SEPARATOR))
                .flatMap(Stretch::literal)
                .map(SymbolSet::of)
                .filter(end -> lacking.minus(Kinds.ALPHANUMERIC).size() > 1
                        && !end.overlaps(hole.symbols().union(editor.symbols()))
                        && !end.contains(' '))
                .ifPresent(end -> offer.accept(Proposal.of(
                                "class.upTo",
                                editor.become("[^" + new Style(hole.parts()).members(end) + "]"),
                                editor.text(),
                                Phrases.symbols(end))
                        .at(editor.place())
                        .with("class.upTo.closer", end.overlaps(SymbolSet.of(")]}>\"'")))));
        if (lacking.minus(Kinds.ALPHANUMERIC).size() > 1 && !hole.symbols().overlaps(Ascii.SPACE)) {
            offer.accept(Proposal.of("class.nonSpace", editor.become("\\S"), editor.text())
                    .at(editor.place()));
        }
    }

    /**
     * Widens a part that takes one symbol. It gets another separator, another digit, or a letter of another spelling.
     */
    private static void single(Hole hole, ClassEditor editor, SymbolSet lacking, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        Consumer<Proposal> placed =
                proposal -> offer.accept(proposal.with("class.atOpenEdge", hole.isAtOpenStart() || hole.isAtOpenEnd()));
        Consumer<Proposal> each = proposal -> placed.accept(
                hole.texts().contains("") && editor.repeat().isEmpty()
                        ? proposal.and(List.of(TextEdit.insert(stretch.span().end(), "?")))
                                .with("class.andOptional", true)
                        : proposal);
        boolean signs = lacking.symbols().allMatch(TextToken::separates);
        if (Kinds.otherCase(editor.symbols()).containsAll(lacking)) {
            each.accept(add(
                    editor.isLiteral() ? "case.letter" : "case.class",
                    editor,
                    Kinds.otherCase(editor.symbols()).minus(editor.symbols())));
        } else if (stretch.has(NodeRole.SEPARATOR)) {
            each.accept(add(signs ? "separator.more" : "separator.letter", editor, lacking)
                    .with("separator.cutsText", hole.first().cuts() > 0)
                    .with(
                            "separator.beforeAnything",
                            stretch.after()
                                    .flatMap(ClassEditor::of)
                                    .filter(next -> next.isRun() && next.isNegative())
                                    .isPresent())
                    .with("separator.bracket", lacking.overlaps(SymbolSet.of("()[]{}<>\"")))
                    .with("class.members.count", Math.log(lacking.size())));
        } else {
            boolean inWord = !stretch.wholeParts().equals(stretch) && !stretch.isNumber();
            boolean otherKind = !Kinds.of(lacking).overlaps(editor.symbols());
            Features fit = Features.NONE
                    .with("class.otherKind", otherKind)
                    .with("class.members.count", Math.log(lacking.size()));
            SymbolSet both = lacking.union(editor.symbols());
            boolean goesOn = !editor.isLiteral() && both.ranges().size() == 1 && !otherKind && !signs;
            Consumer<Proposal> unlessARange = goesOn ? proposal -> {} : each;
            unlessARange.accept(add(inWord ? "class.spelling" : "class.member", editor, lacking)
                    .with(fit)
                    .with("class.member.ofLiteral", editor.isLiteral())
                    .with(
                            "class.vowels",
                            inWord && SymbolSet.of("aeiouy").containsAll(lacking.union(editor.symbols()))));
            SymbolSet kinds = Kinds.of(lacking);
            // An X beside an x is its other case, and says nothing about other capitals.
            boolean newLetters =
                    lacking.minus(Kinds.otherCase(editor.symbols())).overlaps(Kinds.ALPHANUMERIC);
            if (newLetters && !inWord) {
                Proposal whole = kinds.containsAll(editor.symbols())
                        ? Proposal.of(
                                        "class.wholeKind",
                                        editor.become(new Style(hole.parts()).anyOf(kinds)),
                                        Kinds.inWords(kinds),
                                        editor.text())
                                .at(stretch)
                        : add("class.oneKindMore", editor, kinds);
                each.accept(whole.with("class.wholeKind.shown", Math.log(lacking.size())));
            }
            SymbolSet range = SymbolSet.range(both.first(), both.symbols().max().orElseThrow());
            if (!editor.isLiteral() && editor.symbols().ranges().size() == 1 && kinds.containsAll(range)) {
                each.accept(Proposal.of(
                                "class.stretch",
                                editor.become(new Style(hole.parts()).anyOf(range)),
                                Kinds.inWords(range.minus(editor.symbols())),
                                editor.text())
                        .at(stretch)
                        .with(
                                "class.stretch.unshown",
                                Math.log(1.0 + range.minus(both).size())));
            }
        }
    }

    private static Proposal add(String kind, ClassEditor editor, SymbolSet added) {
        return Proposal.of(kind, editor.add(added))
                .at(editor.place())
                .saying(Phrases.say(
                        editor.isLiteral() ? "class.asWell" : "class.allow", Kinds.inWords(added), editor.text()));
    }

    /**
     * The features of adding symbols to a run. A symbol that is only at the edge of the pieces is more likely a prefix,
     * a suffix or the next field's separator.
     */
    private static Features fitOf(Hole hole, ClassEditor editor, SymbolSet lacking) {
        boolean signs = !lacking.overlaps(Kinds.ALPHANUMERIC);
        boolean inside = hole.texts().stream()
                .anyMatch(text -> TextToken.in(text).stream()
                        .skip(1)
                        .limit(Math.max(0, TextToken.in(text).size() - 2))
                        .anyMatch(token -> lacking.overlaps(SymbolSet.of(token.text()))));
        boolean beside = Stream.of(hole.stretch().before(), hole.stretch().after())
                .flatMap(Optional::stream)
                .flatMap(part -> part.literal().stream())
                .anyMatch(text -> signs && lacking.overlaps(SymbolSet.of(text)));
        return Features.NONE
                .with(signs ? "class.signAtEdge" : "class.kindAtEdge", !inside)
                .with("class.intoNumber", NodeRole.areDigits(editor.symbols()))
                .with(
                        "class.lettersIntoNumber",
                        NodeRole.areDigits(editor.symbols())
                                && lacking.overlaps(Ascii.LETTER)
                                && !Kinds.mayBeHex(hole.symbols()))
                .with(
                        "class.letterAfterNumber",
                        NodeRole.areDigits(editor.symbols()) && hole.isAlways("[0-9]+[A-Za-z]"))
                .with("class.spaceIntoNumber", NodeRole.areDigits(editor.symbols()) && lacking.contains(' '))
                .with("class.intoSeparator", hole.stretch().has(NodeRole.SEPARATOR) && !signs)
                .with("class.space", lacking.overlaps(Ascii.SPACE))
                .with("class.structural", lacking.overlaps(SymbolSet.of(":;,=/?#|\"()[]<>")))
                .with("class.swallowsSeparator", beside)
                .with(
                        "class.swallowsPart",
                        hole.stretch()
                                .after()
                                .flatMap(next -> next.only(Node.Repeat.class))
                                .map(Node.Repeat::body)
                                .filter(Node.Group.class::isInstance)
                                .map(group -> hole.parts().inside(((Node.Group) group).body()))
                                .filter(body -> !body.isEmpty())
                                .flatMap(body -> body.between(0, 1).literal())
                                .filter(first -> lacking.overlaps(SymbolSet.of(first)))
                                .isPresent())
                .with("class.hasSigns", signs && editor.loneMembers().overlaps(Kinds.SIGNS))
                .with("class.foreign", !Kinds.ASCII.containsAll(lacking))
                .with("class.cutsText", hole.first().cuts() > 0)
                .with("class.nothingOld", !editor.symbols().overlaps(hole.symbols()));
    }
}
