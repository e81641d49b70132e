package io.regmend.repair.edit.slip;

import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Allows another separator, or none, in every round of a loop. For "0a-1b-2c", {@code (\w\w:){2}\w\w} becomes
 * {@code (\w\w[:-]){2}\w\w}. No hole shows this edit, because so many faults look like one large fault.
 */
public final class SeparatorInLoop implements Respelling {
    private static final int MOST_TEXTS = 8;

    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        if (!symptoms.isFromAProgram()) {
            return;
        }
        symptoms.singles()
                .filter(single -> single.isAll(NodeRole.SEPARATOR) && isInLoop(single))
                .flatMap(single -> ClassEditor.of(single).stream())
                .forEach(separator -> {
                    List<String> texts =
                            symptoms.missed().stream().limit(MOST_TEXTS).toList();
                    texts.stream()
                            .flatMap(text -> signsInPlaceOf(separator, text))
                            .distinct()
                            .map(sign -> another(separator, SymbolSet.of(sign)))
                            .forEach(offer);
                    none(separator, texts).ifPresent(offer);
                });
    }

    private static Proposal another(ClassEditor separator, SymbolSet sign) {
        return Proposal.of("separator.inLoop", separator.add(sign), Phrases.symbols(sign), separator.text())
                .at(separator.place());
    }

    /** Makes the separator optional wherever it is spelled, if that lets in a text that never has it. */
    private static Optional<Proposal> none(ClassEditor separator, List<String> texts) {
        Stretch place = separator.place();
        List<String> bare = texts.stream()
                .filter(text -> !separator.symbols().overlaps(SymbolSet.of(text)))
                .toList();
        if (bare.isEmpty() || separator.repeat().isPresent() || !hasFixedRounds(place)) {
            return Optional.empty();
        }
        Parts parts = place.parts();
        List<TextEdit> edits = parts.singles()
                .filter(single -> single.text().equals(place.text()))
                .flatMap(single -> single.quantify(Quantifier.OPTIONAL).stream())
                .toList();
        String changed = TextEdit.apply(parts.source(), edits);
        return Optional.of(Proposal.of("separator.noneInLoop", edits, place.text()))
                .filter(any -> bare.stream().anyMatch(text -> parts.takes(changed, text)));
    }

    /** Whether the rounds have a fixed length. Without a separator, others could split a text in very many ways. */
    private static boolean hasFixedRounds(Stretch separator) {
        return separator.row().nodes().stream()
                .allMatch(node -> node.oneOf().isPresent()
                        || (node instanceof Node.Repeat count
                                && count.quantifier().min()
                                        == count.quantifier().max()));
    }

    private static boolean isInLoop(Stretch single) {
        return single.outer()
                .flatMap(group -> group.only(Node.Repeat.class))
                .filter(loop -> loop.quantifier().max() > 1)
                .isPresent();
    }

    /** The signs that a text has several times, and that are all that keeps it from matching, letter case aside. */
    private static Stream<String> signsInPlaceOf(ClassEditor separator, String text) {
        Stretch place = separator.place();
        String usual = Character.toString(separator.symbols().first());
        return text.codePoints()
                .filter(sign -> TextToken.separates(sign)
                        && !separator.symbols().contains(sign)
                        && text.indexOf(sign) < text.lastIndexOf(sign))
                .distinct()
                .mapToObj(Character::toString)
                .filter(sign -> {
                    String mended = text.replace(sign, usual);
                    return Stream.of(mended, mended.toLowerCase(Locale.ROOT), mended.toUpperCase(Locale.ROOT))
                            .anyMatch(some -> place.parts().matches(some));
                });
    }
}
