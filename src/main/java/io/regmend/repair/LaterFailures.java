package io.regmend.repair;

import io.regmend.diagnose.FailurePlaces;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the later places at which a text fails. A match stops at the first, so the others show only once the places
 * before them are mended.
 */
public final class LaterFailures {
    /** Limits the work, since each text is matched once for each place. */
    private static final int MOST_TEXTS = 5_000;

    private LaterFailures() {}

    /** Maps each failing text that should match to the later places where it fails. */
    public static Map<String, List<FailurePlaces.Spot>> of(
            Problem problem, Places places, List<String> failing, Budget budget) {
        Map<String, List<FailurePlaces.Spot>> later = new HashMap<>();
        List<TextEdit> edits = new ArrayList<>();
        int mendedUpTo = 0;
        for (Places.Place place :
                places.list().subList(0, Math.max(0, places.list().size() - 1))) {
            Fix fix = place.fixes().get(0);
            TextEdit edit = TextEdit.between(problem.pattern(), fix.pattern());
            if (edit.span().start() < mendedUpTo || !fix.setting().equals(problem.setting())) {
                break;
            }
            edits.add(edit);
            mendedUpTo = edit.span().end();
            String mended = TextEdit.apply(problem.pattern(), edits);
            int growth = mended.length() - problem.pattern().length();
            try {
                Matcher matcher = problem.setting().matcher(mended, budget);
                FailurePlaces names = new FailurePlaces(matcher.expression().syntax());
                for (String text : failing.subList(0, Math.min(failing.size(), MOST_TEXTS))) {
                    Optional<FailurePlaces.Spot> spot =
                            matcher.tellingFailure(text).map(names::of);
                    if (spot.isPresent() && spot.get().place().start() - growth >= mendedUpTo) {
                        Span span = spot.get().place();
                        later.computeIfAbsent(text, same -> new ArrayList<>())
                                .add(new FailurePlaces.Spot(
                                        spot.get().at(), new Span(span.start() - growth, span.end() - growth)));
                    }
                }
            } catch (PatternException | LimitException unusable) {
                break;
            }
        }
        return later;
    }
}
