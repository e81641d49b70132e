package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.match.ReplacedText;
import io.regmend.syntax.literal.Replacement;
import io.regmend.term.Expression;
import java.util.Optional;

/** Every match of a search with its groups. If there is a replacement, also the text after replacing. */
final class FindOperation implements Operation {
    @Override
    public String name() {
        return "find";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        String text = request.text("input");
        Expression expression = request.expression();
        Optional<Replacement> replacement =
                request.optionalText("replacement").map(source -> Flavors.replacement(source, expression.syntax()));
        MatchesInText found = MatchesInText.of(new Matcher(expression, Mode.SEARCH, Budget.unlimited()), text)
                .complete();
        answer.putPOJO("matches", MatchesJson.of(found));
        replacement.ifPresent(with -> answer.put(
                "replaced", ReplacedText.of(found, with, Budget.unlimited()).text()));
    }
}
