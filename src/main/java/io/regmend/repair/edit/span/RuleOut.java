package io.regmend.repair.edit.span;

import io.regmend.claim.Claim;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.function.Consumer;

/** Rules out an unwanted match with a lookaround, which forbids the marked word or the word before the match. */
public final class RuleOut implements SpanEdit {
    private static final int LONGEST_WORD = 40;

    @Override
    public void propose(Miss miss, Consumer<Proposal> offer) {
        if (miss.claim().kind() != Claim.Kind.NO_MATCH || miss.match().isEmpty()) {
            return;
        }
        Span wrong = miss.match().get().span();
        Span marked = miss.claim().span();
        Stretch core = miss.parts().core();
        if (wrong.contains(marked) && marked.length() <= LONGEST_WORD) {
            String word = marked.of(miss.text());
            boolean whole = Character.isLetterOrDigit(word.charAt(word.length() - 1))
                    && !miss.at(marked.end()).chars().anyMatch(Character::isLetterOrDigit);
            String condition = "(?!" + miss.parts().notation().literal(word) + (whole ? "\\b)" : ")");
            for (int gap = core.from(); gap < core.to(); gap++) {
                offer.accept(Proposal.of(
                                "ruleOut.word",
                                TextEdit.insert(
                                        core.between(gap, gap + 1).span().start(), condition),
                                word)
                        .with("ruleOut.all", marked.equals(wrong)));
            }
        }
        String line = miss.text()
                .substring(
                        LineStarts.around(miss.text(), Span.at(wrong.start()), LONGEST_WORD)
                                .start(),
                        wrong.start());
        String before = line.substring(line.stripTrailing().lastIndexOf(' ') + 1);
        boolean oneKind = before.strip()
                        .chars()
                        .map(sign -> Character.isLetter(sign) ? 1 : Character.isDigit(sign) ? 2 : 0)
                        .distinct()
                        .count()
                == 1;
        if (oneKind) {
            offer.accept(Proposal.of(
                    "ruleOut.after",
                    core.surround("(?<!" + miss.parts().notation().literal(before) + ")", ""),
                    before));
        }
    }
}
