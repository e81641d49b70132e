package io.regmend.cli.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * Recovers the arguments as they were typed on Windows.
 *
 * <p>java.exe turns {@code .*} into a list of file names, and a letter outside the system's code page into {@code ?}.
 * It leaves the environment alone. So the Windows launchers put the whole command line in an environment variable, and
 * name that variable in a system property.
 */
public final class CommandText {
    private static final String PROPERTY = "regmend.arguments";

    private CommandText() {}

    /** The arguments from the variable, if a launcher has named one. Otherwise those that Java was given. */
    public static String[] arguments(String[] given, Properties system, Map<String, String> environment) {
        String variable = system.getProperty(PROPERTY);
        return variable == null
                ? given
                : split(environment.getOrDefault(variable, "")).toArray(String[]::new);
    }

    /**
     * Splits a command line as Windows programs do. Quotes keep spaces inside one argument, and within them {@code ""}
     * is one quote.
     *
     * <p>Backslashes are literal unless a quote follows. Then each pair becomes one backslash, and an odd one left over
     * makes the quote literal.
     */
    static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            if (isSpace(line.charAt(at))) {
                at++;
            } else {
                StringBuilder argument = new StringBuilder();
                at = readArgument(line, at, argument);
                arguments.add(argument.toString());
            }
        }
        return arguments;
    }

    private static int readArgument(String line, int start, StringBuilder argument) {
        boolean quoted = false;
        int backslashes = 0;
        int at = start;
        while (at < line.length() && (quoted || !isSpace(line.charAt(at)))) {
            char sign = line.charAt(at++);
            if (sign == '"') {
                argument.setLength(argument.length() - (backslashes + 1) / 2);
            }
            if (sign != '"' || backslashes % 2 == 1) {
                argument.append(sign);
            } else if (quoted && line.startsWith("\"", at)) {
                argument.append(line.charAt(at++));
            } else {
                quoted = !quoted;
            }
            backslashes = sign == '\\' ? backslashes + 1 : 0;
        }
        return at;
    }

    private static boolean isSpace(char sign) {
        return sign == ' ' || sign == '\t';
    }
}
