package io.regmend.cli.options;

import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import io.regmend.exchange.table.Doubt;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Purpose;
import io.regmend.exchange.table.Separator;
import io.regmend.exchange.table.TableFile;
import io.regmend.exchange.table.TablePart;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a table is read. A command adds those for its own columns. */
public final class TableOptions {
    private static final Messages WORDS = Messages.of("cli");
    private static final int MOST_OPTIONS = 60;

    private final Map<PartUse, String> parts = new EnumMap<>(PartUse.class);

    @Option(names = "--encoding", paramLabel = "NAME", converter = EncodingName.class)
    private @Nullable Charset encoding;

    @Option(names = "--separator", paramLabel = "NAME")
    private @Nullable Separator separator;

    @Option(names = "--sheet", paramLabel = "NAME")
    private @Nullable String sheet;

    @Option(names = "--header-row", paramLabel = "N")
    private @Nullable String header;

    /** Takes the value of an option that picks a column, if it was given. */
    public void pick(PartUse role, @Nullable String part) {
        if (part != null) {
            parts.put(role, part);
        }
    }

    /**
     * Reads a table, and says on standard error which columns are used. If that is unclear, refuses with a question.
     */
    public Layout read(String name, Purpose purpose, Streams streams) {
        pick(PartUse.SHEET, sheet);
        pick(PartUse.HEADER, header);
        Picks picks = new Picks(Optional.ofNullable(encoding), Optional.ofNullable(separator), parts);
        Layout layout = TableFile.of(name, streams.bytes(name)).layOut(picks, purpose);
        layout.doubt().ifPresent(doubt -> {
            throw question(doubt);
        });
        Printer err = new Printer(streams.err(), false);
        if (!layout.summary().equals(Sentence.EMPTY)) {
            err.line(WORDS.sentence("table.uses", name, layout.summary()));
        }
        layout.notes().forEach(err::line);
        return layout;
    }

    private static Refusal question(Doubt doubt) {
        List<Sentence> lines = new ArrayList<>(doubt.options().stream()
                .limit(MOST_OPTIONS)
                .map(TableOptions::line)
                .toList());
        if (doubt.options().size() > MOST_OPTIONS) {
            lines.add(WORDS.sentence("table.more", doubt.options().size() - MOST_OPTIONS));
        }
        doubt.role().ifPresent(role -> lines.add(WORDS.sentence("table.pick." + role.id())));
        return new Refusal(doubt.reason().text(), lines);
    }

    private static Sentence line(TablePart part) {
        return part.title().isEmpty() || part.sample().isEmpty()
                ? WORDS.sentence("table.option", part.number(), part.title() + part.sample())
                : WORDS.sentence("table.option.both", part.number(), part.title(), part.sample());
    }
}
