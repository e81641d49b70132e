package io.regmend.cli.options;

import io.regmend.words.Messages;
import java.io.File;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** A pattern may start with a dash, so the parser passes an unknown option on as an argument. This catches it again. */
public final class MisspeltOptions {
    private static final Messages WORDS = Messages.of("cli");
    private static final Set<String> LABELS_OF_FILES = Set.of("FILE", "FILES", "SET");

    private MisspeltOptions() {}

    /** Refuses a word such as {@code --color} that stands where a file belongs, unless there is such a file. */
    public static void refuseInPlaceOfFiles(CommandSpec command) {
        command.positionalParameters().stream()
                .filter(parameter -> LABELS_OF_FILES.contains(parameter.paramLabel()))
                .flatMap(parameter -> parameter.originalStringValues().stream())
                .filter(name -> name.startsWith("--") && !new File(name).exists())
                .findFirst()
                .ifPresent(name -> {
                    throw new ParameterException(command.commandLine(), WORDS.text("usage.unknownOption", name));
                });
    }
}
