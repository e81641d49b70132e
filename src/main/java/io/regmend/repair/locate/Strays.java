package io.regmend.repair.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the lines that were pasted in with the examples and are none: a heading, a blank line, a stack trace. The texts
 * that match share a form, such as number, dash, number, space, word. A stray lacks much of it.
 */
public final class Strays {
    /** Fewer texts show no common form. */
    private static final int FEWEST_MODELS = 4;

    private static final int MOST_MODELS = 12;
    /** So many tokens must fit the form in all, so a short form needs more texts to show it. */
    private static final int LEAST_EVIDENCE = 20;

    private static final int MOST_TOKENS = 60;
    private static final int CHARACTERS_READ = 400;

    private Strays() {}

    /** None if they would be a third of the texts that should match, since so many are another format. */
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

    /** A line that begins as no other does needs more of the form, since a long one has half of it by chance. */
    private static boolean isStray(List<String> text, List<String> form, List<List<String>> models) {
        boolean beginsAlike = !text.isEmpty() && models.stream().anyMatch(model -> model.indexOf(text.get(0)) == 0);
        return beginsAlike ? !hasMostOf(form, text) : 4 * common(form, text).size() <= 3 * form.size();
    }

    /** Where nearly all texts fail, those that are like most others stand in for the ones that match. */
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
