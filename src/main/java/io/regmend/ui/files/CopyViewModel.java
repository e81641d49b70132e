package io.regmend.ui.files;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.repair.Problem;
import io.regmend.repair.Setting;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pattern as code. It is not translated, so a language that would read it otherwise gets a notice. */
public final class CopyViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Editor editor;
    private final Consumer<Sentence> notice;
    private final JobLane checker;

    public CopyViewModel(Editor editor, Consumer<Sentence> notice, Threads threads) {
        this.editor = editor;
        this.notice = notice;
        checker = new JobLane(threads);
    }

    public String code(HostLanguage language, Function<CodeWriter.Use, String> write) {
        Problem problem = editor.document().problem();
        if (language.flavor() != problem.dialect().flavor()) {
            checker.run(budget -> doubt(problem, language.flavor(), budget), doubt -> doubt.ifPresent(notice), notice);
        }
        return write.apply(problem.use());
    }

    private static Optional<Sentence> doubt(Problem problem, Flavor flavor, Budget budget) {
        try {
            Matcher there = new Setting(problem.dialect().withFlavor(flavor), problem.mode())
                    .matcher(problem.pattern(), budget);
            Matcher here = problem.setting().matcher(problem.pattern(), budget);
            return Stream.concat(problem.accept().stream(), problem.reject().stream())
                    .filter(text -> here.matches(text) != there.matches(text))
                    .findFirst()
                    .map(text -> WORDS.sentence("copy.differs", flavor.title(), Visible.quoted(text, 40)));
        } catch (PatternException refused) {
            return Optional.of(WORDS.sentence("copy.refused", flavor.title(), refused.sentence()));
        }
    }
}
