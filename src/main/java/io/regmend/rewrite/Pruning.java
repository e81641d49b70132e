package io.regmend.rewrite;

import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.Language;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.rewrite.Form.Repeat.Kind;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shortens a pattern by trial and error. For "contains ab", elimination gives {@code b*a+b[ab]*}, and this class turns
 * it into {@code [ab]*ab[ab]*}.
 *
 * <p>A trial drops a part, or lets a star take any symbol. The change is kept if the language stays the same.
 */
final class Pruning {
    /** Each trial compares two languages, which is slow. So a pattern longer than this is left as it is. */
    private static final int LONGEST = 150;

    private static final int MOST_COMPARED_STATES = 500;

    private final Form whole;
    private final SymbolSet alphabet;
    private final Dialect dialect;
    private final Algebra algebra;
    private final Budget budget;

    Pruning(Form whole, SymbolSet alphabet, Dialect dialect, Algebra algebra, Budget budget) {
        this.whole = whole;
        this.alphabet = alphabet;
        this.dialect = dialect;
        this.algebra = algebra;
        this.budget = budget;
    }

    String pattern() {
        if (written(whole).length() > LONGEST || alphabet.isEmpty()) {
            return written(whole);
        }
        Language meant = language(whole);
        Form anything = algebra.star(algebra.symbols(alphabet));
        Form widened = settle(
                whole,
                meant,
                part -> Algebra.isRepeat(part, Kind.STAR) && !part.equals(anything)
                        ? Stream.of(anything)
                        : Stream.empty());
        return Stream.of(widened, whole)
                .distinct()
                .map(form -> written(settle(form, meant, Pruning::smaller)))
                .min(Comparator.comparingInt(String::length))
                .orElseThrow();
    }

    /** Keeps moving to the first variant that has the same language, until no variant has. */
    private Form settle(Form start, Language meant, Function<Form, Stream<Form>> vary) {
        Optional<Form> next = Optional.of(start);
        Form form = start;
        while (next.isPresent()) {
            form = next.get();
            next = variants(form, vary).stream()
                    .filter(variant -> Comparison.of(meant, language(variant), alphabet, MOST_COMPARED_STATES)
                            .equal())
                    .findFirst();
        }
        return form;
    }

    private static List<Form> variants(Form form, Function<Form, Stream<Form>> vary) {
        List<Form> variants = new ArrayList<>(vary.apply(form).toList());
        for (int i = 0; i < form.children().size(); i++) {
            for (Form variant : variants(form.children().get(i), vary)) {
                List<Form> children = new ArrayList<>(form.children());
                children.set(i, variant);
                variants.add(form.with(children));
            }
        }
        return variants;
    }

    /**
     * The smaller variants of a form. A repetition loses its quantifier, a choice loses an alternative, and a
     * concatenation loses a repetition.
     */
    private static Stream<Form> smaller(Form form) {
        if (form instanceof Form.Repeat repeat) {
            return Stream.of(repeat.body());
        }
        List<Form> children = form.children();
        return IntStream.range(0, children.size())
                .filter(i -> form instanceof Form.Choice || children.get(i) instanceof Form.Repeat)
                .mapToObj(i -> form.with(Stream.concat(
                                children.stream().limit(i), children.stream().skip(i + 1L))
                        .toList()));
    }

    private Language language(Form form) {
        return new Language(Expression.parse(written(form), dialect), Mode.WHOLE_TEXT, budget);
    }

    private String written(Form form) {
        return FormWriter.pattern(form, FormWriter.Room.CHOICE, algebra.notation());
    }
}
