package io.regmend.repair.edit.slip;

import io.regmend.match.Mode;
import io.regmend.repair.Phrases;
import io.regmend.repair.Setting;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.TextToken;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.function.Consumer;

/** Changes a flag or the mode, for when the pattern itself is right. */
public final class ChangeSetting implements Respelling {
    private static final String ROUND_WORDS = " \t\n.,;:!?()[]\"'";

    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        Setting setting = symptoms.setting();
        Dialect dialect = setting.dialect();
        for (Flag flag : dialect.flavor().flags()) {
            boolean on = !dialect.flags().contains(flag);
            if (on && flag.isSweeping()) {
                continue;
            }
            boolean oneLine = symptoms.pattern().lines().count() == 1
                    && !symptoms.pattern().contains(" # ");
            if (on && flag == Flag.COMMENTS && oneLine && symptoms.pattern().contains("#")) {
                // Under x, everything after the # would be a comment.
                continue;
            }
            offer.accept(switched(setting, flag)
                    .with("setting.comments", on && flag == Flag.COMMENTS && oneLine)
                    .with("setting.bothCasesWritten", flag == Flag.IGNORE_CASE && on && writesBothCases(symptoms)));
        }
        if (setting.isFormal()) {
            return;
        }
        if (setting.mode() == Mode.SEARCH) {
            offer.accept(Proposal.of("setting.whole", List.of()).under(new Setting(dialect, Mode.WHOLE_TEXT)));
        } else if (symptoms.parts()
                .filter(parts -> standsInSentences(parts, symptoms.missed()))
                .isPresent()) {
            offer.accept(Proposal.of("setting.search", List.of())
                    .with("setting.search.texts", Math.log(symptoms.missed().size()))
                    .with("setting.search.words", Math.log1p((double)
                            TextToken.in(symptoms.missed().get(0)).stream()
                                    .filter(token -> token.kind() == TextToken.Kind.WORD)
                                    .count()))
                    .under(new Setting(dialect, Mode.SEARCH)));
        }
    }

    /** Turns a flag on if it is off, and else off. */
    public static Proposal switched(Setting setting, Flag flag) {
        boolean on = !setting.dialect().flags().contains(flag);
        String kind = !on ? "setting.flagOff" : flag == Flag.IGNORE_CASE ? "setting.anyCase" : "setting.flagOn";
        return Proposal.of(
                        kind,
                        List.of(),
                        String.valueOf(flag.letter()),
                        Phrases.lowered(Sentence.plain(flag.description())))
                .under(setting.withFlag(flag, on));
    }

    /** Whether the pattern has classes for each case. Someone who writes {@code [A-Z][a-z]+} cares about case. */
    private static boolean writesBothCases(Symptoms symptoms) {
        SymbolSet classes = symptoms.singles()
                .flatMap(single -> ClassEditor.of(single).stream())
                .filter(editor -> !editor.isLiteral() && !editor.symbols().containsAll(Ascii.LETTER))
                .map(ClassEditor::symbols)
                .reduce(SymbolSet.NONE, SymbolSet::union);
        return classes.overlaps(Ascii.UPPER) && classes.overlaps(Ascii.LOWER);
    }

    /** Whether each missed text has a match as whole words in a sentence. Any other hit of a search proves little. */
    private static boolean standsInSentences(Parts parts, List<String> missed) {
        return !missed.isEmpty()
                && !parts.takes(parts.source(), "")
                && missed.stream()
                        .allMatch(text -> parts.find(text).stream().anyMatch(span -> {
                            String outside = text.substring(0, span.start()) + text.substring(span.end());
                            return (span.start() == 0 || ROUND_WORDS.indexOf(text.charAt(span.start() - 1)) >= 0)
                                    && (span.end() == text.length()
                                            || ROUND_WORDS.indexOf(text.charAt(span.end())) >= 0)
                                    && outside.codePoints().anyMatch(Character::isLetter)
                                    && outside.contains(" ");
                        }));
    }
}
