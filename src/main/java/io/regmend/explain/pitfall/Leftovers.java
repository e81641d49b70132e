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

/** The code of a program is still round the pattern: {@code /^ab$/g}. Its string may have a slip too: {@code "\bab"}. */
final class Leftovers implements Pitfall {
    private static final int QUOTED_CHARACTERS = 48;
    /** PHP's other delimiters, round a pattern that has an anchor at one end. */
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
            // A pattern may well be about slashes or quotes, so there has to be a second sign.
            PastedCode.in(lint.tree().source(), dialect.flavor())
                    .filter(code -> code.doubt().isEmpty())
                    .ifPresent(code -> lint.reportOnly(
                            code.correction().isPresent() ? "string-escape" : "leftovers",
                            message(code, dialect),
                            // A fix is only a pattern, and cannot bring flags along.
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

    /** A sentence that ends in code has no full stop, which could be taken for a part of it. */
    private static Sentence followedBy(Sentence first, Sentence next) {
        boolean endsInCode = first.runs().get(first.runs().size() - 1).style() != Sentence.Style.PLAIN;
        return Sentence.join(endsInCode ? " — " : " ", List.of(first, next));
    }
}
