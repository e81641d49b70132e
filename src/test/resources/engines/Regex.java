import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** java.util.regex of another JDK, for RealMatcher. A request is a JSON line in which every symbol is an escape. */
final class Regex {
    public static void main(String[] arguments) {
        System.out.println(Runtime.version().feature() >= 21 ? "21" : "17");
        new BufferedReader(new InputStreamReader(System.in))
                .lines()
                .map(line -> Arrays.stream(line.split(",")).map(Regex::unescaped).toList())
                .map(Regex::answer)
                .forEach(System.out::println);
    }

    private static String unescaped(String field) {
        return Pattern.compile("[0-9a-f]{4}")
                .matcher(field)
                .results()
                .map(unit -> String.valueOf((char) Integer.parseInt(unit.group(), 16)))
                .collect(Collectors.joining());
    }

    private static String answer(List<String> fields) {
        try {
            Pattern pattern = Pattern.compile((fields.get(1).isEmpty() ? "" : "(?" + fields.get(1) + ")") + fields.get(0));
            return fields.stream().skip(2).map(text -> "|" + answer(pattern.matcher(text))).reduce("valid", String::concat);
        } catch (PatternSyntaxException invalid) {
            return "syntax";
        }
    }

    private static String answer(Matcher matcher) {
        return (matcher.matches() ? spans(matcher) : "") + " / "
                + matcher.reset().results().map(Regex::spans).collect(Collectors.joining("; "));
    }

    private static String spans(MatchResult match) {
        return IntStream.rangeClosed(0, match.groupCount())
                .mapToObj(group -> match.start(group) < 0 ? "-" : match.start(group) + "-" + match.end(group))
                .collect(Collectors.joining(" "));
    }
}
