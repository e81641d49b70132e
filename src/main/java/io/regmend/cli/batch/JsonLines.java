package io.regmend.cli.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.regmend.exchange.EncodedLines;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;

/** Reads and writes one JSON value a line. */
final class JsonLines {
    private static final Messages WORDS = Messages.of("cli");

    /** Enough for the longest text and pattern, even if every symbol is written as two six-character escapes. */
    private static final int LONGEST_LINE = 125_000_000;

    private static final int MOST_TOKENS = 1_000_000;
    private static final int DEEPEST = 100;
    private static final int LONGEST_NUMBER = 1_000;

    private final JsonMapper json = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxDocumentLength(LONGEST_LINE)
                            .maxStringLength(LONGEST_LINE)
                            .maxNameLength(LONGEST_LINE)
                            .maxTokenCount(MOST_TOKENS)
                            .maxNestingDepth(DEEPEST)
                            .maxNumberLength(LONGEST_NUMBER)
                            .build())
                    .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            // These two settings make a numeric id come back exactly as it was sent.
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private final EncodedLines lines;
    private final OutputStream out;

    JsonLines(InputStream in, OutputStream out) throws IOException {
        this.lines = new EncodedLines(in, Optional.empty());
        this.out = out;
    }

    /** Goes to the next line, if there is one. */
    boolean advance() throws IOException {
        return lines.advance();
    }

    /**
     * The value on the current line, or a missing node if the line is blank.
     *
     * @throws RequestException for a line that is not JSON
     * @throws LimitException for a line that is too large
     */
    JsonNode read() throws IOException {
        try {
            return json.readTree(lines.current());
        } catch (StreamConstraintsException tooLarge) {
            throw new LimitException(WORDS.text("limit.line", LONGEST_LINE, MOST_TOKENS, DEEPEST, LONGEST_NUMBER));
        } catch (JsonEOFException cutShort) {
            throw new RequestException(WORDS.text("request.cutShort"));
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation();
            throw new RequestException(WORDS.text("request.notJson", place == null ? 1 : place.getColumnNr()));
        } catch (NumberFormatException hugeExponent) {
            throw new RequestException(WORDS.text("request.number"));
        } catch (CharacterCodingException badBytes) {
            throw new RequestException(
                    WORDS.text("request.encoding", lines.encoding().charset()));
        }
    }

    /** Writes UTF-8 with surrogates as escapes, so that a lone one survives. */
    void write(JsonNode value) throws IOException {
        out.write(json.writeValueAsBytes(value));
        out.write('\n');
        out.flush();
    }
}
