package io.regmend.repair.search;

import io.regmend.claim.Claim;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Phrases;
import io.regmend.repair.Problem;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Shape;
import io.regmend.repair.edit.Shapes;
import io.regmend.repair.edit.span.Miss;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.TextToken;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns a claim into examples, so that the usual edits and idioms can be borrowed to meet it.
 *
 * <p>Suppose that group 1 should capture "12" but captures "12px". Then the body of group 1 is a small problem of its
 * own: it should match "12", and not "12px". For a claim about the whole match, the whole pattern is used.
 */
final class AsExamples {
    private static final int MOST_FIXES = 6;
    private static final int MOST_TEXTS = 8;
    private static final Scope SCOPE = new Scope(300_000, true);

    private AsExamples() {}

    /** Proposals for one unmet claim. {@code wanted} is what the same part should match in all the marked texts. */
    static List<Proposal> of(Miss miss, List<String> wanted, Budget budget) {
        Parts parts = miss.parts();
        Claim claim = miss.claim();
        Span part = miss.group()
                .map(group -> group.body().span())
                .orElseGet(() -> parts.core().span());
        if (claim.span().equals(Claim.NOWHERE)
                || part.isEmpty()
                || (claim.kind() == Claim.Kind.GROUP && miss.group().isEmpty())) {
            return List.of();
        }
        String pattern = part.of(parts.source());
        List<String> accept = wanted.stream()
                .distinct()
                .sorted(Comparator.comparing(text -> parts.takes(pattern, text)))
                .limit(MOST_TEXTS)
                .toList();
        List<String> reject = miss
                .has()
                .filter(has -> claim.kind() == Claim.Kind.NO_MATCH || has.contains(claim.span()))
                .map(has -> has.of(miss.text()))
                .filter(text -> !wanted.contains(text))
                .stream()
                .toList();
        List<Proposal> borrowed = proposals(
                new Problem(pattern, parts.setting().dialect(), Mode.WHOLE_TEXT, accept, reject), part.start(), budget);
        // A search could still find the narrower pattern inside the unwanted text, so try it with \b too.
        Stream<Proposal> bounded = borrowed.stream()
                .filter(any -> claim.kind() == Claim.Kind.NO_MATCH)
                .map(narrower -> asWholeWords(narrower, parts));
        return Stream.concat(borrowed.stream(), bounded)
                .map(proposal -> proposal.with("marks.narrowed", claim.kind() == Claim.Kind.NO_MATCH)
                        .with(
                                "marks.spellsOut",
                                spellsOut(proposal, claim.span().of(miss.text()))))
                .toList();
    }

    private static Proposal asWholeWords(Proposal narrower, Parts parts) {
        Span core = parts.core().span();
        String changed = TextEdit.apply(parts.source(), narrower.edits());
        String inner = changed.substring(
                core.start(), changed.length() - (parts.source().length() - core.end()));
        return new Proposal(
                narrower.kind(),
                List.of(new TextEdit(
                        core,
                        "\\b" + (isChoice(inner, parts) ? parts.notation().open() + inner + ")" : inner) + "\\b")),
                () -> Phrases.inTurn(
                        List.of(narrower.words().get(), Phrases.say("edge.word").get())),
                narrower.features().with("edit.edge.word"),
                Optional.empty(),
                Optional.empty(),
                false);
    }

    private static boolean isChoice(String pattern, Parts parts) {
        return SyntaxTree.parse(pattern, parts.setting().dialect()).root() instanceof Node.Choice;
    }

    /**
     * Whether a proposal copies a word of the marked text into the pattern. One more word in a choice does not count.
     */
    private static boolean spellsOut(Proposal proposal, String marked) {
        return proposal.edits().stream()
                .map(TextEdit::replacement)
                .filter(added -> !added.startsWith("|") || added.contains(" "))
                .anyMatch(added -> TextToken.in(marked).stream()
                        .map(TextToken::text)
                        .anyMatch(word -> word.length() > 2
                                && word.chars().allMatch(Character::isLetter)
                                && added.contains(word)));
    }

    /** The best fixes of a smaller problem, as proposals for the large pattern that contains it at {@code offset}. */
    static List<Proposal> proposals(Problem problem, int offset, Budget budget) {
        try {
            Matcher matcher = problem.setting().matcher(problem.pattern(), budget);
            if (problem.examples().stream().allMatch(example -> example.passes(matcher))) {
                return List.of();
            }
            return SCOPE.ranked(problem, MOST_FIXES, budget).stream()
                    .map(entry -> new Proposal(
                            "insert.optional",
                            entry.fix().edits().stream()
                                    .map(edit -> new TextEdit(
                                            new Span(
                                                    edit.span().start() + offset,
                                                    edit.span().end() + offset),
                                            edit.text()))
                                    .toList(),
                            entry.fix()::summary,
                            entry.features().with("marks.borrowed").with("step", -1),
                            Optional.empty(),
                            Optional.empty(),
                            false))
                    .toList();
        } catch (PatternException cannotStandAlone) {
            return List.of();
        }
    }

    /** For an empty pattern, proposes the shapes that the marked texts have in common. */
    static List<Proposal> afresh(Parts parts, List<String> wanted) {
        List<String> texts = wanted.stream()
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(MOST_TEXTS)
                .toList();
        return (texts.isEmpty() ? List.<Shape>of() : new Shapes(parts).of(texts))
                .stream()
                        .map(shape -> Proposal.of("fresh.shape", TextEdit.insert(0, shape.pattern(parts)))
                                .with(shape.features()))
                        .toList();
    }
}
