package io.regmend.cli.options;

import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.cli.io.Refusal;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import java.util.function.Supplier;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * {@code --finds} and {@code --captures}, which say what a search should find in a text. Each value stands for its next
 * occurrence in that text, from left to right.
 */
public final class ClaimOptions {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_QUOTE = 60;

    @Option(names = "--finds", paramLabel = "TEXT MATCH...", hideParamSyntax = true, parameterConsumer = Finds.class)
    private List<Said> finds = new ArrayList<>();

    @Option(
            names = "--captures",
            paramLabel = "TEXT N VALUE",
            hideParamSyntax = true,
            parameterConsumer = Captures.class)
    private List<Said> captures = new ArrayList<>();

    /** One use of an option. {@code group} is empty for {@code --finds}. */
    private record Said(String text, String group, List<String> values) {}

    /** The claims that the options make. {@code names} gives the names of the pattern's groups. */
    public List<ClaimedText> claimed(Supplier<List<String>> names) {
        List<ClaimedText> all = new ArrayList<>();
        for (Said said : finds) {
            List<Claim> claims = new ArrayList<>();
            said.values.forEach(value -> claims.add(Claim.match(next(said.text, value, claims, false))));
            all.add(new ClaimedText(said.text, Mode.SEARCH, claims, Set.of(ClaimedText.Strictness.ALL_MATCHES)));
        }
        Map<String, List<Claim>> groups = new LinkedHashMap<>();
        for (Said said : captures) {
            List<Claim> claims = groups.computeIfAbsent(said.text, any -> new ArrayList<>());
            claims.add(Claim.group(numberOf(said.group, names), next(said.text, said.values.get(0), claims, true)));
        }
        groups.forEach((text, claims) -> all.add(new ClaimedText(text, Mode.SEARCH, claims, Set.of())));
        return all;
    }

    /**
     * Finds a value after the previous claim. Groups may nest, so a group's value may also come earlier in the text.
     */
    private static Span next(String text, String value, List<Claim> earlier, boolean mayNest) {
        int start = text.indexOf(
                value,
                earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).span().end());
        start = start < 0 && mayNest ? text.indexOf(value) : start;
        if (start < 0) {
            throw new Refusal(WORDS.text(
                    text.contains(value) ? "claims.notAfter" : "claims.notIn",
                    Visible.quoted(value, LONGEST_QUOTE),
                    Visible.quoted(text, LONGEST_QUOTE)));
        }
        return new Span(start, start + value.length());
    }

    private static int numberOf(String group, Supplier<List<String>> names) {
        int number = group.matches("[0-9]{1,6}")
                ? Integer.parseInt(group)
                : group.isEmpty() ? 0 : names.get().indexOf(group) + 1;
        if (number == 0) {
            throw new Refusal(WORDS.text("claims.group", Visible.quoted(group, LONGEST_QUOTE)));
        }
        return number;
    }

    private static void require(int count, Stack<String> arguments, ArgSpec option, CommandSpec command) {
        if (arguments.size() < count) {
            throw new ParameterException(
                    command.commandLine(),
                    WORDS.text("claims.needs", ((OptionSpec) option).longestName(), option.paramLabel()));
        }
    }

    /**
     * Reads a text, and then its matches up to the next option. If the pattern has not been given yet, the last
     * argument is left for it.
     */
    static final class Finds implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            require(1, arguments, option, command);
            String text = arguments.pop();
            List<String> values = new ArrayList<>();
            while (arguments.size() > (ExampleOptions.isPatternToCome(command) ? 1 : 0)
                    && !command.optionsMap().containsKey(arguments.peek().split("=", 2)[0])
                    && (!arguments.peek().startsWith("--")
                            || (text.contains(arguments.peek())
                                    && !arguments.peek().equals("--")))) {
                values.add(arguments.pop());
            }
            option.<List<Said>>getValue().add(new Said(text, "", values));
        }
    }

    static final class Captures implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            require(3, arguments, option, command);
            option.<List<Said>>getValue().add(new Said(arguments.pop(), arguments.pop(), List.of(arguments.pop())));
        }
    }
}
