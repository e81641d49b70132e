package io.regmend.cli.options;

import io.regmend.cli.io.Refusal;
import io.regmend.flavor.Flavors;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a pattern is read and matched. */
public final class PatternOptions {
    @Option(names = "--flavor", paramLabel = "FLAVOR")
    private @Nullable Flavor flavor;

    private Flavor usual = Flavors.DEFAULT;

    @Option(names = "--flags", paramLabel = "LETTERS")
    private String flags = "";

    @Option(names = "--search")
    private boolean search;

    @Option(names = "--alphabet", paramLabel = "SYMBOLS")
    private String alphabet = "";

    public Dialect dialect() {
        try {
            return new Dialect(Objects.requireNonNullElse(flavor, usual), Set.of(), alphabet).withFlags(flags);
        } catch (IllegalArgumentException unknownFlag) {
            throw new Refusal(String.valueOf(unknownFlag.getMessage()));
        }
    }

    /** Makes textbook syntax the default, as a pattern that is typed beside a JFLAP file is likely to use it. */
    public void besideAutomata() {
        usual = Flavors.FOR_THEORY;
    }

    public Mode mode() {
        return search ? Mode.SEARCH : Mode.WHOLE_TEXT;
    }

    /** Refuses a pattern that cannot be used, with carets under the cause. */
    public Expression parse(String pattern) {
        return parse(pattern, dialect());
    }

    public static Expression parse(String pattern, Dialect dialect) {
        try {
            return Expression.parse(pattern, dialect);
        } catch (PatternException bad) {
            throw new Refusal(pattern, bad);
        }
    }
}
