package io.regmend.cli;

import io.regmend.cli.commands.BatchCommand;
import io.regmend.cli.commands.CompareCommand;
import io.regmend.cli.commands.DebugCommand;
import io.regmend.cli.commands.ExplainCommand;
import io.regmend.cli.commands.FindCommand;
import io.regmend.cli.commands.FixCommand;
import io.regmend.cli.commands.GradeCommand;
import io.regmend.cli.commands.GraphCommand;
import io.regmend.cli.commands.HandoutCommand;
import io.regmend.cli.commands.LintCommand;
import io.regmend.cli.commands.NormalizeCommand;
import io.regmend.cli.commands.PartialCommand;
import io.regmend.cli.commands.TestCommand;
import io.regmend.cli.commands.TranslateCommand;
import io.regmend.cli.commands.WindowCommand;
import io.regmend.cli.io.Errors;
import io.regmend.cli.io.Streams;
import io.regmend.cli.options.MisspeltOptions;
import io.regmend.cli.options.PatternFiles;
import io.regmend.flavor.Flavors;
import io.regmend.syntax.Flavor;
import io.regmend.words.Messages;
import io.regmend.workspace.Opening;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Reads the arguments and runs the command that they name. */
public final class Cli {
    private static final Messages WORDS = Messages.of("cli");
    private static final int HELP_OPTION_WIDTH = 26;

    private final Streams streams;
    private final Consumer<Optional<Opening>> window;

    /** {@code window} opens the window, with the given work if there is any, and returns when it is closed. */
    public Cli(Streams streams, Consumer<Optional<Opening>> window) {
        this.streams = streams;
        this.window = window;
    }

    /** Runs a command and returns its exit code. */
    public int run(String... arguments) {
        Errors errors = new Errors(streams.err());
        try {
            // With no arguments, skip the parser. Setting it up takes a quarter of a second.
            return arguments.length == 0
                    ? WindowCommand.open(window, Optional.empty())
                    : execute(parser().parseArgs(arguments));
        } catch (CommandLine.ExecutionException wrapped) {
            return errors.report(Objects.requireNonNullElse(wrapped.getCause(), wrapped));
        } catch (RuntimeException | VirtualMachineError failure) {
            return errors.report(failure);
        }
    }

    private List<Object> subcommands() {
        return List.of(
                new DebugCommand(streams),
                new FixCommand(streams),
                new TestCommand(streams),
                new FindCommand(streams),
                new GraphCommand(streams),
                new CompareCommand(streams),
                new PartialCommand(streams),
                new NormalizeCommand(streams),
                new ExplainCommand(streams),
                new LintCommand(streams),
                new TranslateCommand(streams),
                new GradeCommand(streams),
                new HandoutCommand(streams),
                new BatchCommand(streams),
                new CommandLine.HelpCommand());
    }

    private CommandLine parser() {
        CommandLine root = new CommandLine(new WindowCommand(window));
        root.getCommandSpec().mixinStandardHelpOptions(true).version(version());
        subcommands().forEach(root::addSubcommand);
        prepare(root);
        root.getSubcommands().values().forEach(Cli::prepare);
        return root.setResourceBundle(ResourceBundle.getBundle("messages.cli"))
                .setOut(new PrintWriter(new OutputStreamWriter(streams.out(), StandardCharsets.UTF_8), true))
                .setColorScheme(CommandLine.Help.defaultColorScheme(streams.showsColour() ? Ansi.ON : Ansi.OFF))
                // Patterns and texts may look like anything: @file, -5, -here, or the name of a subcommand.
                .setExpandAtFiles(false)
                .setUnmatchedOptionsArePositionalParams(true)
                .setAllowSubcommandsAsOptionParameters(true)
                .setAllowOptionsAsOptionParameters(true);
    }

    /** The version comes from the jar's manifest, so it is unknown when the classes run from a folder. */
    private static String version() {
        String number = Cli.class.getPackage().getImplementationVersion();
        return WORDS.text("version.line", Objects.requireNonNullElse(number, WORDS.text("version.unpackaged")));
    }

    /**
     * Adds {@code --help}, and treats a lone {@code -h} the same. If {@code -h} were a real option, picocli would
     * refuse every pattern and text that starts with it.
     */
    private static void addHelp(CommandSpec subcommand) {
        subcommand.addOption(OptionSpec.builder("--help").usageHelp(true).build());
        subcommand.preprocessor((arguments, command, argument, info) -> {
            if (arguments.equals(List.of("-h"))) {
                arguments.set(0, "--help");
            }
            PatternFiles.keepPlaces(arguments, command);
            return false;
        });
    }

    private static void prepare(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        if (spec.parent() != null && !spec.helpCommand()) {
            addHelp(spec);
        }
        if (!spec.helpCommand()) {
            PatternFiles.addOption(spec);
        }
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(HELP_OPTION_WIDTH);
        spec.options().stream()
                .map(option -> option.type())
                .filter(Class::isEnum)
                .forEach(type -> readByLowerCaseName(command, type));
        readByName(command, Flavor.class, Flavors.all(), Flavor::id);
    }

    /** Reads an enum by its lower-case names. Picocli's own error message would list them in capitals. */
    private static <T> void readByLowerCaseName(CommandLine command, Class<T> type) {
        readByName(
                command,
                type,
                List.of(type.getEnumConstants()),
                value -> value.toString().toLowerCase(Locale.ROOT));
    }

    private static <T> void readByName(CommandLine command, Class<T> type, List<T> values, Function<T, String> name) {
        List<String> names = values.stream().map(name).toList();
        command.registerConverter(type, given -> {
            int index = names.indexOf(given.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new TypeConversionException(WORDS.text("usage.notChoice", given, String.join(", ", names)));
            }
            return values.get(index);
        });
    }

    private int execute(ParseResult parsed) {
        if (parsed.hasSubcommand() && !parsed.matchedOptions().isEmpty() && !parsed.isUsageHelpRequested()) {
            CommandLine subcommand = parsed.subcommand().commandSpec().commandLine();
            String option = parsed.matchedOptions().get(0).longestName();
            throw new ParameterException(
                    subcommand, WORDS.text("usage.optionTooEarly", option, subcommand.getCommandName()));
        }
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (!parsed.isUsageHelpRequested() && !last.isUsageHelpRequested()) {
            MisspeltOptions.refuseInPlaceOfFiles(last.commandSpec());
            PatternFiles.read(last, streams);
        }
        return new CommandLine.RunLast().execute(parsed);
    }
}
