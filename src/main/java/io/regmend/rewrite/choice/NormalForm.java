package io.regmend.rewrite.choice;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.Form;
import io.regmend.rewrite.FormWriter;
import io.regmend.syntax.Notation;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A pattern with its choices in normal form. All else, comments outside those choices included, stays as it was typed.
 *
 * @param pattern the whole pattern afterwards
 * @param part what the focus became
 * @param spared the choices that were left alone, with the reasons
 */
public record NormalForm(Focus focus, String pattern, String part, List<ChoiceStep> steps, List<Spared> spared) {
    private static final Messages WORDS = Messages.of("rewrite");
    private static final int QUOTED_CHARACTERS = 24;

    /** A choice that no rule may touch. */
    public record Spared(Span place, Sentence reason) {}

    /**
     * Applies the {@link ChoiceRules} until none applies.
     *
     * @throws LimitException past {@link Limit#REWRITE_STEPS} or {@link Limit#REWRITE_WORK}
     */
    public static NormalForm of(Focus focus, Budget budget) {
        NormalForm form = of(focus, new Choices(focus, true), budget);
        try {
            SyntaxTree.parse(form.pattern, focus.tree().dialect());
            return form;
        } catch (PatternException refused) {
            // Some engines accept a lookbehind only in certain spellings, so try again without touching those.
            return of(focus, new Choices(focus, false), budget);
        }
    }

    /** Whether the text of the pattern has changed. In textbook syntax, it may be the same even after some steps. */
    public boolean changes() {
        return !pattern.equals(focus.tree().source());
    }

    private static NormalForm of(Focus focus, Choices choices, Budget budget) {
        SyntaxTree tree = focus.tree();
        List<Form> forms =
                new ArrayList<>(choices.sites().stream().map(Choices.Site::form).toList());
        List<ChoiceStep> steps = rewrite(forms, tree.notation(), budget.limitedTo(Limit.REWRITE_WORK));
        List<TextEdit> edits = new ArrayList<>();
        for (int i = 0; i < forms.size(); i++) {
            Choices.Site site = choices.sites().get(i);
            if (!forms.get(i).equals(site.form())) {
                edits.add(edit(tree, site, forms.get(i)));
            }
        }
        String pattern = FormWriter.withinLength(edits.isEmpty() ? tree.source() : TextEdit.apply(tree, edits));
        Span place = focus.node().span();
        int end = pattern.length() - (tree.source().length() - place.end());
        boolean narrowed = !focus.isWhole() && tree.quotes().isEmpty();
        List<Spared> spared = new ArrayList<>();
        choices.spared().forEach((span, reason) -> {
            String choice = Visible.head(tree.source(), span.start(), span.end(), QUOTED_CHARACTERS);
            spared.add(new Spared(span, WORDS.sentence("spared." + reason, choice)));
        });
        return new NormalForm(
                focus, pattern, narrowed ? pattern.substring(place.start(), end) : pattern, steps, spared);
    }

    /** Rewrites the forms in place. Each step uses the first group of rules that applies anywhere. */
    private static List<ChoiceStep> rewrite(List<Form> forms, Notation notation, Budget budget) {
        List<RedexSearch> groups = ChoiceRules.GROUPS.stream()
                .map(rules -> new RedexSearch(rules, budget))
                .toList();
        // For each group, the forms that it may still apply to.
        List<BitSet> open = groups.stream().map(group -> new BitSet()).toList();
        open.forEach(indexes -> indexes.set(0, forms.size()));
        List<ChoiceStep> steps = new ArrayList<>();
        int group = 0;
        while (group < groups.size()) {
            int index = open.get(group).nextSetBit(0);
            Optional<RedexSearch.Redex> redex =
                    index < 0 ? Optional.empty() : groups.get(group).in(forms.get(index));
            if (redex.isPresent()) {
                steps.add(new ChoiceStep(forms.get(index), redex.get(), notation));
                Limit.REWRITE_STEPS.check(steps.size());
                forms.set(index, redex.get().whole());
                open.forEach(indexes -> indexes.set(index));
                group = 0;
            } else if (index < 0) {
                group++;
            } else {
                open.get(group).clear(index);
            }
        }
        return steps;
    }

    /** The edit for one choice. Brackets stay where a digit would otherwise join a number, as in {@code \1(?:0|0)}. */
    private static TextEdit edit(SyntaxTree tree, Choices.Site site, Form form) {
        String text = FormWriter.pattern(form, site.room(), tree.notation());
        String source = tree.source();
        boolean joins = tree.notation().has(Notation.Construct.NUMBERED_ESCAPES)
                && (digitsMeet(source.substring(0, site.span().start()), text)
                        || digitsMeet(text, source.substring(site.span().end())));
        return new TextEdit(site.span(), joins ? tree.notation().group(text) : text);
    }

    private static boolean digitsMeet(String left, String right) {
        int at = left.length();
        while (at > 0 && Character.isDigit(left.charAt(at - 1))) {
            at--;
        }
        return at < left.length()
                && left.startsWith("\\", at - 1)
                && !right.isBlank()
                && Character.isDigit(right.strip().charAt(0));
    }
}
