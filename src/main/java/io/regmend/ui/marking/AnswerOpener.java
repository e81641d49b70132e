package io.regmend.ui.marking;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.hint.TellingTexts;
import io.regmend.classroom.marking.Marking;
import io.regmend.ui.compare.CompareViewModel;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.lesson.LessonViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Side;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Shows a marked answer in the debugger, at its counterexample and compared with the target. The answer gets enough
 * examples from the target that the fixes lead towards that.
 */
final class AnswerOpener {
    private static final Messages WORDS = Messages.of("ui");
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Editor editor;
    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private final CompareViewModel compare;
    private final JobLane lane;

    AnswerOpener(Editor editor, FilesViewModel files, FileJobs fileJobs, CompareViewModel compare) {
        this.editor = editor;
        this.files = files;
        this.fileJobs = fileJobs;
        this.compare = compare;
        lane = new JobLane(fileJobs.threads());
    }

    void open(Marking.Mark mark, Exercise answered) {
        if (mark.judgement() instanceof Judgement.Wrong wrong) {
            lane.run(
                    budget -> TellingTexts.of(answered, mark.answer(), wrong, budget.within(PATIENCE)),
                    texts -> show(mark, answered, texts),
                    reason -> fileJobs.prompts().complain("marking.failed", reason));
        } else {
            show(mark, answered, Map.of());
        }
    }

    /** The examples of one side, with the counterexample first. */
    private static List<String> textsOn(Side side, Marking.Mark mark, Map<String, Boolean> texts) {
        Stream<String> first = mark.judgement() instanceof Judgement.Wrong wrong && sideOf(wrong) == side
                ? Stream.of(wrong.counterexample())
                : Stream.empty();
        Stream<String> others = texts.entrySet().stream()
                .filter(text -> text.getValue() == (side == Side.ACCEPT))
                .map(Map.Entry::getKey);
        return Stream.concat(first, others).distinct().toList();
    }

    private static Side sideOf(Judgement.Wrong wrong) {
        return wrong.shouldMatch() ? Side.ACCEPT : Side.REJECT;
    }

    private void show(Marking.Mark mark, Exercise answered, Map<String, Boolean> texts) {
        Document shown = new Document(
                mark.answer(),
                answered.dialectOutside(mark.answer()),
                answered.setting().mode(),
                textsOn(Side.ACCEPT, mark, texts),
                textsOn(Side.REJECT, mark, texts));
        files.start(shown, () -> {
            if (mark.judgement() instanceof Judgement.Wrong wrong) {
                editor.select(new ExampleSlot(sideOf(wrong), 0));
            }
            files.say(Sentence.join(
                    " ",
                    List.of(WORDS.sentence("marking.opened", mark.name()), LessonViewModel.noticeOf(shown.dialect()))));
            Optional<String> target = answered.pattern()
                    .filter(own -> shown.dialect().course().isPresent()
                            || answered.dialectOutside(own).course().isEmpty());
            compare.other().set(target.orElse(""));
            compare.open().set(target.isPresent());
        });
    }
}
