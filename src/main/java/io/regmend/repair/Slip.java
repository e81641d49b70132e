package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Label;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One place where a text that should match parts from the pattern, and joins it again. With nothing wanted, the text
 * has extra symbols; with nothing found, it lacks some; with both, it has other symbols.
 *
 * @param wanted the labels that were passed over, in order
 * @param found the symbols that no label took
 * @param before the label that took the symbol before the slip
 * @param after the label that took the symbol after it
 */
record Slip(List<Label> wanted, String found, Optional<Label> before, Optional<Label> after) {
    boolean isExtra() {
        return wanted.isEmpty();
    }

    boolean isMissing() {
        return found.isEmpty();
    }

    /** The labels that were wanted, and their two neighbours. */
    List<Label> labels() {
        return Stream.of(wanted.stream(), before.stream(), after.stream())
                .flatMap(s -> s)
                .distinct()
                .toList();
    }

    /** The symbols that each label would have had to take, where one can tell. */
    Map<Label, SymbolSet> foundByLabel() {
        int[] symbols = found.codePoints().toArray();
        boolean oneLabel = Set.copyOf(wanted).size() == 1;
        Map<Label, SymbolSet> byLabel = new LinkedHashMap<>();
        for (int i = 0; i < symbols.length && (oneLabel || symbols.length == wanted.size()); i++) {
            byLabel.merge(wanted.get(oneLabel ? 0 : i), SymbolSet.of(symbols[i]), SymbolSet::union);
        }
        return byLabel;
    }

    /** The part of the pattern that holds the wanted labels. */
    Node wantedPart(Outline outline) {
        Comparator<Label> byNumber = Comparator.comparingInt(Label::number);
        return outline.covering(
                Collections.min(wanted, byNumber).node(),
                Collections.max(wanted, byNumber).node());
    }
}
