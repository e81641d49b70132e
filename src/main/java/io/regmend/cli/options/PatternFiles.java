package io.regmend.cli.options;

import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.Stack;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code --pattern-file}, which every command has. A shell may change the signs and letters in an argument, but not
 * those in a file. Each file stands for the next pattern that the command takes.
 */
public final class PatternFiles {
    private static final Messages WORDS = Messages.of("cli");
    private static final String OPTION = "--pattern-file";
    private static final Set<String> LABELS_OF_PATTERNS = Set.of("PATTERN", "FIRST", "SECOND");

    private PatternFiles() {}

    public static void addOption(CommandSpec command) {
        command.addOption(OptionSpec.builder(OPTION)
                .paramLabel("FILE")
                .type(String[].class)
                .arity("1")
                .build());
    }

    /** Whether the pattern came from a file, and so cannot be the name of a document. */
    public static boolean areGiven(CommandSpec command) {
        return command.commandLine().getParseResult().hasMatchedOption(OPTION);
    }

    public static List<String> names(CommandSpec command) {
        return List.of(command.commandLine().getParseResult().matchedOptionValue(OPTION, new String[0]));
    }

    /** Before parsing, puts an empty argument in the place of each pattern that a file will give. */
    @SuppressWarnings("JdkObsolete") // Picocli hands over a Stack.
    public static void keepPlaces(Stack<String> arguments, CommandSpec command) {
        long places = patternsOf(command).stream().filter(ArgSpec::isPositional).count();
        List<String> inOrder = new ArrayList<>(arguments);
        Collections.reverse(inOrder);
        arguments.addAll(Collections.nCopies((int) Math.min(places, count(inOrder, command)), ""));
    }

    /** After parsing, reads the files into those places. */
    public static void read(ParseResult parsed, Streams streams) {
        String[] files = parsed.matchedOptionValue(OPTION, new String[0]);
        List<ArgSpec> patterns = patternsOf(parsed.commandSpec());
        if (files.length > patterns.size()) {
            throw new Refusal(WORDS.text("patternFile.tooMany", patterns.size()));
        }
        for (int i = 0; i < files.length; i++) {
            if (patterns.get(i) instanceof OptionSpec option && parsed.hasMatchedOption(option)) {
                throw new Refusal(WORDS.text("patternFile.twice", option.longestName()));
            }
            patterns.get(i).setValue(patternOf(files[i], streams));
        }
    }

    /**
     * Refuses an empty file, which a failed command may have left. Warns about a space at the end, which
     * {@code echo a > file} adds in cmd.
     */
    private static String patternOf(String file, Streams streams) {
        String text = streams.read(file).text();
        if (text.isEmpty()) {
            throw new Refusal(WORDS.text("patternFile.empty", file));
        }
        String pattern = patternIn(text);
        if (!pattern.isBlank() && !pattern.equals(pattern.stripTrailing())) {
            new Printer(streams.err(), false).line(WORDS.sentence("patternFile.space", file));
        }
        return pattern;
    }

    /** Drops the line breaks at both ends, since editors add one. Spaces are kept, as they are part of the pattern. */
    private static String patternIn(String text) {
        List<String> lines = text.lines().dropWhile(String::isEmpty).toList();
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isEmpty()) {
            end--;
        }
        return String.join("\n", lines.subList(0, end));
    }

    private static List<ArgSpec> patternsOf(CommandSpec command) {
        return command.args().stream()
                .filter(argument -> LABELS_OF_PATTERNS.contains(argument.paramLabel()))
                .toList();
    }

    /** Counts the uses of the option. It does not count as another option's value, or after {@code --}. */
    private static int count(List<String> arguments, CommandSpec command) {
        int count = 0;
        boolean isValue = false;
        for (String argument : arguments) {
            if (isValue) {
                isValue = false;
                continue;
            }
            if (argument.equals("--")) {
                break;
            }
            count += argument.equals(OPTION) || argument.startsWith(OPTION + "=") ? 1 : 0;
            OptionSpec option = command.optionsMap().get(argument);
            isValue = option != null && option.arity().min() > 0;
        }
        return count;
    }
}
