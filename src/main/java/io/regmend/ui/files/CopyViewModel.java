package io.regmend.ui.files;

import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.repair.Problem;
import io.regmend.repair.Setting;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import io.regmend.syntax.literal.ReplacementException;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** The pattern as code. It is not translated, so a language that would read it otherwise gets a notice. */
public final class CopyViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Editor editor;
    private final Consumer<Sentence> notice;
    private final ObservableValue<Boolean> replaceInView;
    private final JobLane checker;

    public CopyViewModel(
            Editor editor, Consumer<Sentence> notice, ObservableValue<Boolean> replaceInView, Threads threads) {
        this.replaceInView = replaceInView;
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

    /** Code that replaces if the document has a replacement, or its tab is open, and else code that matches. Nothing, and a notice, if it cannot be written. */
    public Optional<String> snippet(HostLanguage language) {
        Document document = editor.document();
        if (document.replacement().isEmpty() && !replaceInView.getValue()) {
            return Optional.of(code(language, language.writer()::snippet));
        }
        try {
            Replacement read = Flavors.replacement(
                    document.replacement(), SyntaxTree.parse(document.pattern(), document.dialect()));
            Optional<String> written =
                    language.equals(Flavors.hostFor(document.dialect().flavor()))
                            ? Optional.of(document.replacement())
                            : language.writer().replacement(read);
            if (written.isEmpty()) {
                notice.accept(
                        WORDS.sentence("copy.noReplacement", language.flavor().title()));
            }
            return written.map(
                    replacement -> code(language, use -> language.writer().replacing(use, replacement)));
        } catch (PatternException | ReplacementException | LimitException refused) {
            notice.accept(WORDS.sentence("copy.failed", String.valueOf(refused.getMessage())));
            return Optional.empty();
        }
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
