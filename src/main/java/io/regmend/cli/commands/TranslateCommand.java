package io.regmend.cli.commands;

import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Refusal;
import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.translate.Translation;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code regmend translate}: the pattern in another flavor on standard output, and all else on standard error. */
@Command(name = "translate")
public final class TranslateCommand extends PatternCommand {
    private static final Messages WORDS = Messages.of("cli");

    @Option(names = "--to", paramLabel = "FLAVOR", required = true)
    private Flavor target = Flavors.DEFAULT;

    @Option(names = "--exact")
    private boolean exact;

    public TranslateCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() {
        Translation translation;
        try {
            translation = Translation.of(
                    options.parse(pattern),
                    target,
                    exact ? Translation.Style.EXACT : Translation.Style.READABLE,
                    Budget.unlimited());
        } catch (PatternException cannot) {
            throw new Refusal(pattern, cannot);
        }
        printer().result(translation.pattern());
        Printer aside = new Printer(streams.err(), false);
        if (!translation.dialect().flags().isEmpty()) {
            aside.line(WORDS.sentence("translate.flags", translation.dialect().flagLetters()));
        }
        translation
                .notes()
                .forEach(note -> aside.line(Sentence.plain(note.sentence().quoting())));
        translation.remarks().forEach(aside::line);
        return translation.isExact() ? Exit.YES : Exit.NO;
    }
}
