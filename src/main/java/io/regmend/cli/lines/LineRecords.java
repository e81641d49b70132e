package io.regmend.cli.lines;

import io.regmend.cli.terminal.Printer;
import io.regmend.match.Failure;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.words.Visible;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** For scripts: the number, verdict, column, mismatch labels and text of each line, between tabs. */
public record LineRecords(Matcher matcher, Printer out, boolean onlyFailures) implements LineReport {
    @Override
    public void matched(long number, String text) {
        if (!onlyFailures) {
            String column = matcher.mode() == Mode.SEARCH
                    ? column(text, matcher.find(text).orElseThrow().span().start())
                    : "";
            write(number, Verdict.MATCH.id(), column, "", text);
        }
    }

    @Override
    public void failed(long number, String text) {
        Failure failure = matcher.failure(text).orElseThrow();
        String labels = failure.labels().stream()
                .map(label -> String.valueOf(label.number()))
                .collect(Collectors.joining(","));
        write(number, failure.verdict().id(), column(text, failure.at()), labels, text);
    }

    @Override
    public void refused(long number) {
        write(number, "error", "", "", "");
    }

    private void write(long number, String verdict, String column, String labels, String text) {
        out.verbatim(String.join("\t", String.valueOf(number), verdict, column, labels, escaped(text)));
    }

    private static String column(String text, int offset) {
        return String.valueOf(text.codePointCount(0, offset) + 1);
    }

    /** Escapes a text as in a Java string. A script can restore it, but it cannot end a field or control a terminal. */
    private static String escaped(String text) {
        StringBuilder field = new StringBuilder(text.length());
        text.codePoints().forEach(symbol -> {
            if (symbol == '\\' || symbol == '\t') {
                field.append(symbol == '\t' ? "\\t" : "\\\\");
            } else if (symbol != ' ' && Visible.isInvisible(symbol)) {
                for (char unit : Character.toChars(symbol)) {
                    field.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(unit));
                }
            } else {
                field.appendCodePoint(symbol);
            }
        });
        return field.toString();
    }
}
