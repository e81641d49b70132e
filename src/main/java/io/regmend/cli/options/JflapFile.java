package io.regmend.cli.options;

import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.limits.Budget;
import io.regmend.syntax.Dialect;

/** A JFLAP file that an option names. */
public record JflapFile(String name, JflapReader.Result content) {
    /** Reads a file, and prints its warnings to standard error. */
    public static JflapFile read(String name, Streams streams) {
        JflapReader.Result content = JflapReader.read(TextFile.bytes(name), name);
        content.warnings().forEach(new Printer(streams.err(), false)::line);
        return new JflapFile(name, content);
    }

    public String pattern(Dialect dialect) {
        return JflapReader.patternOf(content, name, dialect, Budget.unlimited());
    }
}
