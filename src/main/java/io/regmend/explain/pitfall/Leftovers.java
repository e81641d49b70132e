package io.regmend.explain.pitfall;

import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Node;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Program code that was pasted along with the pattern, as in {@code /^ab$/g}. Also finds a mistake in a pasted string
 * literal: in {@code "\bab"}, the {@code \b} is a backspace.
 */
final class Leftovers implements Pitfall {
    private static final int QUOTED_CHARACTERS = 48;
    /** A PHP pattern with a delimiter other than the slash, such as {@code ~^ab~i}. It must have an anchor. */
    private static final Pattern DELIMITED = Pattern.compile("([~#%@!])(\\^.*|.*\\$)\\1([a-zA-Z]{0,5})");

    @Override
    public void inspect(Node node, Lint lint) {
        Dialect dialect = lint.tree().dialect();
        if (lint.isPractical() && lint.outline().parent(node).isEmpty()) {
            Matcher delimited = DELIMITED.matcher(lint.tree().source());
            if (delimited.matches()) {
                Messages words = Messages.of("explain");
                Sentence message =
                        words.sentence("pitfall.leftovers", "", Visible.quoted(delimited.group(2), QUOTED_CHARACTERS));
                String flags = delimited.group(3);
                lint.reportOnly(
                        "leftovers",
                        flags.isEmpty()
                                ? message
                                : followedBy(message, words.sentence("pitfall.leftovers.flags", flags)),
                        Optional.of(delimited.group(2))
                                .filter(any -> flags.chars()
                                        .allMatch(
                                                letter -> dialect.flagLetters().indexOf(letter) >= 0)));
                return;
            }
            // A pattern may really be about slashes or quotes, so warn only if there is no doubt.
            PastedCode.in(lint.tree().source(), dialect.flavor())
                    .filter(code -> code.doubt().isEmpty())
                    .ifPresent(code -> lint.reportOnly(
                            code.correction().isPresent() ? "string-escape" : "leftovers",
                            message(code, dialect),
                            // A fix cannot set flags, so offer it only if the code's flags are already set.
                            Optional.of(code.meant())
                                    .filter(meant -> code.complete()
                                            && dialect.flags()
                                                    .containsAll(code.dialect().flags()))));
        }
    }

    private static Sentence message(PastedCode code, Dialect dialect) {
        Messages words = Messages.of("explain");
        List<Sentence> more = new ArrayList<>();
        code.correction().ifPresent(correction -> more.addAll(List.of(correction.reason(), correction.advice())));
        more.add(
                0,
                more.isEmpty()
                        ? words.sentence("pitfall.leftovers", "", Visible.quoted(code.meant(), QUOTED_CHARACTERS))
                        : code.headline());
        if (!code.dialect().flavor().family().equals(dialect.flavor().family())) {
            more.add(words.sentence(
                    "pitfall.leftovers.flavor", code.dialect().flavor().title()));
        }
        if (!code.dialect().flags().isEmpty()) {
            more.add(words.sentence("pitfall.leftovers.flags", code.dialect().flagLetters()));
        }
        more.addAll(code.notes());
        return more.stream().reduce(Leftovers::followedBy).orElseThrow();
    }

    /** Joins two sentences. After code, a full stop would look like part of the code, so a dash is used there. */
    private static Sentence followedBy(Sentence first, Sentence next) {
        boolean endsInCode = first.runs().get(first.runs().size() - 1).style() != Sentence.Style.PLAIN;
        return Sentence.join(endsInCode ? " — " : " ", List.of(first, next));
    }
}
