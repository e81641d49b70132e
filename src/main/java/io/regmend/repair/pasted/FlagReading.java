package io.regmend.repair.pasted;

import io.regmend.syntax.Flag;
import io.regmend.syntax.literal.CodeFlag;
import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.StringPiece;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the flags of a pattern in code. Each flag is either set, or gets a note that says why it is not. */
final class FlagReading {
    private static final int MOST_DIGITS = 9;

    private final HostLanguage language;
    private final Assignments variables;
    private final Set<Flag> set = EnumSet.noneOf(Flag.class);
    private final List<String> unset = new ArrayList<>();
    private final List<Sentence> notes = new ArrayList<>();

    FlagReading(CodeReading reading) {
        language = reading.language();
        variables = reading.variables();
        PatternSite site = reading.site();
        site.flags()
                .ifPresentOrElse(
                        flags -> read(variables.valueOf(flags).orElse(flags).bare()),
                        () -> site.pattern().slashed().ifPresent(literal -> letters(literal.flags())));
        letters(site.pattern().flags());
        for (TokenRun other : site.others()) {
            TokenRun first = other.split("|", "+").get(0);
            if (first.size() > 1 && named(first).isPresent()) {
                omit("flag.misplaced", other.text(), site.call());
            }
        }
        if (site.pattern().literals().get(0).kind() == CodeToken.Kind.BYTES) {
            set.add(Flag.ASCII);
            notes.add(CodeWords.say("note.bytes"));
        }
    }

    Set<Flag> set() {
        return set;
    }

    /** The flags that were not set, spelled as in the code. */
    List<String> unset() {
        return unset;
    }

    List<Sentence> notes() {
        return notes;
    }

    private void read(TokenRun flags) {
        if (flags.isConditional()) {
            omit("flag.unknown", flags.text());
        } else if (language.flagOwners().isEmpty()) {
            flags.split("+").forEach(this::string);
        } else {
            flags.split("|", "+").forEach(operand -> constant(operand.bare()));
        }
    }

    private void string(TokenRun operand) {
        if (operand.size() == 1 && operand.isLiteral(0)) {
            for (StringPiece piece : operand.get(0).pieces()) {
                if (piece.kind().isUnknown()) {
                    omit("flag.unknown", piece.span().of(operand.code()));
                }
                letters(piece.value());
            }
        } else if (operand.size() > 0 && !operand.text().equals("undefined")) {
            omit("flag.unknown", operand.text());
        }
    }

    private void letters(String letters) {
        letters.codePoints()
                .mapToObj(Character::toString)
                .forEach(letter -> withName(letter)
                        .ifPresentOrElse(flag -> take(flag, letter), () -> omit("flag.refused", letter, language)));
    }

    private void constant(TokenRun operand) {
        String text = operand.text();
        if (!text.isEmpty() && text.length() <= MOST_DIGITS && text.chars().allMatch(Character::isDigit)) {
            int rest = Integer.parseInt(text);
            for (CodeFlag flag : language.flags()) {
                if ((rest & flag.bit()) != 0) {
                    take(flag, flag.names().get(0));
                    rest -= flag.bit();
                }
            }
            if (rest != 0) {
                omit("flag.foreign", String.valueOf(rest));
            }
        } else if (!text.isEmpty()) {
            named(operand)
                    .ifPresentOrElse(
                            flag -> take(flag, text),
                            () -> omit(isOwned(operand) ? "flag.foreign" : "flag.unknown", text));
        }
    }

    /** The flag that an operand names, such as {@code re.I}. An imported name may stand without its owner. */
    private Optional<CodeFlag> named(TokenRun operand) {
        return withName(operand.text(operand.size() - 1)).filter(flag -> operand.size() == 1 || isOwned(operand));
    }

    private boolean isOwned(TokenRun operand) {
        return operand.isWord(0)
                && operand.has(operand.size() - 2, ".")
                && language.flagOwners().contains(operand.text(operand.size() - 3));
    }

    private Optional<CodeFlag> withName(String name) {
        return language.flags().stream()
                .filter(flag -> flag.names().contains(name))
                .findFirst();
    }

    private void take(CodeFlag flag, String written) {
        flag.flag().ifPresent(set::add);
        flag.whyNot().ifPresent(reason -> omit(reason, written));
    }

    private void omit(String reason, String written) {
        omit(reason, written, "");
    }

    private void omit(String reason, String written, Object detail) {
        if (!unset.contains(written)) {
            unset.add(written);
            notes.add(CodeWords.say(reason, written, detail));
        }
    }
}
