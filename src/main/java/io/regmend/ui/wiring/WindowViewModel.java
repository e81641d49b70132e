package io.regmend.ui.wiring;

import io.regmend.ui.automaton.AutomatonViewModel;
import io.regmend.ui.classroom.Classroom;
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
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Threads;
import io.regmend.ui.normalform.NormalFormViewModel;
import io.regmend.ui.pattern.PatternViewModel;
import io.regmend.ui.prefixes.PrefixesViewModel;
import io.regmend.ui.present.PredictViewModel;
import io.regmend.ui.present.PresentationViewModel;
import io.regmend.ui.status.StatusViewModel;
import io.regmend.ui.steps.JumpsViewModel;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.ui.toolbar.ToolbarViewModel;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;

/** The whole window without its views. Each view model depends only on those made before it. */
public record WindowViewModel(
        Appearance appearance,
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
        PrefixesViewModel prefixes,
        NormalFormViewModel normalForm,
        GroupsViewModel groups,
        FixesViewModel fixes,
        PatternViewModel pattern,
        StatusViewModel status) {

    public static WindowViewModel of(Work work, Recovery recovery, Surroundings surroundings) {
        Appearance appearance = surroundings.appearance();
        Threads threads = surroundings.threads();
        Threads unhurried = surroundings.unhurried();
        FileJobs fileJobs = new FileJobs(unhurried, surroundings.prompts());
        Pointer pointer = new Pointer();
        Editor editor = new Editor(work.document());
        FilesViewModel files = new FilesViewModel(editor, work, recovery, surroundings.folders(), fileJobs);
        Analysis analysis = new Analysis(editor, threads);
        analysis.reading().subscribe((before, now) -> pointer.leave());
        Breakpoints breakpoints = new Breakpoints(editor);
        StepsViewModel steps = new StepsViewModel(analysis, breakpoints, threads);
        AutomatonViewModel automaton = new AutomatonViewModel(analysis, steps, appearance.automaton, fileJobs);
        FixesViewModel fixes = new FixesViewModel(editor, analysis, threads);
        ExamplesViewModel examples = new ExamplesViewModel(editor, analysis);
        Classroom classroom = Classroom.of(editor, files, examples, surroundings.folders(), fileJobs);
        classroom.lesson().inExercise().subscribe(fixes::setWithheld);
        PitfallsViewModel pitfalls = new PitfallsViewModel(editor, analysis, unhurried);
        PredictViewModel predict = new PredictViewModel(steps, threads);
        return new WindowViewModel(
                appearance,
                pointer,
                editor,
                analysis,
                files,
                new ExchangeViewModel(editor, files, classroom.lesson()::open, fileJobs),
                classroom,
                new PresentationViewModel(appearance),
                predict,
                new ToolbarViewModel(editor),
                examples,
                new SuggestViewModel(editor, analysis, examples, threads),
                new CompareViewModel(editor, analysis, examples, threads),
                new DiagnosisViewModel(analysis),
                breakpoints,
                steps,
                new JumpsViewModel(steps, breakpoints, threads),
                automaton,
                new ExplainViewModel(analysis, steps, pointer, threads),
                pitfalls,
                new CopyViewModel(editor, files::say, threads),
                new PrefixesViewModel(analysis, pointer, threads),
                new NormalFormViewModel(editor, analysis, pointer, threads),
                new GroupsViewModel(analysis, steps, pointer, threads),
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
                        pointer),
                new StatusViewModel(analysis, steps, automaton));
    }
}
