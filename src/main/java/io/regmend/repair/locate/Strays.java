package io.regmend.repair.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the <em>strays</em>: lines that were pasted in with the examples by accident, such as a heading, a blank line
 * or a stack trace.
 *
 * <p>The texts that match share a form, such as number, dash, number, space, word. A stray lacks much of that form.
 */
public final class Strays {
    /** With fewer texts than this, a common form means nothing. */
    private static final int FEWEST_MODELS = 4;

    private static final int MOST_MODELS = 12;
    /** The least number of texts times the length of the form. A short form thus needs more texts to confirm it. */
    private static final int LEAST_EVIDENCE = 20;

    private static final int MOST_TOKENS = 60;
    private static final int CHARACTERS_READ = 400;

    private Strays() {}

    /**
     * The strays among the missed texts. If they would be a third of all texts, they are a second format, not strays.
     */
    public static List<String> among(List<String> missed, List<String> matching) {
        List<List<String>> models = matching.size() >= FEWEST_MODELS
                ? formsOf(matching.stream())
                : typical(formsOf(Stream.concat(matching.stream(), missed.stream())));
        if (models.size() < FEWEST_MODELS) {
            return List.of();
        }
        List<String> form = models.stream().reduce(Strays::common).orElseThrow();
        List<String> strays = missed.stream()
                .filter(text -> isStray(formOf(text), form, models))
                .toList();
        int others = missed.size() + matching.size() - strays.size();
        return form.size() > 1 && (long) others * form.size() >= LEAST_EVIDENCE && 2 * strays.size() < others
                ? strays
                : List.of();
    }

    /** A line with an unusual start must have more of the form, because a long line has half of it by chance. */
    private static boolean isStray(List<String> text, List<String> form, List<List<String>> models) {
        boolean beginsAlike = !text.isEmpty() && models.stream().anyMatch(model -> model.indexOf(text.get(0)) == 0);
        return beginsAlike ? !hasMostOf(form, text) : 4 * common(form, text).size() <= 3 * form.size();
    }

    /** The forms that resemble most others. They serve as the models when too few texts match. */
    private static List<List<String>> typical(List<List<String>> forms) {
        return forms.stream()
                .filter(form -> 2
                                * forms.stream()
                                        .filter(other -> hasMostOf(other, form))
                                        .count()
                        > forms.size())
                .toList();
    }

    private static boolean hasMostOf(List<String> model, List<String> form) {
        return 2 * common(model, form).size() > model.size();
    }

    private static List<List<String>> formsOf(Stream<String> texts) {
        return texts.limit(MOST_MODELS).map(Strays::formOf).toList();
    }

    private static List<String> formOf(String text) {
        return TextToken.in(text.substring(0, Math.min(text.length(), CHARACTERS_READ))).stream()
                .limit(MOST_TOKENS)
                .map(token -> token.separates() ? token.text() : token.kind().name())
                .toList();
    }

    /** The longest common subsequence. */
    private static List<String> common(List<String> one, List<String> other) {
        int[][] longest = new int[one.size() + 1][other.size() + 1];
        for (int i = one.size() - 1; i >= 0; i--) {
            for (int j = other.size() - 1; j >= 0; j--) {
                longest[i][j] = one.get(i).equals(other.get(j))
                        ? longest[i + 1][j + 1] + 1
                        : Math.max(longest[i + 1][j], longest[i][j + 1]);
            }
        }
        List<String> shared = new ArrayList<>();
        int j = 0;
        for (int i = 0; i < one.size() && longest[i][j] > 0; i++) {
            if (longest[i][j] > longest[i + 1][j]) {
                j += other.subList(j, other.size()).indexOf(one.get(i)) + 1;
                shared.add(one.get(i));
            }
        }
        return shared;
    }
}
