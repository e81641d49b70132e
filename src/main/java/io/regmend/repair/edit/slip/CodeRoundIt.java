package io.regmend.repair.edit.slip;

import io.regmend.repair.Phrases;
import io.regmend.repair.Setting;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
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
 * Unwraps a pattern that was pasted with its quotes, its slashes or a whole statement.
 *
 * <p>The fix takes the flags and the mode from the code, so that a pattern that passes here passes in the program too.
 * Like every fix, it keeps the flavor.
 */
public final class CodeRoundIt implements Respelling {
    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        Flavor flavor = symptoms.setting().dialect().flavor();
        // After another edit, the text is no longer what the program has.
        if (symptoms.isFromAProgram() && symptoms.asTyped()) {
            PastedCode.in(symptoms.pattern(), flavor)
                    .filter(PastedCode::complete)
                    .ifPresent(code -> propose(code, symptoms, offer));
        }
    }

    private static void propose(PastedCode code, Symptoms symptoms, Consumer<Proposal> offer) {
        Dialect here = symptoms.setting().dialect();
        Setting setting = new Setting(
                here.withFlags(code.dialect().withFlavor(here.flavor()).flags()),
                code.mode().orElse(symptoms.setting().mode()));
        Supplier<Sentence> words = code.correction()
                .map(correction -> code.pattern()
                        .map(real -> Phrases.say("paste.meant", correction.literal(), real))
                        .orElseGet(() -> Phrases.say("paste.meant.refused", correction.literal())))
                .orElseGet(() -> Phrases.say(removal(code, symptoms, setting)));
        offer.accept(change(code, code.meant(), "paste.code", words, symptoms, setting));
        if (code.correction().isPresent()) {
            code.pattern()
                    .map(real -> change(
                            code, real, "paste.real", Phrases.say("paste.real", code.meant()), symptoms, setting))
                    .ifPresent(offer);
        }
    }

    private static String removal(PastedCode code, Symptoms symptoms, Setting setting) {
        String text = symptoms.pattern().strip();
        if (!setting.dialect().equals(symptoms.setting().dialect())) {
            return "paste.flags";
        }
        if (setting.mode() != symptoms.setting().mode()) {
            return "paste.mode";
        }
        boolean bare = code.mode().isEmpty() && "/\"'".indexOf(text.charAt(0)) >= 0;
        return !bare ? "paste.code" : text.startsWith("/") ? "paste.slashes" : "paste.quotes";
    }

    private static Proposal change(
            PastedCode code, String inside, String kind, Supplier<Sentence> words, Symptoms symptoms, Setting setting) {
        List<Sentence> unset = Stream.concat(
                        code.unsetFlags().stream(),
                        code.dialect().flags().stream()
                                .filter(flag -> !setting.dialect().flags().contains(flag))
                                .sorted()
                                .map(flag -> String.valueOf(flag.letter())))
                .map(Phrases::code)
                .toList();
        return Proposal.of(kind, edits(symptoms.pattern(), code.startOnly() ? atStart(inside, setting) : inside))
                .saying(unset.isEmpty() ? words : Phrases.say("paste.unset", words.get(), Phrases.some(unset)))
                .under(setting)
                .regrouping();
    }

    /** Anchors a pattern for a call that matches only at the start, like {@code re.match}. No mode does that. */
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
