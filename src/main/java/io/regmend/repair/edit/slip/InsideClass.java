package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.misread.ClassSlips;
import io.regmend.syntax.Node;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.function.Consumer;

/** Corrects something between square brackets that works only outside them, or that means something else inside. */
public final class InsideClass implements Respelling {
    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        symptoms.singles()
                .flatMap(single -> ClassEditor.of(single).stream())
                .filter(editor ->
                        editor.text().startsWith("[") && !editor.members().isEmpty())
                .forEach(editor -> {
                    quantifier(editor, offer);
                    excludedWord(editor, offer);
                    ranges(editor, offer);
                    caret(editor, offer);
                    word(editor, offer);
                });
    }

    /** Moves a quantifier out: {@code [0-9+]} becomes {@code [0-9]+}. */
    private static void quantifier(ClassEditor editor, Consumer<Proposal> offer) {
        String text = editor.text();
        int start = text.endsWith("}]")
                ? text.lastIndexOf('{')
                : text.endsWith("+]") || text.endsWith("*]") ? text.length() - 2 : -1;
        if (start > 1 && editor.repeat().isEmpty() && text.charAt(start - 1) != '\\') {
            String quantifier = text.substring(start, text.length() - 1);
            offer.accept(Proposal.of(
                    "misread.quantifier", editor.become(text.substring(0, start) + "]" + quantifier), quantifier));
        }
    }

    /** Excludes a word, not its letters: {@code [^(test)]} becomes {@code (?!test)}. */
    private static void excludedWord(ClassEditor editor, Consumer<Proposal> offer) {
        String inner = editor.text().substring(2, editor.text().length() - 1);
        String word = inner.startsWith("(") && inner.endsWith(")") ? inner.substring(1, inner.length() - 1) : inner;
        if (editor.isNegative()
                && word.length() > 2
                && word.chars().allMatch(symbol -> Character.isLetter(symbol) || symbol == '|')) {
            String guard = "(?!" + word + ")";
            offer.accept(
                    Proposal.of("misread.notWord", editor.become(editor.isRun() ? "(?:" + guard + ".)" : guard), word));
        }
    }

    /**
     * Corrects accidental ranges such as {@code [A-z]} and {@code [+-=]}, and removes the separators in {@code [a,b]}.
     */
    private static void ranges(ClassEditor editor, Consumer<Proposal> offer) {
        SyntaxTree tree = editor.place().parts().outline().tree();
        for (Node.SymbolClass.Member member : editor.members()) {
            ClassSlips.oddRange(member, tree)
                    .ifPresent(slip -> offer.accept(
                            Proposal.of("misread.range", slip.edit(), tree.text(member.span()), slip.meant())
                                    .at(editor.place())));
        }
        List<Node.SymbolClass.Member> inner =
                editor.members().subList(1, Math.max(1, editor.members().size() - 1));
        List<TextEdit> separators = inner.stream()
                .filter(member -> List.of("|", ",").contains(tree.text(member.span())))
                .map(member -> TextEdit.delete(member.span()))
                .toList();
        if (!separators.isEmpty()) {
            offer.accept(Proposal.of(
                            "misread.separators",
                            separators,
                            tree.text(separators.get(0).span()))
                    .at(editor.place()));
        }
    }

    /** Turns a class into a word: {@code [www]?} becomes {@code (?:www)?}. */
    private static void word(ClassEditor editor, Consumer<Proposal> offer) {
        String inner = editor.text().substring(1, editor.text().length() - 1);
        if (!editor.isNegative()
                && inner.length() > 1
                && editor.members().stream().allMatch(member -> member.symbols().size() <= 2)
                && inner.chars().anyMatch(Character::isLetter)) {
            offer.accept(Proposal.of(
                    "misread.word",
                    editor.become(editor.place().parts().notation().group(inner)),
                    inner));
        }
    }

    /** Moves a misplaced caret: {@code [>^]} and {@code ^[>]} become {@code [^>]}. */
    private static void caret(ClassEditor editor, Consumer<Proposal> offer) {
        String text = editor.text();
        int at = text.indexOf('^');
        boolean operators = text.contains("+") || text.contains("*");
        if (at > 1 && text.charAt(at - 1) != '\\' && !operators) {
            offer.accept(
                    Proposal.of("misread.caret", editor.become("[^" + text.substring(1, at) + text.substring(at + 1))));
        }
        editor.place()
                .before()
                .filter(part -> at < 0
                        && part.text().equals("^")
                        && (!part.isFirst() || editor.place().isLast()))
                .ifPresent(anchor -> offer.accept(Proposal.of("misread.caret", editor.become("[^" + text.substring(1)))
                        .and(anchor.replace(""))
                        .with("misread.caret.anchor", anchor.isFirst())));
    }
}
