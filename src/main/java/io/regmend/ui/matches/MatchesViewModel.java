package io.regmend.ui.matches;

import io.regmend.exchange.table.MatchTable;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Listing;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.ShownMatches;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** All matches, with a column for each group. Cells are made on demand, since there may be a million rows. */
public final class MatchesViewModel {
    private static final Messages WORDS = Messages.of("work");
    private static final int LONGEST_CELL = 200;

    private final ShownMatches matches;
    private final FileJobs fileJobs;
    private final Consumer<Sentence> say;

    /** The two formats in which the table can be copied or saved. */
    public enum Form {
        CSV,
        JSON;

        String of(Listing listing) {
            MatchTable table = MatchTable.of(
                    listing.found(),
                    listing.lines(),
                    listing.expression().syntax().groupNames());
            return this == CSV ? table.csv() : table.json();
        }
    }

    public MatchesViewModel(ShownMatches matches, FileJobs fileJobs, Consumer<Sentence> say) {
        this.matches = matches;
        this.fileJobs = fileJobs;
        this.say = say;
    }

    public ShownMatches matches() {
        return matches;
    }

    public ObservableValue<Integer> size() {
        return matches.listing()
                .map(all -> all.map(listing -> listing.matches().size()).orElse(0));
    }

    /** The heading of each group, from group 1 on. */
    public ObservableValue<List<String>> headings() {
        return matches.listing()
                .map(all -> all.map(listing -> {
                            List<String> names = listing.expression().syntax().groupNames();
                            return IntStream.range(0, names.size())
                                    .mapToObj(i ->
                                            names.get(i).isEmpty() ? WORDS.text("table.group", i + 1) : names.get(i))
                                    .toList();
                        })
                        .orElse(List.of()));
    }

    /** The line of the text on which a match starts, or the number of its example. */
    public String line(int row) {
        return within(row)
                .map(all -> Integer.toString(
                        all.lines().lineOf(all.matches().get(row).span().start()) + 1))
                .orElse("");
    }

    /** What a group captured, or nothing if it took no part. Group 0 is the match. */
    public Optional<String> captured(int row, int group) {
        return within(row)
                .filter(all -> group <= all.matches().get(row).groupCount())
                .flatMap(all -> all.matches()
                        .get(row)
                        .group(group)
                        .map(span -> Visible.head(all.found().text(), span.start(), span.end(), LONGEST_CELL)));
    }

    /** Where a group is in the pattern. */
    public Optional<Span> placeOf(int group) {
        return matches.listing().getValue().stream()
                .flatMap(all -> all.expression().syntax().nodes().stream())
                .filter(node -> node instanceof Node.Group some && some.number() == group && group > 0)
                .map(Node::span)
                .findFirst();
    }

    public void copy(Form form, Consumer<String> clipboard) {
        matches.listing()
                .getValue()
                .ifPresent(all -> fileJobs.run("export.failed", () -> form.of(all), text -> {
                    clipboard.accept(text);
                    say.accept(WORDS.sentence("table.copied", all.count(), form));
                }));
    }

    public void save(Form form) {
        String suffix = "." + form.name().toLowerCase(Locale.ROOT);
        matches.listing()
                .getValue()
                .ifPresent(all -> fileJobs.write(
                        new Prompts.Kind(form == Form.CSV ? "kind.table" : "kind.json", List.of(suffix)),
                        WORDS.text("table.file") + suffix,
                        () -> form.of(all).getBytes(StandardCharsets.UTF_8),
                        name -> say.accept(WORDS.sentence("table.saved", all.count(), name))));
    }

    private Optional<Listing> within(int row) {
        return matches.listing()
                .getValue()
                .filter(all -> row >= 0 && row < all.matches().size());
    }
}
