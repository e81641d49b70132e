package io.regmend.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import io.regmend.match.Match;
import io.regmend.match.MatchesInText;
import java.io.IOException;
import java.util.List;

/** A list of matches that writes itself as JSON. A million matches as a tree of nodes would fill the memory. */
final class MatchesJson extends JsonSerializable.Base {
    private final List<Match> matches;
    private final Offsets offsets;

    private MatchesJson(List<Match> matches, Offsets offsets) {
        this.matches = matches;
        this.offsets = offsets;
    }

    static MatchesJson of(MatchesInText found) {
        return new MatchesJson(found.matches(), new Offsets(found.text()));
    }

    @Override
    public void serialize(JsonGenerator json, SerializerProvider provider) throws IOException {
        json.writeStartArray();
        for (Match match : matches) {
            offsets.of(match).serialize(json, provider);
        }
        json.writeEndArray();
    }

    @Override
    public void serializeWithType(JsonGenerator json, SerializerProvider provider, TypeSerializer type)
            throws IOException {
        serialize(json, provider);
    }
}
