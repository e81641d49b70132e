package io.regmend.explain;

import io.regmend.syntax.Flavor;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** One line of the quick reference. */
public record Reference(String syntax, String meaning) {
    /** The lines for a flavor that contain every word of the query. */
    public static List<Reference> of(Flavor flavor, String query) {
        ResourceBundle bundle = ResourceBundle.getBundle("messages.reference");
        List<String> words = List.of(query.strip().split(" +", -1));
        return bundle.keySet().stream()
                .sorted()
                .filter(key -> key.endsWith(".all")
                        ? !flavor.has(Flavor.Trait.FORMAL)
                        : List.of(key.split("\\.", -1)).contains(flavor.family()))
                .map(key -> bundle.getString(key).split(" — ", 2))
                .map(parts -> new Reference(parts[0], parts[1]))
                .filter(line -> words.stream()
                        .allMatch(word -> line.syntax.contains(word)
                                || line.meaning.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT))))
                .toList();
    }
}
