package io.regmend.ui;

import io.regmend.exchange.examples.ExampleTable;
import io.regmend.exchange.examples.RowExample;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.TableReading;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A user who has decided beforehand. With no answer left, they cancel. */
public final class Answers implements Prompts {
    public final Deque<Path> files = new ArrayDeque<>();
    public final Deque<String> choices = new ArrayDeque<>();
    public final List<String> asked = new ArrayList<>();
    public final List<String> complaints = new ArrayList<>();

    /** Where a preview is shown. Without one, it is taken as it comes. */
    public Optional<Prompts> dialogs = Optional.empty();

    @Override
    public Optional<Path> fileToOpen(Kind kind) {
        Messages.of("ui").text(kind.key());
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> folderToOpen(String key) {
        return fileToOpen(new Kind(key, List.of()));
    }

    @Override
    public Optional<Path> fileToSave(Kind kind, String suggestedName) {
        return fileToOpen(kind);
    }

    @Override
    public Optional<String> choose(String key, String subject, String... answers) {
        asked.add(Messages.of("ui").text(key, subject));
        return Optional.ofNullable(choices.poll());
    }

    @Override
    public void preview(TableReading<List<RowExample>> reading, Consumer<ExampleTable> take) {
        if (dialogs.isPresent()) {
            dialogs.get().preview(reading, take);
        } else {
            boolean shouldMatch = !"reject".equals(choices.poll());
            reading.state().getValue().content().ifPresent(all -> take.accept(ExampleTable.of(all, shouldMatch)));
        }
    }

    @Override
    public void complain(String key, Sentence reason) {
        complaints.add(Messages.of("ui").text(key) + ": " + reason.text());
    }
}
