package io.regmend.repair;

import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The pattern was pasted with its quotes, its slashes or a whole statement. The fix takes over the flags and the mode
 * of the code, so that a pattern that passes here passes in the program. The flavor stays, as in every fix.
 */
final class CodeRoundIt implements TextSlip {
    @Override
    public void propose(Draft draft, Consumer<Change> offer) {
        Flavor flavor = draft.setting().dialect().flavor();
        // After another edit, the text is no longer what the program has.
        if (flavor != Flavor.TEXTBOOK && draft.depth() == 0) {
            PastedCode.in(draft.pattern(), flavor)
                    .filter(PastedCode::complete)
                    .ifPresent(code -> propose(code, draft, offer));
        }
    }

    private static void propose(PastedCode code, Draft draft, Consumer<Change> offer) {
        Dialect here = draft.setting().dialect();
        Setting setting = new Setting(
                here.withFlags(code.dialect().withFlavor(here.flavor()).flags()),
                code.mode().orElse(draft.setting().mode()));
        Supplier<Sentence> words = code.correction()
                .map(correction -> code.pattern()
                        .map(real -> Phrases.say("paste.meant", correction.literal(), real))
                        .orElseGet(() -> Phrases.say("paste.meant.refused", correction.literal())))
                .orElseGet(() -> Phrases.say(removal(code, draft, setting)));
        offer.accept(change(code, code.meant(), Pasting.COST, words, draft, setting));
        if (code.correction().isPresent()) {
            code.pattern()
                    .map(real ->
                            change(code, real, Weights.COMMON, Phrases.say("paste.real", code.meant()), draft, setting))
                    .ifPresent(offer);
        }
    }

    private static String removal(PastedCode code, Draft draft, Setting setting) {
        String text = draft.pattern().strip();
        if (!setting.dialect().equals(draft.setting().dialect())) {
            return "paste.flags";
        }
        if (setting.mode() != draft.setting().mode()) {
            return "paste.mode";
        }
        boolean bare = code.mode().isEmpty() && "/\"'".indexOf(text.charAt(0)) >= 0;
        return !bare ? "paste.code" : text.startsWith("/") ? "paste.slashes" : "paste.quotes";
    }

    private static Change change(
            PastedCode code, String inside, double cost, Supplier<Sentence> words, Draft draft, Setting setting) {
        List<Sentence> unset = Stream.concat(
                        code.unsetFlags().stream(),
                        code.dialect().flags().stream()
                                .filter(flag -> !setting.dialect().flags().contains(flag))
                                .sorted()
                                .map(flag -> String.valueOf(flag.letter())))
                .map(Phrases::code)
                .toList();
        return new Change(
                        edits(draft.pattern(), code.startOnly() ? atStart(inside, setting) : inside),
                        cost,
                        unset.isEmpty() ? words : Phrases.say("paste.unset", words.get(), Phrases.some(unset)))
                .under(setting);
    }

    /** No mode tries only at the start, but an anchor does the same in a search. */
    private static String atStart(String pattern, Setting setting) {
        String anchor = setting.dialect().flags().contains(Flag.MULTILINE) ? "\\A" : "^";
        return anchor + (pattern.contains("|") ? "(?:" + pattern + ")" : pattern);
    }

    private static List<TextEdit> edits(String text, String pattern) {
        int start = text.indexOf(pattern, 1);
        return start < 0
                ? List.of(new TextEdit(new Span(0, text.length()), pattern))
                : List.of(
                        TextEdit.delete(new Span(0, start)),
                        TextEdit.delete(new Span(start + pattern.length(), text.length())));
    }
}
