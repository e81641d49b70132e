package io.regmend.rewrite.choice;

import io.regmend.rewrite.Form;
import io.regmend.rewrite.FormWriter;
import io.regmend.rewrite.FormWriter.Room;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;

/** One use of a rule on the way to the normal form. Its texts are written on demand, since few steps are ever read. */
public final class ChoiceStep {
    /** How many alternatives are shown on either side of those that change. */
    private static final int CONTEXT = 3;

    private static final int LONGEST_PIECE = 80;

    private final Form before;
    private final RedexSearch.Redex redex;
    private final Notation notation;

    ChoiceStep(Form before, RedexSearch.Redex redex, Notation notation) {
        this.before = before;
        this.redex = redex;
        this.notation = notation;
    }

    /** The name of the rule, such as {@code CH:XP1}. */
    public String rule() {
        return redex.rule().name();
    }

    /** The rule in general form, with the pattern's own signs for choice and the empty word. */
    public Sentence law() {
        String[] parts = redex.rule().law().split(" if ", -1);
        String law = notation.has(Notation.Construct.COUNTS)
                ? parts[0]
                : parts[0].replace("+", "⁺").replace("|", notation.or()).replace("()", notation.empty());
        return parts.length == 1 ? Sentence.code(law) : Messages.of("rewrite").sentence("law.if", law, parts[1]);
    }

    /** The choice of the original pattern that this step works on. */
    public Span place() {
        return redex.choice().origin().span();
    }

    /** The outermost choice around the place of the step, as it was before the step. */
    public String before() {
        return FormWriter.step(before, Room.CHOICE, notation, Integer.MAX_VALUE);
    }

    public String after() {
        return FormWriter.step(redex.whole(), Room.CHOICE, notation, Integer.MAX_VALUE);
    }

    /** The choice that the rule applies to, with the alternatives that it replaces marked. */
    public Sentence markedBefore() {
        return marked(replaced(), Sentence.Style.FAULT);
    }

    public Sentence markedAfter() {
        return marked(Form.alternativesOf(redex.result()), Sentence.Style.CHANGE);
    }

    boolean keepsPriority() {
        return redex.rule().keepsPriority();
    }

    private List<Form> replaced() {
        return Form.alternativesOf(redex.choice().from(redex.index()));
    }

    /** How many alternatives at the end the rule leaves as they were. A rule changes the first two, or else all. */
    private int untouched() {
        List<Form> old = replaced();
        List<Form> now = Form.alternativesOf(redex.result());
        int rest = old.size() - 2;
        return rest < now.size() && now.subList(now.size() - rest, now.size()).equals(old.subList(2, old.size()))
                ? rest
                : 0;
    }

    private Sentence marked(List<Form> alternatives, Sentence.Style style) {
        int changed = alternatives.size() - untouched();
        List<Form> earlier = redex.choice().children().subList(Math.max(0, redex.index() - CONTEXT), redex.index());
        List<Form> later = alternatives.subList(changed, Math.min(alternatives.size(), changed + CONTEXT));
        String head = (redex.index() > CONTEXT ? "…" + notation.or() : "")
                + (earlier.isEmpty() ? "" : written(earlier) + notation.or());
        String tail = (later.isEmpty() ? "" : notation.or() + written(later))
                + (changed + CONTEXT < alternatives.size() ? notation.or() + "…" : "");
        return Sentence.code(head)
                .then(Sentence.of(written(alternatives.subList(0, changed)), style, 0))
                .then(Sentence.code(tail));
    }

    private String written(List<Form> alternatives) {
        return FormWriter.step(new Form.Choice(Form.Origin.NONE, alternatives), Room.CHOICE, notation, LONGEST_PIECE);
    }
}
