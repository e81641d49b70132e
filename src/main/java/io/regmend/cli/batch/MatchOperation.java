package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.diagnose.Diagnosis;
import io.regmend.match.Failure;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import java.util.Optional;

/** The verdict on one text, with its groups or the place where it fails. */
final class MatchOperation implements Operation {
    @Override
    public String name() {
        return "match";
    }

    @Override
    public void answer(Request request, ObjectNode answer) {
        String text = request.text("input");
        boolean wantsGroups = request.isOn("groups", true);
        Matcher matcher = request.matcher();
        Optional<Match> match = wantsGroups ? matcher.find(text) : Optional.empty();
        Optional<Failure> failure = match.isPresent() ? Optional.empty() : matcher.failure(text);

        answer.put("matches", failure.isEmpty());
        answer.put(
                "verdict", failure.map(Failure::verdict).orElse(Verdict.MATCH).id());
        answer.putNull("groups");
        match.ifPresent(found -> answer.set("groups", new Offsets(text).of(found)));
        failure.ifPresent(found -> describe(found, matcher, text, answer.putObject("failure")));
    }

    private static void describe(Failure failure, Matcher matcher, String text, ObjectNode fields) {
        Offsets offsets = new Offsets(text);
        if (matcher.mode() == Mode.SEARCH) {
            fields.put("start", offsets.of(failure.start()));
        }
        fields.put("at", offsets.of(failure.at()));
        fields.set("spans", new Offsets(matcher.expression().source()).of(failure.labels()));
        fields.put(
                "message", Diagnosis.of(matcher, text, failure, true).sentence().text());
    }
}
