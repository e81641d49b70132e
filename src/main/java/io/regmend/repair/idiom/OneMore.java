package io.regmend.repair.idiom;

import io.regmend.repair.Features;
import io.regmend.repair.Phrases;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.Stretch;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets a part come again, directly or after a separator. For "a,b,c", {@code \w+} becomes {@code \w+(?:,\w+)*}. */
public final class OneMore implements Widening {
    private static final int MOST_PARTS = 12;

    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        if (!hole.isExtra()) {
            return;
        }
        Style style = new Style(hole.parts());
        hole.stretch()
                .leadingUp()
                .limit(MOST_PARTS)
                .filter(item -> !item.takes("") || isStarredClass(item))
                .forEach(item -> {
                    String copy = item.copy();
                    Features fit = Features.NONE
                            .with("again.cutsText", hole.first().cuts() > 0)
                            .with("again.whole", item.equals(hole.parts().core()))
                            .with("again.onlyNumbers", hole.isAlways("[^A-Za-z]*") && item.takes("a"))
                            .with(
                                    "again.besideList",
                                    Stream.of(
                                                    hole.stretch().after(),
                                                    hole.stretch().before())
                                            .flatMap(Optional::stream)
                                            .anyMatch(part -> part.text().endsWith(")*")
                                                    && (part.text().contains(item.text()) || !item.equals(part))))
                            .with("again.loose", item.takes("? ?"))
                            .with("again.parts", Math.log(item.partCount()));
                    if (item.partCount() > 1 && hole.isAlways(style.repeat(copy, Quantifier.PLUS))) {
                        List<TextEdit> edits = item.groups().findAny().isPresent()
                                ? hole.stretch().surround(style.repeat(copy, Quantifier.STAR), "")
                                : item.quantify(Quantifier.PLUS);
                        offer.accept(Proposal.of("again.many", edits, item.text())
                                .with(fit)
                                .with("again.unshown", hole.isAlways(copy))
                                .with("again.runsOn", item.takes("a") && item.takes("aa")));
                        if (hole.isAlways(copy)) {
                            offer.accept(Proposal.of(
                                            "again.once",
                                            hole.stretch().surround(style.optional(copy), ""),
                                            item.text())
                                    .with(fit));
                        }
                    }
                    separatorOf(hole, style).ifPresent(separator -> list(hole, item, separator, fit, offer));
                });
    }

    /** The {@code \w*} in {@code f\(\w*\)} stands for no item or one, and so may begin a list. */
    private static boolean isStarredClass(Stretch item) {
        return item.takes("") && ClassEditor.of(item).filter(ClassEditor::isRun).isPresent();
    }

    private static void list(Hole hole, Stretch item, String separator, Features ofItem, Consumer<Proposal> offer) {
        Style style = new Style(hole.parts());
        String unit = separator
                + (isStarredClass(item) ? ClassEditor.of(item).orElseThrow().text() + "+" : item.copy());
        if (hole.isAlways(style.repeat(unit, Quantifier.PLUS))) {
            List<String> leads =
                    hole.texts().stream().map(TextToken::lead).distinct().toList();
            Sentence sign = Phrases.oneOf(leads.stream().map(Phrases::code).toList());
            boolean mixed =
                    leads.stream().anyMatch(String::isBlank) && !leads.stream().allMatch(String::isBlank);
            Features fit = ofItem.with(
                    "again.severalSigns",
                    leads.stream().map(String::strip).distinct().count() > 1);
            boolean listing = hole.isAlways(" *[,;|&].*");
            offer.accept(Proposal.of(
                            "again.list",
                            hole.stretch().surround(style.repeat(unit, Quantifier.STAR), ""),
                            item.text(),
                            sign)
                    .with(fit)
                    .with("again.unshown", hole.isAlways(unit))
                    .with("again.listSign", listing)
                    .with("again.spaceOrSign", mixed));
            if (hole.isAlways(unit)) {
                offer.accept(Proposal.of(
                                "again.second", hole.stretch().surround(style.optional(unit), ""), item.text(), sign)
                        .at(item)
                        .with(fit));
            }
        }
    }

    /**
     * A pattern for the separator that the pieces begin with, such as a comma. Spaces are allowed before or after it if
     * some piece has a space on that side.
     */
    private static Optional<String> separatorOf(Hole hole, Style style) {
        List<String> leads = hole.texts().stream().map(TextToken::lead).toList();
        if (leads.contains("")) {
            return Optional.empty();
        }
        SymbolSet signs = SymbolSet.of(leads.stream()
                .map(lead -> lead.isBlank() ? " " : lead.strip().substring(0, 1))
                .collect(Collectors.joining()));
        String sign = style.anyOf(signs);
        if (signs.contains(' ')) {
            return Optional.of(sign);
        }
        boolean before = hole.texts().stream().anyMatch(text -> hole.parts().takes(".* " + sign + ".*", text));
        boolean after = hole.texts().stream().anyMatch(text -> hole.parts().takes(".*" + sign + " .*", text));
        return Optional.of((before ? "\\s*" : "") + sign + (after ? "\\s*" : ""));
    }
}
