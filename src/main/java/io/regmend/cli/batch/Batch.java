package io.regmend.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.LimitException;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.literal.ReplacementException;
import io.regmend.words.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Answers requests in order until the input ends. A request that fails gets an error, and the next one is read. */
public final class Batch {
    private static final Messages WORDS = Messages.of("cli");

    private final Optional<String> usualPattern;
    private final List<Operation> operations;

    /** {@code usualPattern} is used for the requests that give no pattern. */
    public Batch(Optional<String> usualPattern) {
        this(
                usualPattern,
                List.of(
                        new MatchOperation(),
                        new TraceOperation(),
                        new FixOperation(),
                        new AutomatonOperation(),
                        new CompareOperation(),
                        new PartialOperation(),
                        new NormalizeOperation(),
                        new LintOperation(),
                        new FindOperation(),
                        new TranslateOperation()));
    }

    Batch(Optional<String> usualPattern, List<Operation> operations) {
        this.usualPattern = usualPattern;
        this.operations = operations;
    }

    /** Throws only when a stream itself fails. */
    public void serve(InputStream in, OutputStream out) throws IOException {
        JsonLines lines = new JsonLines(in, out);
        while (lines.advance()) {
            Optional<ObjectNode> answer = answerLine(lines);
            if (answer.isPresent()) {
                lines.write(answer.get());
            }
        }
    }

    /** A blank line is no request, and gets no answer. */
    private Optional<ObjectNode> answerLine(JsonLines lines) throws IOException {
        try {
            JsonNode line = lines.read();
            return line.isMissingNode() ? Optional.empty() : Optional.of(answer(line));
        } catch (RuntimeException | VirtualMachineError unreadable) {
            return Optional.of(error(unreadable).put("millis", millis(0)));
        }
    }

    private ObjectNode answer(JsonNode line) {
        ObjectNode answer = JsonNodeFactory.instance.objectNode();
        if (line.has("id")) {
            answer.set("id", line.get("id"));
        }
        if (line instanceof ObjectNode fields && !fields.hasNonNull("pattern")) {
            usualPattern.ifPresent(pattern -> fields.put("pattern", pattern));
        }
        long started = System.nanoTime();
        answer.setAll(outcome(new Request(line)));
        return answer.put("millis", millis(System.nanoTime() - started));
    }

    private ObjectNode outcome(Request request) {
        try {
            ObjectNode fields = JsonNodeFactory.instance.objectNode();
            request.choice("op", operations, Operation::name)
                    .orElseThrow(() -> Request.missing("op"))
                    .answer(request, fields);
            return fields;
        } catch (PatternException bad) {
            return error(bad.kind(), bad, request.pattern(), bad.span());
        } catch (InexactException inexact) {
            return error(PatternException.Kind.UNSUPPORTED, inexact, inexact.pattern(), inexact.span());
        } catch (ReplacementException bad) {
            return error("replacement", bad, request.text("replacement"), bad.span());
        } catch (FieldException bad) {
            ObjectNode fields = error(bad.kind(), bad, request.text(bad.field()), bad.span());
            fields.withObjectProperty("error").put("field", bad.field());
            return fields;
        } catch (RuntimeException | VirtualMachineError failure) {
            return error(failure);
        }
    }

    private static ObjectNode error(PatternException.Kind kind, Exception cause, String pattern, Span span) {
        return error(kind.name().toLowerCase(Locale.ROOT), cause, pattern, span);
    }

    private static ObjectNode error(String kind, Exception cause, String source, Span span) {
        ObjectNode fields = error(kind, String.valueOf(cause.getMessage()));
        fields.withObjectProperty("error").set("span", new Offsets(source).of(span));
        return fields;
    }

    private static ObjectNode error(Throwable cause) {
        if (cause instanceof RequestException) {
            return error("request", String.valueOf(cause.getMessage()));
        }
        if (cause instanceof LimitException limit) {
            return error("limit", limit.getMessage());
        }
        return cause instanceof OutOfMemoryError
                ? error("limit", WORDS.text("limit.memory"))
                : error("internal", WORDS.text("error.internal", cause));
    }

    private static ObjectNode error(String kind, String message) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("error").put("kind", kind).put("message", message);
        return fields;
    }

    /** Milliseconds with three decimals. A double could be written with an exponent. */
    private static BigDecimal millis(long nanos) {
        return BigDecimal.valueOf(nanos / 1_000, 3);
    }
}
