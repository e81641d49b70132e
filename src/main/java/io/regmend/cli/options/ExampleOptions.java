package io.regmend.cli.options;

import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** {@code --accept} and {@code --reject}. Each can be repeated, or be followed by several texts. */
public final class ExampleOptions {
    @Option(names = "--accept", paramLabel = "TEXT", arity = "1..*", parameterConsumer = Texts.class)
    private List<String> accept = new ArrayList<>();

    @Option(names = "--reject", paramLabel = "TEXT", arity = "1..*", parameterConsumer = Texts.class)
    private List<String> reject = new ArrayList<>();

    public List<String> accept() {
        return accept;
    }

    public List<String> reject() {
        return reject;
    }

    public boolean isEmpty() {
        return accept.isEmpty() && reject.isEmpty();
    }

    static boolean isPatternToCome(CommandSpec command) {
        return command.positionalParameters().stream()
                .anyMatch(parameter ->
                        parameter.required() && parameter.originalStringValues().isEmpty());
    }

    /**
     * Takes the next argument whatever it looks like, and then more up to the next option. Picocli's own rule would
     * mistake a misspelt option, or a pattern that comes last, for another example.
     */
    static final class Texts implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            if (arguments.isEmpty()) {
                String name = ((OptionSpec) option).longestName();
                throw new ParameterException(
                        command.commandLine(), Messages.of("cli").text("usage.noText", name));
            }
            boolean patternIsToCome = isPatternToCome(command);
            List<String> texts = option.getValue();
            do {
                texts.add(arguments.pop());
            } while (!patternIsToCome
                    && !arguments.isEmpty()
                    && !arguments.peek().startsWith("--"));
        }
    }
}
