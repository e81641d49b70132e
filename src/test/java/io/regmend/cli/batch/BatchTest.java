package io.regmend.cli.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.cli.Run;
import io.regmend.syntax.Span;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests and answers are written here with ' for ". */
class BatchTest {
    private static final String GOOD = "{'op':'match','pattern':'a','input':'a'}";
    private static final String MATCH = "{'op':'match','pattern':'a','input':'a',";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'op':'match','pattern':'(😀+)(x)?(é)','input':'😀😀é'             ; /groups        ; [[0,3],[0,2],null,[2,3]]
            'op':'match','pattern':'(a)','input':'a','groups':false           ; /groups        ; null
            'op':'match','pattern':'B','input':'😀b','flags':'i','mode':'search' ; /groups     ; [[1,2]]
            'op':'match','pattern':'😀(é|ü)x','input':'😀üy'                  ; /failure/at    ; 2
            'op':'match','pattern':'😀(é|ü)x','input':'😀üy'                  ; /failure/spans ; [[6,7]]
            'op':'match','pattern':'ab','input':'a','groups':false            ; /verdict       ; 'incomplete'
            'op':'match','pattern':'abc','input':'😀abx','mode':'search'      ; /failure/start ; 1
            'op':'match','pattern':'Σ','input':'c','flavor':'textbook','alphabet':'ab' ; /matches ; false
            'op':'match','pattern':'a','input':'a','flavor':null,'other':1    ; /matches       ; true
            'op':'match','pattern':'😀(a','input':''                          ; /error/span    ; [1,2]
            'op':'match','pattern':'\\\\X','input':''                         ; /error/kind    ; 'unsupported'
            'op':'trace','pattern':'😀b','input':'x😀b','mode':'search'       ; /start         ; 1
            'op':'trace','pattern':'😀b','input':'😀b'                        ; /labels        ; [[0,1],[1,2]]
            'op':'trace','pattern':'a|a','input':'a'                          ; /steps/1/terms ; ['']
            'op':'trace','pattern':'ab|ab','input':'a'                        ; /steps/1/terms ; ['b','b']
            'op':'trace','pattern':'.','input':'\\ud800'                      ; /steps/1/symbol ; '\\ud800'
            'op':'fix','pattern':'a','accept':['a']                           ; /fixes         ; []
            'op':'fix','pattern':'a','accept':['b'],'reject':['b']            ; /contradictions ; ['b']
            'op':'fix','pattern':'xy','accept':['x'],'flavor':'textbook','strategy':'classic' ; /fixes/0/pattern ; 'x(y+ε)'
            'op':'fix','pattern':'<.*>','mode':'search','expect':[{'input':'😀<a><b>','matches':[[1,4],[4,7]]}] ; /fixes/0/pattern ; '<[^>]*>'
            'op':'fix','pattern':'(a)+','expect':[{'input':'aa','groups':{'1':[0,2]}}] ; /fixes/0/pattern ; '(a+)'
            'op':'fix','pattern':'a','expect':[{'input':'a','matches':[[0,2]]}] ; /error/kind  ; 'request'
            'op':'fix','pattern':'a','expect':[{'input':'abc','matches':[[0,2],[1,3]]}] ; /contradictory ; true
            'op':'lint','pattern':'^([a-z]+ ?)+$'                             ; /findings/0/changesGroup/group ; 1
            'op':'nothing','id':{'a':[1,null]}                                ; /id            ; {'a':[1,null]}
            """)
    void aRequestGetsItsAnswer(String fields, String pointer, String expected) {
        assertThat(ask("{" + fields + "}").get(0).at(pointer)).isEqualTo(parse(quoted(expected)));
    }

    @Test
    void aNumericIdComesBackDigitForDigit() {
        assertThat(Run.of(bytes(MATCH + "'id':12345678901234567890.10}"), false, "batch")
                        .out())
                .startsWith("{\"id\":12345678901234567890.10,");
    }

    static Stream<Arguments> badLines() {
        return Stream.of(
                arguments("{", "request", "ends before"),
                arguments("{'op':'match','pattern':'\\d'}", "request", "near column"),
                arguments(GOOD + GOOD, "request", "not valid JSON"),
                arguments("[]", "request", "JSON object"),
                arguments("null", "request", "JSON object"),
                arguments("{}", "request", "'op'"),
                arguments("{'op':'match','input':''}", "request", "'pattern'"),
                arguments("{'op':'match','pattern':'a'}", "request", "'input'"),
                arguments("{'op':'nothing'}", "request", "match, trace, fix"),
                arguments("{'op':'match','pattern':['a'],'input':'a'}", "request", "must be a string"),
                arguments(MATCH + "'flavor':'klingon'}", "request", "java21, java"),
                arguments(MATCH + "'flags':'q'}", "request", "imsx"),
                arguments(MATCH + "'mode':'half'}", "request", "full, search"),
                arguments(MATCH + "'groups':'no'}", "request", "true or false"),
                arguments(MATCH + "'id':1e99999999999}", "request", "number"),
                arguments("{'op':'fix','pattern':'a','accept':[1]}", "request", "array of strings"),
                arguments("{'op':'fix','pattern':'a','count':1.5}", "request", "whole number"),
                arguments("{'op':'fix','pattern':'a','budgetMillis':0}", "request", "whole number"),
                arguments("{'op':'fix','pattern':'a','count':1e999999999}", "request", "whole number"),
                arguments("[".repeat(100_000), "limit", "100 deep"),
                arguments("[" + "0,".repeat(1_000_000) + "0]", "limit", "1,000,000 JSON tokens"),
                arguments("{'op':'trace','pattern':'a*','input':'" + "a".repeat(200_000) + "'}", "limit", "2,000,000"),
                arguments("{'op':'trace','pattern':'" + "a?".repeat(3_000) + "','input':'a'}", "limit", "2,000,000"));
    }

    @ParameterizedTest(name = "{index}: {2}")
    @MethodSource("badLines")
    void aBadLineGetsAnErrorAndTheNextIsServed(String line, String kind, String message) {
        assertErrorThenMatch(ask(line + "\n" + GOOD), kind, quoted(message));
    }

    @Test
    void badBytesSpoilOneLineOnly() {
        String latin1 = quoted(MATCH + "'id':'é" + "x".repeat(100_000) + "'}\n" + GOOD);

        assertErrorThenMatch(ask(latin1.getBytes(ISO_8859_1)), "request", "not valid UTF-8");
    }

    @Test
    void theLongestTextGetsThroughAndALongerOneIsRefused() {
        String start = "{'op':'match','pattern':'.*','groups':false,'input':'";

        assertErrorThenMatch(
                ask(start + "a".repeat(10_000_001) + "'}\n" + start + "😀".repeat(10_000_000) + "'}"),
                "limit",
                "10,000,000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileReadsLikeACleanOneHoweverItWasSaved(String encoding) {
        // In UTF-16 these two symbols hold the bytes of LF and CR.
        String request = quoted("{'op':'match','pattern':'(Ċ)ഊ😀','input':'Ċഊ😀'}");
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r", "\n \t\n\n")) {
                String file = mark + request + lineEnd + mark + request + lineEnd;

                assertThat(ask(file.getBytes(Charset.forName(encoding))))
                        .extracting(answer -> answer.path("groups").toString())
                        .containsExactly("[[0,3],[0,1]]", "[[0,3],[0,1]]");
            }
        }
    }

    @Test
    void eachLineIsAnsweredBeforeTheNextIsRead() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream trickle = new ByteArrayInputStream(bytes((GOOD + "\n").repeat(3))) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                assertThat(out.toString(UTF_8).lines()).hasSize(pos / (GOOD.length() + 1));
                return super.read(into, offset, 1);
            }
        };

        new Batch(Optional.empty()).serve(trickle, out);

        assertThat(out.toString(UTF_8)).hasLineCount(3).doesNotContain("error");
    }

    static Stream<Arguments> accidents() {
        return Stream.of(
                accident(() -> Integer.parseInt("x"), "internal", "NumberFormatException"),
                accident(() -> "ab".repeat(Integer.MAX_VALUE), "limit", "memory"));
    }

    private static Arguments accident(Runnable cause, String kind, String message) {
        return arguments(cause, kind, message);
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("accidents")
    void anAccidentInAnOperationDoesNotEndTheLoop(Runnable cause, String kind, String message) throws IOException {
        Operation failing = new Operation() {
            @Override
            public String name() {
                return "fail";
            }

            @Override
            public void answer(Request request, ObjectNode answer) {
                answer.put("half", true);
                cause.run();
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new Batch(Optional.empty(), List.of(failing, new MatchOperation()))
                .serve(new ByteArrayInputStream(bytes("{'op':'fail'}\n" + GOOD)), out);

        assertErrorThenMatch(answers(out.toString(UTF_8)), kind, message);
    }

    @Test
    void aSpanThatWouldSplitAPairIsWidened() {
        Offsets offsets = new Offsets("a😀😀b");

        assertThat(offsets.of(new Span(2, 4))).hasToString("[1,3]");
        assertThat(offsets.of(new Span(3, 6))).hasToString("[2,4]");
    }

    private static void assertErrorThenMatch(List<JsonNode> answers, String kind, String message) {
        assertThat(answers).hasSize(2);
        assertThat(answers.get(0).fieldNames()).toIterable().containsExactly("error", "millis");
        assertThat(answers.get(0).at("/error/kind").asText()).isEqualTo(kind);
        assertThat(answers.get(0).at("/error/message").asText()).contains(message);
        assertThat(answers.get(1).path("verdict").asText()).isEqualTo("match");
    }

    private static List<JsonNode> ask(String lines) {
        return ask(bytes(lines));
    }

    private static List<JsonNode> ask(byte[] input) {
        Run run = Run.of(input, false, "batch");
        assertThat(run).isEqualTo(new Run(0, run.out(), "", List.of()));
        return answers(run.out());
    }

    private static List<JsonNode> answers(String output) {
        List<JsonNode> answers = output.lines().map(BatchTest::parse).toList();
        assertThat(answers).allMatch(answer -> answer.path("millis").isNumber());
        return answers;
    }

    private static JsonNode parse(String json) {
        try {
            return new JsonMapper().readTree(json);
        } catch (IOException notJson) {
            throw new AssertionError(notJson);
        }
    }

    private static byte[] bytes(String lines) {
        return quoted(lines).getBytes(UTF_8);
    }

    private static String quoted(String json) {
        return json.replace('\'', '"');
    }
}
