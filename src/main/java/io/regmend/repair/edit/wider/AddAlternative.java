package io.regmend.repair.edit.wider;

import io.regmend.match.Mode;
import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Evidence;
import io.regmend.repair.edit.Kinds;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Shape;
import io.regmend.repair.edit.Shapes;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Piece;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds another word or another format as an alternative: {@code (GET|POST)} becomes {@code (GET|POST|PUT)}. */
public final class AddAlternative implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        if (hole.parts().setting().isFormal() || wordsOf(hole.stretch()).isEmpty()) {
            alternatives(hole, offer);
        } else {
            hole.withWholeNumbers().ifPresent(whole -> alternatives(whole, offer));
        }
    }

    private static void alternatives(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        if (!hole.isOther()
                || stretch.isAll(NodeRole.GUARD)
                || stretch.only(Node.Group.class).isPresent()) {
            return;
        }
        Parts parts = hole.parts();
        if (!parts.setting().isFormal() && makesAWordOfLetters(hole)) {
            return;
        }
        List<String> words = wordsOf(stretch);
        boolean list = stretch.only(Node.Choice.class).isPresent();
        Features place = hole.features()
                .with(
                        "alternative.holdsOld",
                        words.isEmpty() && hole.texts().stream().anyMatch(text -> holds(stretch, text)))
                .with(
                        "alternative.unbalanced",
                        !Evidence.isBalanced(hole.first().text()));
        if (!words.isEmpty() && !parts.setting().isFormal()) {
            List<String> added = newWords(hole);
            Shape spelled = literally(added, parts);
            offer.accept(Proposal.of(
                            list ? "alternative.listed" : "alternative.word",
                            add(hole, spelled),
                            Phrases.some(added.stream().map(Phrases::code).toList()),
                            stretch.text())
                    .at(stretch)
                    .with(place.and(likeness(hole, words))));
        }
        String kind = list
                ? "alternative.listedFormat"
                : stretch.equals(parts.core()) ? "alternative.wholeFormat" : "alternative.format";
        for (Shape shape : new Shapes(parts).of(hole.texts())) {
            Features both = place.and(shape.features());
            if (!words.isEmpty() && words.stream().allMatch(word -> parts.takes(shape.pattern(parts), word))) {
                if (words.stream().allMatch(TextToken::isNumber) && parts.takes(shape.pattern(parts), "a")) {
                    continue;
                }
                offer.accept(Proposal.of(
                                "class.general",
                                stretch.replaceByChoice(shape.alternatives()),
                                shape.pattern(parts),
                                stretch.text())
                        .with(both)
                        .with("class.general.words", Math.log(words.size())));
                continue;
            }
            offer.accept(Proposal.of(kind, add(hole, shape), shape.pattern(parts), stretch.text())
                    .at(stretch)
                    .with(both)
                    .with("alternative.amongWords", !words.isEmpty())
                    .with("alternative.forSeparator", stretch.isAll(NodeRole.SEPARATOR))
                    .with(
                            "alternative.sameKind",
                            ClassEditor.of(stretch)
                                    .filter(editor -> editor.symbols()
                                            .union(Kinds.otherCase(editor.symbols()))
                                            .containsAll(hole.symbols()))
                                    .isPresent())
                    .with(
                            "alternative.wordForSign",
                            stretch.isAll(NodeRole.SEPARATOR)
                                    && shape.features().has("shape.word.literal"))
                    .with(
                            "alternative.numberForRange",
                            stretch.literal().isEmpty()
                                    && words.isEmpty()
                                    && shape.features().has("shape.number.literal")
                                    && hole.texts().stream().allMatch(TextToken::isNumber))
                    .with("alternative.groups", stretch.groups().count()));
            offer.accept(Proposal.of(
                            "replace.part",
                            stretch.replaceByChoice(shape.alternatives()),
                            stretch.text(),
                            shape.pattern(parts))
                    .with(both.and(Evidence.ofLoss(hole))));
        }
    }

    private static Shape literally(List<String> words, Parts parts) {
        return new Shape(words.stream().map(parts.notation()::literal).toList(), Features.NONE);
    }

    private static List<String> newWords(Hole hole) {
        return hole.isAtOpenEnd()
                ? hole.pieces().stream().map(Piece::wholeWord).distinct().toList()
                : hole.texts();
    }

    /**
     * Whether the hole is just some letters inside a word. Two swapped letters, as in centre and center, are allowed.
     */
    private static boolean makesAWordOfLetters(Hole hole) {
        Stretch stretch = hole.stretch();
        boolean inWord = !stretch.isNumber()
                && (stretch.row().cutsWord(stretch.from()) || stretch.row().cutsWord(stretch.to()));
        return inWord
                && stretch.literal()
                        .filter(old -> old.length() == 2
                                && hole.texts()
                                        .equals(List.of(
                                                new StringBuilder(old).reverse().toString())))
                        .isEmpty();
    }

    /** Adds the alternative. A search takes the first one that fits, so a new word goes before any prefix of it. */
    private static List<TextEdit> add(Hole hole, Shape shape) {
        Parts parts = hole.parts();
        return hole.stretch().only(Node.Choice.class).stream()
                .flatMap(choice -> choice.children().stream())
                .filter(old -> parts.inside(old)
                                .literal()
                                .filter(hole.first().text()::startsWith)
                                .isPresent()
                        || old.span().isEmpty())
                .findFirst()
                .filter(old -> parts.setting().mode() == Mode.SEARCH)
                .map(old -> List.of(TextEdit.insert(
                        old.span().start(),
                        shape.pattern(parts) + parts.notation().or())))
                .orElseGet(() -> hole.stretch().or(shape.pattern(parts)));
    }

    /** The words that a stretch spells, unless most of its alternatives are something else. */
    private static List<String> wordsOf(Stretch stretch) {
        List<Stretch> alternatives = stretch.only(Node.Choice.class)
                .map(choice ->
                        choice.children().stream().map(stretch.parts()::inside).toList())
                .orElse(List.of(stretch));
        List<String> words = alternatives.stream()
                .filter(some -> some.has(NodeRole.LETTER))
                .filter(some -> IntStream.range(some.from(), some.to())
                        .allMatch(i -> some.row().role(i) == NodeRole.LETTER
                                || some.row().role(i) == NodeRole.SEPARATOR))
                .map(some -> some.literal().orElseGet(some::text))
                .toList();
        return 2 * words.size() >= alternatives.size() ? words : List.of();
    }

    /** The features of a new word. It is likelier if it looks like the old words, and stands by itself in the text. */
    private static Features likeness(Hole hole, List<String> words) {
        Piece piece = hole.first();
        String word = piece.text();
        String lower = word.toLowerCase(Locale.ROOT);
        List<String> olds =
                words.stream().map(old -> old.toLowerCase(Locale.ROOT)).toList();
        boolean glued = (hole.stretch().isFirst() && isJoiner(piece.before()))
                || (hole.stretch().isLast() && isJoiner(piece.after()));
        return Features.NONE
                .with(
                        "word.unlike",
                        words.stream().noneMatch(old -> looksOf(old).equals(looksOf(word))))
                .with(
                        "word.noLetter",
                        word.codePoints().noneMatch(Character::isLetter)
                                && olds.stream().noneMatch(TextToken::isNumber))
                .with("word.number", TextToken.isNumber(word) && words.size() == 1)
                .with(
                        "word.otherCase",
                        hole.texts().stream().anyMatch(text -> olds.contains(text.toLowerCase(Locale.ROOT))))
                .with("word.plural", olds.stream().anyMatch(old -> lower.equals(old + "s")))
                .with(
                        "word.akin",
                        olds.stream()
                                .anyMatch(old -> old.length() > 2
                                        && (lower.contains(old) || (word.length() > 2 && old.contains(lower)))))
                .with("word.sharesEnd", olds.stream().anyMatch(old -> TextToken.areAkin(word, old)))
                .with(
                        "word.anagram",
                        olds.stream()
                                .anyMatch(old -> !old.equals(lower)
                                        && old.length() > 4
                                        && Arrays.equals(
                                                old.chars().sorted().toArray(),
                                                lower.chars().sorted().toArray())))
                .with(
                        "word.repeated",
                        words.stream().anyMatch(old -> word.replace(old, "").isEmpty()))
                .with(
                        "word.withNumber",
                        olds.stream().anyMatch(old -> old.chars().anyMatch(Character::isDigit))
                                ? 0
                                : hole.texts().stream()
                                        .filter(text -> hole.parts().takes("(?:.*[^A-Za-z0-9])?[0-9].*", text))
                                        .count())
                .with(
                        "word.extendsOld",
                        hole.texts().stream()
                                .filter(text -> words.stream().anyMatch(old -> goesOnFrom(old, text)))
                                .count())
                .with(
                        "word.secondSpelling",
                        words.stream().anyMatch(old -> hasOneMore(old, word) || hasOneMore(word, old)))
                .with("word.edges", words.stream().noneMatch(old -> edgesOf(old).equals(edgesOf(word))))
                .with(
                        "word.endsInOld",
                        hole.pieces().stream().anyMatch(some -> words.stream().anyMatch(old -> endsIn(old, some))))
                .with("word.glued", glued)
                .with("word.short", word.length() == 1 && words.stream().allMatch(old -> old.length() > 2))
                .with("word.count", Math.log(hole.texts().size()));
    }

    private static boolean goesOnFrom(String old, String text) {
        return text.startsWith(old)
                && !TextToken.lead(text.substring(old.length())).isEmpty();
    }

    /**
     * Whether a piece ends in an old word and the sign before that, as "corp.com" after a dot ends in ".com". The new part
     * then belongs further left.
     */
    private static boolean endsIn(String old, Piece piece) {
        String signed = TextToken.lead(old).isEmpty() ? piece.before() + old : old;
        return !TextToken.lead(signed).isEmpty() && piece.text().endsWith(signed);
    }

    private static boolean isJoiner(String symbol) {
        return !symbol.isEmpty() && ("-_".contains(symbol) || !TextToken.separates(symbol.codePointAt(0)));
    }

    private static List<String> edgesOf(String word) {
        return List.of(TextToken.lead(word), TextToken.trail(word));
    }

    private static SymbolSet looksOf(String word) {
        return Kinds.of(SymbolSet.of(word));
    }

    /** Whether a word is another word with one more letter. At the edge of a short word, that makes a new word. */
    private static boolean hasOneMore(String longer, String shorter) {
        int edge = shorter.length() > "four".length() ? 0 : 1;
        return shorter.length() > 2
                && IntStream.range(edge, longer.length() - edge)
                        .anyMatch(at -> Character.isLetter(longer.charAt(at))
                                && (longer.substring(0, at) + longer.substring(at + 1)).equals(shorter));
    }

    /** Whether the stretch would match a piece, but for its case or the signs at its ends. That is no new format. */
    private static boolean holds(Stretch stretch, String text) {
        String lead = TextToken.lead(text);
        String bare = lead.equals(text)
                ? text
                : text.substring(
                        lead.length(), text.length() - TextToken.trail(text).length());
        return Stream.of(bare, " " + bare)
                .flatMap(some -> Stream.of(some, some.toUpperCase(Locale.ROOT)))
                .anyMatch(stretch::takes);
    }
}
