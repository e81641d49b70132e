package io.regmend.cli.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * The arguments as they were typed. On their way through java.exe, {@code .*} becomes a list of file names, and a letter
 * outside the system's code page becomes {@code ?}. The environment is spared both, so the launchers for Windows put the
 * whole command line there, and name the variable in a system property.
 */
public final class CommandText {
    private static final String PROPERTY = "regmend.arguments";

    private CommandText() {}

    /** Those in the variable if a launcher has named one, and else those that Java was given. */
    public static String[] arguments(String[] given, Properties system, Map<String, String> environment) {
        String variable = system.getProperty(PROPERTY);
        return variable == null
                ? given
                : split(environment.getOrDefault(variable, "")).toArray(String[]::new);
    }

    /**
     * Splits as programs on Windows do. Quotes hold spaces together, and inside them {@code ""} is one quote. Backslashes
     * are plain unless a quote follows: then each pair is one, and one left over makes the quote plain.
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
