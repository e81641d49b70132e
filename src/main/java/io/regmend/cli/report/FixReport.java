package io.regmend.cli.report;

import io.regmend.cli.terminal.Excerpt;
import io.regmend.cli.terminal.Printer;
import io.regmend.limits.Budget;
import io.regmend.repair.Example;
import io.regmend.repair.Fix;
import io.regmend.repair.Phrases;
import io.regmend.repair.Places;
import io.regmend.repair.Problem;
import io.regmend.repair.rank.GainsAndLosses;
import io.regmend.repair.rank.SideEffects;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Prints fixes as a numbered list, or place by place. */
public record FixReport(Printer out, Problem problem, boolean showsSteps) {
    private static final Messages WORDS = Messages.of("cli");
    private static final int MOST_APART = 10;
    private static final int LONGEST_QUOTE = 100;
    private static final Duration FOR_PROOFS = Duration.ofSeconds(2);

    public void print(List<Fix> fixes) {
        int margin = (fixes.size() + ". ").length();
        Map<Fix, SideEffects> effects = SideEffects.of(
                problem,
                fixes.stream()
                        .filter(fix -> fix.standing() != Fix.Standing.CLASSIC)
                        .toList(),
                Budget.unlimited().within(FOR_PROOFS));
        for (int number = 1; number <= fixes.size(); number++) {
            Fix fix = fixes.get(number - 1);
            out.block(number + ".", margin, List.of(titleOf(fix)));
            printPattern(fix, margin);
            out.block(
                    "",
                    margin,
                    Stream.ofNullable(effects.get(fix))
                            .map(SideEffects::sentence)
                            .toList());
        }
    }

    /** Prints place by place. {@code whole} are the fixes that pass every example, shown only if some are set apart. */
    public void print(Places places, List<Fix> whole) {
        int margin = (places.list().size() + ". ").length();
        Map<Fix, GainsAndLosses> reaches = GainsAndLosses.of(
                problem,
                places.list().stream().map(place -> place.fixes().get(0)).toList(),
                Budget.unlimited().within(FOR_PROOFS));
        if (!places.list().isEmpty()) {
            out.line(WORDS.sentence("fix.places", places.sentence()));
        }
        for (int number = 1; number <= places.list().size(); number++) {
            Places.Place place = places.list().get(number - 1);
            Fix first = place.fixes().get(0);
            out.block(number + ".", margin, List.of(titleOf(first)));
            out.block("", margin, new Excerpt(first.pattern()).marked(first.changes(), Sentence.Style.CHANGE));
            out.block(
                    "",
                    margin,
                    List.of(place.sentence(
                            Optional.ofNullable(reaches.get(first)).map(GainsAndLosses::loss))));
            out.block(
                    "",
                    margin,
                    place.fixes().stream()
                            .skip(1)
                            .map(other -> WORDS.sentence("fix.or", Phrases.lowered(other.summary())))
                            .toList());
        }
        places.together().ifPresent(all -> {
            out.line(WORDS.sentence("fix.together"));
            printPattern(all, margin);
            if (!all.setting().equals(problem.setting())) {
                // The pattern alone does not show another flag or mode.
                out.block("", margin, List.of(all.summary()));
            }
        });
        if (!places.apart().isEmpty()) {
            printApart(places.apart(), whole);
        }
    }

    private void printApart(List<Example> apart, List<Fix> whole) {
        out.line(WORDS.sentence(apart.size() == 1 ? "fix.apart.one" : "fix.apart", apart.size()));
        out.block(
                "",
                "1. ".length(),
                apart.stream()
                        .limit(MOST_APART)
                        .map(example -> WORDS.sentence(
                                example.shouldMatch() ? "fix.apart.accept" : "fix.apart.reject",
                                Visible.quoted(example.text(), LONGEST_QUOTE)))
                        .toList());
        if (!whole.isEmpty()) {
            out.line(WORDS.sentence("fix.unlikely"));
            print(whole);
        }
    }

    private static Sentence titleOf(Fix fix) {
        return fix.standing() == Fix.Standing.GUESS ? WORDS.sentence("fix.guess", fix.summary()) : fix.summary();
    }

    private void printPattern(Fix fix, int margin) {
        Excerpt excerpt = new Excerpt(fix.pattern());
        out.block("", margin, excerpt.marked(fix.changes(), Sentence.Style.CHANGE));
        if (!excerpt.isVerbatim()) {
            out.block("", margin, List.of(WORDS.sentence("fix.toCopy")));
            out.verbatim(fix.pattern());
        }
        for (int number = 1; showsSteps && number <= fix.steps().size(); number++) {
            Fix.Step step = fix.steps().get(number - 1);
            out.block(
                    " ".repeat(margin) + WORDS.text("fix.step", number) + " ",
                    0,
                    List.of(step.description(), Sentence.code(step.pattern())));
        }
    }
}
