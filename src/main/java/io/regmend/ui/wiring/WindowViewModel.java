package io.regmend.ui.wiring;

import io.regmend.ui.automaton.AutomatonViewModel;
import io.regmend.ui.compare.CompareViewModel;
import io.regmend.ui.diagnosis.DiagnosisViewModel;
import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.examples.SuggestViewModel;
import io.regmend.ui.explain.ExplainViewModel;
import io.regmend.ui.explain.PitfallsViewModel;
import io.regmend.ui.files.CopyViewModel;
import io.regmend.ui.files.ExchangeViewModel;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.fixes.FixesViewModel;
import io.regmend.ui.groups.GroupsViewModel;
import io.regmend.ui.lesson.Stagehand;
import io.regmend.ui.marks.MarksViewModel;
import io.regmend.ui.matches.MatchesViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Arrangement.Lower;
import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.ShownMatches;
import io.regmend.ui.model.TextAnalysis;
import io.regmend.ui.model.Threads;
import io.regmend.ui.normalform.NormalFormViewModel;
import io.regmend.ui.pattern.LessonMarks;
import io.regmend.ui.pattern.PatternViewModel;
import io.regmend.ui.pattern.WorkMarks;
import io.regmend.ui.prefixes.PrefixesViewModel;
import io.regmend.ui.present.Clicker;
import io.regmend.ui.present.PredictViewModel;
import io.regmend.ui.present.PresentationViewModel;
import io.regmend.ui.railroad.DiagramViewModel;
import io.regmend.ui.replace.ReplaceViewModel;
import io.regmend.ui.status.StatusViewModel;
import io.regmend.ui.steps.JumpsViewModel;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.ui.text.FixPreview;
import io.regmend.ui.text.TextViewModel;
import io.regmend.ui.toolbar.ToolbarViewModel;
import io.regmend.ui.translate.TranslateViewModel;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import javafx.beans.value.ObservableValue;

/** The whole window without its views. Each view model depends only on those made before it. */
public record WindowViewModel(
        Appearance appearance,
        Arrangement arrangement,
        Pointer pointer,
        Editor editor,
        Analysis analysis,
        FilesViewModel files,
        ExchangeViewModel exchange,
        Classroom classroom,
        PresentationViewModel presentation,
        PredictViewModel predict,
        ToolbarViewModel toolbar,
        ExamplesViewModel examples,
        SuggestViewModel suggest,
        CompareViewModel compare,
        DiagnosisViewModel diagnosis,
        Breakpoints breakpoints,
        StepsViewModel steps,
        JumpsViewModel jumps,
        AutomatonViewModel automaton,
        ExplainViewModel explain,
        PitfallsViewModel pitfalls,
        CopyViewModel copy,
        TranslateViewModel translate,
        PrefixesViewModel prefixes,
        NormalFormViewModel normalForm,
        GroupsViewModel groups,
        TextViewModel text,
        MarksViewModel marks,
        DiagramViewModel diagram,
        MatchesViewModel matches,
        ReplaceViewModel replace,
        FixesViewModel fixes,
        PatternViewModel pattern,
        StatusViewModel status) {

    public static WindowViewModel of(Work work, Recovery recovery, Surroundings surroundings) {
        Appearance appearance = surroundings.appearance();
        Threads threads = surroundings.threads();
        FileJobs fileJobs = new FileJobs(surroundings.unhurried(), surroundings.prompts());
        Pointer pointer = new Pointer();
        Editor editor = new Editor(work.document());
        FilesViewModel files = new FilesViewModel(editor, work, recovery, surroundings.folders(), fileJobs);
        Analysis analysis = new Analysis(editor, threads);
        PresentationViewModel presentation = new PresentationViewModel(appearance);
        Arrangement arrangement = new Arrangement(editor, appearance, presentation.presenting());
        TextAnalysis text = new TextAnalysis(editor, analysis, arrangement.onText(), threads);
        ObservableValue<Boolean> replacing = arrangement.shows(Lower.REPLACE);
        ShownMatches matches =
                new ShownMatches(editor, analysis, text, arrangement.shows(Lower.GROUPS, Lower.REPLACE), threads);
        Breakpoints breakpoints = new Breakpoints(editor);
        text.onMove(breakpoints::clearPlaces);
        StepsViewModel steps = new StepsViewModel(analysis, breakpoints, threads);
        PredictViewModel predict = new PredictViewModel(editor, steps, threads);
        AutomatonViewModel automaton =
                new AutomatonViewModel(editor, analysis, steps, arrangement, predict.on(), fileJobs);
        FixesViewModel fixes = new FixesViewModel(editor, analysis, threads);
        ExamplesViewModel examples = new ExamplesViewModel(editor, analysis, arrangement.is(Arrangement.Kind.WORK));
        Stagehand stagehand = new Stagehand(editor, analysis, arrangement, steps, automaton, fixes);
        CompareViewModel compare = new CompareViewModel(editor, analysis, examples, threads);
        Classroom classroom =
                Classroom.of(editor, files, examples, stagehand, compare, surroundings.folders(), fileJobs);

        PitfallsViewModel pitfalls = new PitfallsViewModel(editor, analysis, surroundings.unhurried());
        ObservableValue<Boolean> wrapped = pitfalls.unwrap().isSurelyCode();
        MarksViewModel marks = new MarksViewModel(editor, analysis, text, files::sayUntilEdited);
        FixPreview preview = new FixPreview(fixes.previewed(), text, threads);

        return connected(new WindowViewModel(
                appearance,
                arrangement,
                pointer,
                editor,
                analysis,
                files,
                new ExchangeViewModel(editor, files, classroom.lesson()::open, fileJobs),
                classroom,
                presentation,
                predict,
                new ToolbarViewModel(editor),
                examples,
                new SuggestViewModel(editor, analysis, examples, threads),
                compare,
                new DiagnosisViewModel(
                        editor, analysis, text, wrapped, classroom.answer().banner()),
                breakpoints,
                steps,
                new JumpsViewModel(steps, breakpoints, text, threads),
                automaton,
                new ExplainViewModel(analysis, steps, pointer, threads),
                pitfalls,
                new CopyViewModel(editor, files::sayUntilEdited, arrangement, threads),
                new TranslateViewModel(editor, threads),
                new PrefixesViewModel(analysis, pointer, threads),
                new NormalFormViewModel(editor, analysis, pointer, threads),
                new GroupsViewModel(analysis, steps, pointer, threads),
                new TextViewModel(editor, analysis, text, arrangement, files, fileJobs, marks, preview),
                marks,
                new DiagramViewModel(analysis, steps, arrangement.shows(Lower.DIAGRAM), fileJobs, files::confirm),
                new MatchesViewModel(matches, fileJobs, files::confirm),
                new ReplaceViewModel(editor, analysis, matches, replacing, fileJobs, files::confirm),
                fixes,
                new PatternViewModel(
                        editor,
                        analysis,
                        steps,
                        fixes,
                        automaton.construction(),
                        predict,
                        pitfalls,
                        breakpoints,
                        pointer,
                        new WorkMarks(analysis, examples, arrangement),
                        lessonMarks(classroom)),
                new StatusViewModel(analysis, text, steps, automaton, arrangement)));
    }

    private static LessonMarks lessonMarks(Classroom classroom) {
        return new LessonMarks(classroom.isSecretive(), classroom.hints().places());
    }

    /** Adds the few links that run backwards, from a view model that is made later to one that is made earlier. */
    private static WindowViewModel connected(WindowViewModel window) {
        window.analysis.reading().subscribe((before, now) -> window.pointer.leave());
        window.classroom.withholdsWarnings().subscribe(window.pitfalls::setWithheld);
        window.pitfalls.unwrap().isSurelyCode().subscribe(window.fixes::setWrapped);
        window.predict.asking().subscribe((before, now) -> window.pointer.leave());
        window.steps.onParting(window.arrangement::showDerivatives);
        window.presentation.presenting().subscribe((before, on) -> {
            if (!on) {
                window.endLecture();
            } else if (window.steps.step() == window.steps.lastStep()) {
                // An example opens on its last step, and a lecture should begin with its first.
                window.steps.first();
            }
        });
        // A lesson asks its own questions, and a hidden step would hide its verdicts.
        window.classroom
                .lesson()
                .page()
                .subscribe((before, now) -> window.predict.on().set(false));
        return window;
    }

    /** Ends what the clicker and the presenter's strip began, so that the examples and the steps show again. */
    private void endLecture() {
        predict.on().set(false);
        if (!classroom.lesson().isOpen().getValue()) {
            automaton.construction().close();
        }
    }

    public Clicker clicker() {
        return new Clicker(
                steps,
                predict,
                automaton,
                presentation
                        .presenting()
                        .flatMap(on -> arrangement.showsAutomaton().map(shown -> on && shown)));
    }
}
