package io.regmend.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.claim.Claim;
import io.regmend.claim.Claims;
import io.regmend.exchange.Fields;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The marks of a document as JSON. Offsets count code points, as they do in all of Regmend's files and output. */
final class ClaimsFormat {
    private ClaimsFormat() {}

    static void put(ArrayNode marks, Document document) {
        document.claims().inText().forEach(claim -> put(marks.addObject(), claim, document.text()));
        Set<String> written = new HashSet<>();
        for (int i = 0; i < document.accept().size(); i++) {
            String example = document.accept().get(i);
            if (!document.claims().in(example).isEmpty() && written.add(example)) {
                for (Claim claim : document.claims().in(example)) {
                    put(marks.addObject().put("example", i + 1), claim, example);
                }
            }
        }
    }

    static Claims read(List<Fields> marks, Document document) {
        List<Claim> inText = new ArrayList<>();
        Map<String, List<Claim>> inExamples = new HashMap<>();
        for (Fields mark : marks) {
            if (!mark.has("example")) {
                inText.add(read(mark, document.text()));
            } else if (mark.number("example") > document.accept().size()) {
                throw mark.refusal(
                        "example",
                        Messages.of("claim")
                                .text("file.example", document.accept().size()));
            } else {
                String example = document.accept().get(mark.number("example") - 1);
                inExamples.computeIfAbsent(example, any -> new ArrayList<>()).add(read(mark, example));
            }
        }
        return new Claims(inText, inExamples);
    }

    private static void put(ObjectNode mark, Claim claim, String text) {
        mark.put("kind", claim.kind().id())
                .put("start", text.codePointCount(0, claim.span().start()))
                .put("end", text.codePointCount(0, claim.span().end()));
        if (claim.kind() == Claim.Kind.GROUP) {
            mark.put("group", claim.group());
        }
    }

    private static Claim read(Fields mark, String text) {
        Claim.Kind kind = mark.choice("kind", List.of(Claim.Kind.values()), Claim.Kind::id);
        int start = mark.offset("start");
        int end = mark.offset("end");
        int length = text.codePointCount(0, text.length());
        if (start > end || end > length) {
            throw mark.refusal("end", Messages.of("claim").text("file.span", start, length));
        }
        return new Claim(
                kind,
                new Span(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end)),
                kind == Claim.Kind.GROUP ? mark.number("group") : 0);
    }
}
