package io.regmend.syntax;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pattern as it stood in a program: in quotes or slashes, perhaps in a call that compiles it.
 *
 * @param flags the letters that came with it
 * @param language the id of the flavor that this spelling belongs to; empty where several have it
 */
public record StringLiteral(String pattern, String flags, String language) {
    private static final Map<String, String> CALLS =
            Map.of("Pattern.compile(", "java", "re.compile(", "python", "new RegExp(", "javascript");
    private static final Map<String, String> FLAG_NAMES = Map.ofEntries(
            Map.entry("CASE_INSENSITIVE", "i"),
            Map.entry("IGNORECASE", "i"),
            Map.entry("I", "i"),
            Map.entry("MULTILINE", "m"),
            Map.entry("M", "m"),
            Map.entry("DOTALL", "s"),
            Map.entry("S", "s"),
            Map.entry("COMMENTS", "x"),
            Map.entry("VERBOSE", "x"),
            Map.entry("X", "x"),
            Map.entry("ASCII", "a"),
            Map.entry("A", "a"),
            Map.entry("UNICODE_CASE", "u"),
            Map.entry("UNICODE_CHARACTER_CLASS", "U"),
            Map.entry("UNIX_LINES", "d"));

    /** Nothing unless the whole text is such a literal. */
    public static Optional<StringLiteral> in(String text) {
        String code = text.strip();
        code = code.endsWith(";") ? code.substring(0, code.length() - 1) : code;
        for (Map.Entry<String, String> call : CALLS.entrySet()) {
            if (code.startsWith(call.getKey()) && code.endsWith(")")) {
                return quoted(code.substring(call.getKey().length(), code.length() - 1), call.getValue());
            }
        }
        return code.startsWith("/") ? slashed(code) : quoted(code, "");
    }

    /** The dialect that the literal calls for, going by the one at hand where it does not say. */
    public Dialect dialect(Dialect current) {
        return flagsIn(Flavor.withId(language).map(current::withFlavor).orElse(current));
    }

    /** A dialect with those of the literal's flags on that its flavor has. */
    public Dialect flagsIn(Dialect dialect) {
        return dialect.withFlags(dialect.flavor().flags().stream()
                .filter(flag ->
                        flags.indexOf(flag.letter()) >= 0 || dialect.flags().contains(flag))
                .collect(Collectors.toSet()));
    }

    private static Optional<StringLiteral> slashed(String code) {
        boolean inClass = false;
        int at = 1;
        while (at < code.length() && (inClass || code.charAt(at) != '/')) {
            inClass = code.charAt(at) == '[' || (inClass && code.charAt(at) != ']');
            at += code.charAt(at) == '\\' ? 2 : 1;
        }
        if (at == 1 || at >= code.length()) {
            return Optional.empty();
        }
        String letters = code.substring(at + 1);
        boolean flags = SymbolSet.of("dgimsuxy").containsAll(SymbolSet.of(letters))
                && SymbolSet.of(letters).size() == letters.length();
        return flags ? Optional.of(new StringLiteral(code.substring(1, at), letters, "javascript")) : Optional.empty();
    }

    /** One or more strings, joined by a plus or by nothing, and in a call perhaps flags after a comma. */
    private static Optional<StringLiteral> quoted(String code, String call) {
        StringBuilder pattern = new StringBuilder();
        String language = call;
        String rest = code.strip();
        while (!rest.isEmpty() && (rest.charAt(0) != ',' || call.isEmpty())) {
            boolean raw = rest.startsWith("r") || rest.startsWith("R");
            int end = string(rest, raw, pattern);
            if (end < 0) {
                return Optional.empty();
            }
            language = raw ? "python" : language;
            rest = rest.substring(end).strip();
            rest = rest.startsWith("+") && rest.length() > 1 ? rest.substring(1).strip() : rest;
        }
        return pattern.isEmpty()
                ? Optional.empty()
                : Optional.of(new StringLiteral(pattern.toString(), flagsNamed(rest), language));
    }

    /** Appends the string at the start, and gives its end or -1. An escape that only the pattern knows stays whole. */
    private static int string(String code, boolean raw, StringBuilder out) {
        int start = raw ? 1 : 0;
        String quote = Stream.of("\"\"\"", "'''", "\"", "'")
                .filter(sign -> code.startsWith(sign, start))
                .findFirst()
                .orElse("");
        int at = start + quote.length();
        while (!quote.isEmpty() && at < code.length()) {
            if (code.startsWith(quote, at)) {
                return at + quote.length();
            }
            boolean escape = code.charAt(at) == '\\' && at + 1 < code.length();
            boolean dropped = escape && !raw && "\\\"'".indexOf(code.charAt(at + 1)) >= 0;
            out.append(code, dropped ? at + 1 : at, at + (escape ? 2 : 1));
            at += escape ? 2 : 1;
        }
        return -1;
    }

    private static String flagsNamed(String argument) {
        if (argument.contains("\"") || argument.contains("'")) {
            return argument.replaceAll("[^a-z]", "");
        }
        return Stream.of(argument.split("[^A-Z_]+", -1))
                .map(name -> FLAG_NAMES.getOrDefault(name, ""))
                .collect(Collectors.joining());
    }
}
