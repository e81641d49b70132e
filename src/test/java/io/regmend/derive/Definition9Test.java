package io.regmend.derive;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.derive.Definition9.Regex;
import io.regmend.limits.Budget;
import io.regmend.match.Subjects;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@link Deriver} gives the derivatives of the literal definition, sound and faulty, at every step. */
class Definition9Test {
    private final Disagreements disagreements = new Disagreements();

    @Test
    void theDefinitionGivesThePapersExample() {
        Regex x1 = new Definition9.Symbol('x', 1);
        Regex y2 = new Definition9.Symbol('y', 2);
        Regex x3 = new Definition9.Symbol('x', 3);
        Regex star = new Definition9.Star(new Definition9.Choice(new Definition9.Concatenation(x1, y2), x3));

        assertThat(Definition9.derive('x', star))
                .containsExactlyInAnyOrder(new Definition9.Concatenation(y2, star), star);
        assertThat(Definition9.derive('z', y2)).containsExactly(new Definition9.Mismatch('z', y2));
    }

    @Test
    void theDeriverAgreesOnRandomExpressions() {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(1500); i++) {
            compare(Expression.parse(source(random, 4), Dialects.TEXTBOOK), Texts.random(random, 6, "aabbc"));
        }
        disagreements.assertNone();
    }

    @Test
    void theManualShowsTheFunctionAsItIs() throws IOException {
        String source = Files.readString(java.nio.file.Path.of("src/main/java/io/regmend/derive/Definition9.java"));
        int start = source.indexOf("    public static Set<Regex> derive");
        String function = source.substring(start, source.indexOf("\n    }\n", start) + "\n    }".length());

        assertThat(Files.readString(java.nio.file.Path.of("docs/theory.md"))).contains(function.stripIndent());
    }

    private void compare(Expression expression, String text) {
        Deriver deriver = new Deriver(expression, expression.root());
        Subject subject = new Subjects(expression).of(text, Budget.unlimited());
        List<Path> paths = List.of(deriver.start(Captures.NONE));
        for (int at = 0; at < text.length(); at++) {
            Place place = Place.at(subject, at);
            for (Path path : paths) {
                Regex regex = path.rest().isEnd()
                        ? new Definition9.Epsilon(path.label().orElseThrow().number())
                        : concatenation(path.rest().subterms());
                StepResult step = deriver.derive(List.of(path), place, StepResult.Aim.ALL_PATHS_EXPLAINED);
                Supplier<String> name = () -> Disagreements.describe(expression, text) + " at " + place.position();
                disagreements.compare(step.nullable() != null, Definition9.isNullable(regex), name);
                disagreements.compare(
                        derivatives(step, place.symbol()),
                        Definition9.derive(place.symbol(), regex).stream()
                                .map(Definition9Test::factors)
                                .collect(Collectors.toSet()),
                        name);
            }
            paths = deriver.derive(paths, place, StepResult.Aim.ALL_PATHS).sound();
        }
    }

    private static Set<List<Regex>> derivatives(StepResult step, int x) {
        Stream<Stream<Regex>> sound =
                step.sound().stream().map(path -> path.rest().subterms().map(Definition9Test::regex));
        Stream<Stream<Regex>> faulty = step.faulty().stream().map(fault -> {
            Regex found = fault.kind() == Fault.Kind.EPSILON
                    ? new Definition9.Epsilon(fault.label().number())
                    : regex(fault.term());
            return Stream.concat(
                    Stream.of(new Definition9.Mismatch(x, found)),
                    fault.rest().subterms().map(Definition9Test::regex));
        });
        return Stream.concat(sound, faulty)
                .map(parts -> parts.flatMap(part -> factors(part).stream()).toList())
                .collect(Collectors.toSet());
    }

    /** Up to the grouping of · and to ε as its unit, which is all that a list does not show. */
    private static List<Regex> factors(Regex regex) {
        if (regex instanceof Definition9.Concatenation both) {
            return Stream.concat(factors(both.r()).stream(), factors(both.s()).stream())
                    .toList();
        }
        return regex instanceof Definition9.Epsilon ? List.of() : List.of(regex);
    }

    private static Regex regex(Term term) {
        if (term instanceof Term.Epsilon epsilon) {
            return new Definition9.Epsilon(epsilon.label().number());
        } else if (term instanceof Term.Symbol symbol) {
            return new Definition9.Symbol(
                    symbol.symbols().first(), symbol.label().number());
        } else if (term instanceof Term.Repeat repeat) {
            return new Definition9.Star(regex(repeat.body()));
        } else if (term instanceof Term.Choice) {
            return term.children().stream()
                    .map(Definition9Test::regex)
                    .reduce(Definition9.Choice::new)
                    .orElseThrow();
        }
        return concatenation(term.children().stream());
    }

    private static Regex concatenation(Stream<Term> terms) {
        return terms.map(Definition9Test::regex)
                .reduce(Definition9.Concatenation::new)
                .orElseThrow();
    }

    private static String source(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 0 -> List.of("a", "a", "b", "b", "ε").get(random.nextInt(5));
            case 1 -> "(" + source(random, depth - 1) + "+" + source(random, depth - 1) + ")";
            case 2 -> "(" + source(random, depth - 1) + ")*";
            default -> source(random, depth - 1) + source(random, depth - 1);
        };
    }
}
