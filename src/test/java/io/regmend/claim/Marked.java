package io.regmend.claim;

import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.testing.Dialects;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Texts with their marks written in: «m:a match», «1:a group», «x:no match». ⏎ is a line break. */
public final class Marked {
    private static final java.util.regex.Pattern MARK = java.util.regex.Pattern.compile("«(.):([^»]*)»");

    private Marked() {}

    public static ClaimedText text(String written) {
        String text = written.replace('⏎', '\n');
        List<Claim> claims = new ArrayList<>();
        for (var mark = MARK.matcher(text); mark.find(); mark = MARK.matcher(text)) {
            Span span = new Span(mark.start(), mark.start() + mark.group(2).length());
            claims.add(
                    switch (mark.group(1)) {
                        case "m" -> Claim.match(span);
                        case "x" -> Claim.noMatch(span);
                        default -> Claim.group(Integer.parseInt(mark.group(1)), span);
                    });
            text = text.substring(0, mark.start()) + mark.group(2) + text.substring(mark.end());
        }
        return new ClaimedText(text, Mode.SEARCH, claims, Set.of());
    }

    public static Document document(String pattern, String written) {
        ClaimedText claimed = text(written);
        return new Document(
                pattern,
                Dialects.JAVA,
                Mode.SEARCH,
                List.of(),
                List.of(),
                claimed.text(),
                "",
                Claims.NONE.withInText(claimed.claims()),
                Optional.empty());
    }
}
