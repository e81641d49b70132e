package io.regmend.cli.io;

import io.regmend.automata.language.InexactException;
import io.regmend.cli.terminal.Printer;
import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.UnwritableException;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says on standard error why a command stopped, never with a stack trace. */
public final class Errors {
    private static final Messages WORDS = Messages.of("cli");
    private static final int INDENT = 2;
    private static final int LONGEST_QUOTE = 40;

    private final Printer err;

    public Errors(OutputStream err) {
        this.err = new Printer(err, false);
    }

    /** Reports a failure and returns the exit code. */
    public int report(Throwable failure) {
        if (failure instanceof ParameterException usage) {
            say(usage instanceof UnmatchedArgumentException stray ? explain(stray) : usage.getMessage());
            err.line(WORDS.sentence(
                    "usage.hint", usage.getCommandLine().getCommandSpec().qualifiedName()));
        } else if (failure instanceof Refusal refusal) {
            say(refusal.getMessage());
            err.block("", INDENT, refusal.details());
        } else if (failure instanceof InexactException inexact) {
            return report(new Refusal(inexact.getMessage(), inexact.pattern(), inexact.span()));
        } else if (failure instanceof LimitException
                || failure instanceof UnreadableException
                || failure instanceof UnwritableException) {
            say(failure.getMessage());
        } else if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            return report(wrapped.getCause());
        } else if (failure instanceof IOException) {
            reportStream(String.valueOf(failure.getMessage()));
        } else {
            say(
                    failure instanceof OutOfMemoryError
                            ? WORDS.text("limit.memory")
                            : WORDS.text("error.internal", failure));
        }
        return Exit.ERROR;
    }

    /** Stays silent about a closed pipe, as after {@code | head}. In Java, only the message identifies that case. */
    private void reportStream(String reason) {
        if (!reason.toLowerCase(Locale.ROOT).contains("pipe")) {
            say(WORDS.text("error.stream", reason));
        }
    }

    private static String explain(UnmatchedArgumentException stray) {
        CommandLine command = stray.getCommandLine();
        List<String> taken = command.getCommandSpec().positionalParameters().stream()
                .flatMap(parameter -> parameter.originalStringValues().stream())
                .toList();
        // A pattern may start with a dash, so a misspelt option may have been taken as the pattern.
        String first = stray.getUnmatched().get(0);
        // Likewise, a misspelt subcommand may have been taken as the file to open.
        String culprit = taken.stream()
                .filter(word ->
                        looksLikeOption(word) || !command.getSubcommands().isEmpty())
                .findFirst()
                .orElse(first);
        String quoted = Visible.head(culprit, 0, culprit.length(), LONGEST_QUOTE);
        if (looksLikeOption(culprit)) {
            return WORDS.text("usage.unknownOption", quoted);
        }
        if (command.getSubcommands().isEmpty()) {
            return WORDS.text("usage.extra", quoted);
        }
        return WORDS.text(
                "usage.unknownCommand",
                quoted,
                String.join(", ", command.getSubcommands().keySet()));
    }

    private static boolean looksLikeOption(String argument) {
        return argument.startsWith("--");
    }

    public void say(@Nullable String message) {
        err.line(Sentence.plain("regmend: " + message));
    }
}
