package io.regmend.cli.commands;

import io.regmend.cli.io.Errors;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import io.regmend.limits.Budget;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.choice.Caution;
import io.regmend.rewrite.choice.ChoiceStep;
import io.regmend.rewrite.choice.NormalForm;
import io.regmend.words.Messages;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code regmend normalize}: the normal form of a pattern's choices. The result is the last line. */
@Command(name = "normalize")
public final class NormalizeCommand extends PatternCommand {
    private static final Messages WORDS = Messages.of("cli");

    @Option(names = "--steps")
    private boolean showsSteps;

    public NormalizeCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() {
        NormalForm form = NormalForm.of(Focus.whole(options.parse(pattern)), Budget.unlimited());
        Printer out = printer();
        int margin = (form.steps().size() + ". ").length();
        for (int number = 1; showsSteps && number <= form.steps().size(); number++) {
            ChoiceStep step = form.steps().get(number - 1);
            out.block(
                    number + ".",
                    margin,
                    List.of(
                            WORDS.sentence("normalize.rule", step.rule(), step.law()),
                            WORDS.sentence("normalize.step", step.markedBefore(), step.markedAfter())));
        }
        out.result(form.pattern());
        Errors errors = new Errors(streams.err());
        form.spared().forEach(spared -> errors.say(spared.reason().text()));
        Caution.about(form, Budget.unlimited()).ifPresent(caution -> errors.say(caution.text()));
        return Exit.YES;
    }
}
