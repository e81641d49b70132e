package io.regmend.repair.fit;

import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.rank.Ranking;
import io.regmend.repair.rank.Weights;
import io.regmend.repair.search.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures how well fixes are ranked, or fits their weights, on files of cases. See docs/fixes.md. */
@Command(name = "ranking", mixinStandardHelpOptions = true)
public final class Ranker implements Callable<Integer> {

    private static final Path WEIGHTS = Path.of("resources" + Weights.RESOURCE);

    @Option(names = "--fit", description = "Write new weights.")
    private boolean fit;

    @Option(names = "--show", description = "Print each case whose first fix is wrong.")
    private boolean show;

    @Option(names = "--explain", paramLabel = "ID", description = "Print the features of the fixes for one case.")
    private String explained = "";

    @Parameters(description = "Files of cases. In fitting, FILE=0.3 makes the cases of a file count less.")
    private List<String> files = Stream.of("seen", "unseen", "marks-seen", "marks-unseen")
            .map("src/test/resources/problems/%s.jsonl"::formatted)
            .toList();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Ranker()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Fitting fitting = new Fitting();
        for (String file : files) {
            String[] parts = file.split("=", 2);
            List<Case> cases = Case.in(Path.of(parts[0]));
            if (!explained.isEmpty()) {
                cases.stream().filter(one -> one.id().equals(explained)).forEach(Ranker::explain);
            } else if (fit) {
                fitting.add(
                        cases.stream()
                                .filter(one -> one.problem().claimed().isEmpty())
                                .toList(),
                        parts.length > 1 ? Double.parseDouble(parts[1]) : 1);
            } else {
                List<Result> results = cases.stream().map(Result::of).toList();
                results.stream()
                        .filter(result -> show && !result.isRightWithin(1))
                        .forEach(result -> System.out.print(result.details()));
                System.out.println(Path.of(parts[0]).getFileName() + ", " + Result.summary(results));
            }
        }
        if (fit) {
            Stream<String> comment = Files.readAllLines(WEIGHTS).stream().filter(line -> line.startsWith("#"));
            Files.write(WEIGHTS, Stream.concat(comment, fitting.fit().stream()).toList());
        }
        return 0;
    }

    private static void explain(Case one) {
        for (Ranking.Entry<Fix> entry : Scope.USUAL.ranked(one.problem(), 5, Budget.unlimited())) {
            System.out.printf("%.1f %s%n   ", entry.cost(), entry.fix().pattern());
            entry.features()
                    .amounts()
                    .forEach((name, amount) -> System.out.printf(" %s %.1f", name, amount * Weights.FITTED.of(name)));
            System.out.println();
        }
    }
}
